package org.almanac.nodes.evaluate.backtest;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.almanac.core.evaluate.BacktestPlan;
import org.almanac.core.model.FittedModel;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.forecast.Fan;
import org.almanac.nodes.forecast.IntervalSettings;
import org.almanac.nodes.forecast.LaterValues;
import org.almanac.nodes.series.KeyedSeries;

/**
 * One model's forecasts of one series from every origin.
 *
 * @param forms the distinct forms that it took
 * @param problem at how many origins it failed and why; empty if at none
 */
record ModelTrial(String name, List<FromOrigin> forecasts, Set<String> forms, String problem) {
    record FromOrigin(int origin, Fan fan) {}

    /** {@code models} gives the model at one origin after another. */
    static ModelTrial run(
            String name,
            IntFunction<FittedModel> models,
            KeyedSeries series,
            BacktestPlan plan,
            IntervalSettings intervals) {
        int length = series.series().length();
        int[] origins = plan.originsIn(length);
        List<FromOrigin> forecasts = new ArrayList<>();
        Set<String> forms = new LinkedHashSet<>();
        String firstProblem = "";
        for (int origin : origins) {
            Outcome<Fan> outcome = Outcome.of(() -> {
                FittedModel model = models.apply(origin);
                forms.add(model.name());
                int horizon = Math.min(plan.horizon(), length - origin);
                Regressors future = series.series().regressors().slice(origin, origin + horizon);
                LaterValues.requireComplete(
                        future.select(model.regressorNames()), series.axis(), origin, "Fill it in.");
                return intervals.forecast(model, horizon, future);
            });
            if (outcome.value().isPresent()) {
                forecasts.add(new FromOrigin(origin, outcome.value().get()));
            } else if (firstProblem.isEmpty()) {
                firstProblem = series.axis().label(origin - 1) + ": " + outcome.problem();
            }
        }
        int failed = origins.length - forecasts.size();
        String problem = failed == 0
                ? ""
                : "Failed at " + failed + " of " + origins.length + " origins, first at " + firstProblem;
        return new ModelTrial(name, forecasts, forms, problem);
    }

    static ModelTrial failed(String name, String problem) {
        return new ModelTrial(name, List.of(), Set.of(), problem);
    }
}
