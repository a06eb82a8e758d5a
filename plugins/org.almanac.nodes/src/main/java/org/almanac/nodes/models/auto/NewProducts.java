package org.almanac.nodes.models.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.predictor.Newcomers;
import org.almanac.nodes.models.predictor.Prediction;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;

/** Forecasts the keys that occur only in the future table, from the model of the whole table. */
record NewProducts(AutoPlan plan, KnownValues future, Execution execution) {
    Newcomers find(ModelPort port) {
        Newcomers newcomers = new Newcomers(port, Optional.of(future), Optional.empty(), execution);
        if (!newcomers.canBeForecast()) {
            execution.warn("The future table has keys with no history, which get no forecast. To forecast new products"
                    + " from similar ones, switch on \"Learn across series\" and give the history of several.");
        }
        return newcomers;
    }

    /** The note of each prediction says what it took from which series. */
    void forecast(
            ModelPort port,
            BiConsumer<SeriesPass.Series, Prediction> collect,
            BiConsumer<SeriesPass.Series, String> onFailure) {
        Newcomers newcomers = find(port);
        new SeriesPass<Prediction>(execution, collect)
                .onFailure(onFailure)
                .over(newcomers.count(), i -> 0, "Forecasting new", i -> {
                    SeriesModel model = newcomers.get(i);
                    Row key = model.key();
                    return Attempt.of(
                            key,
                            SeriesTable.label(key, plan.layout()),
                            () -> Prediction.of(
                                    key,
                                    model.requireFit(),
                                    plan.settings().predictor(),
                                    BoundRules.Percent.NO,
                                    List.of(),
                                    future.of(key),
                                    plan.withActuals(),
                                    plan.layout().regressors()));
                })
                .warn("forecast as new products");
    }
}
