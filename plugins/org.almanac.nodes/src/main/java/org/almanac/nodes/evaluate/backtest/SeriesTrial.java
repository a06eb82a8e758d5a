package org.almanac.nodes.evaluate.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.almanac.core.evaluate.BacktestPlan;
import org.almanac.core.evaluate.ErrorScale;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.evaluate.scoring.Entries;
import org.almanac.nodes.evaluate.scoring.ForecastPoint;
import org.almanac.nodes.evaluate.scoring.Score;
import org.almanac.nodes.forecast.Fan;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/** All models' backtests of one series, as rows, scores and a chart. */
record SeriesTrial(KeyedSeries series, BacktestSettings settings, BacktestPlan plan, List<ModelTrial> trials) {
    private static final int CONTEXT_POINTS = 24;
    private static final int MOST_PATHS = 12;

    void writeForecasts(Consumer<Row> out) {
        double[] actuals = series.actuals();
        for (ModelTrial trial : trials) {
            for (ModelTrial.FromOrigin from : trial.forecasts()) {
                Object origin = series.axis().cell(from.origin() - 1);
                for (int step = 0; step < from.fan().points().length; step++) {
                    int t = from.origin() + step;
                    if (settings.keeps(step + 1)) {
                        out.accept(from.fan()
                                .row(series.key(), series.axis().cell(t), trial.name(), step)
                                .plus(origin, actuals[t]));
                    }
                }
            }
        }
    }

    void writeStatuses(Consumer<Row> out) {
        int possible = plan.originsIn(series.series().length()).length;
        String shortfall = possible < plan.origins()
                ? "The series has room for " + possible + " of the " + plan.origins() + " origins. "
                : "";
        for (ModelTrial trial : trials) {
            String status = trial.forecasts().isEmpty()
                    ? Outcome.FAILED
                    : trial.problem().isEmpty() ? Outcome.OK : "partial";
            out.accept(series.key()
                    .plus(
                            trial.name(),
                            status,
                            trial.forecasts().size(),
                            String.join("; ", trial.forms()),
                            (shortfall + trial.problem()).strip()));
        }
    }

    String problems() {
        return trials.stream()
                .filter(trial -> !trial.problem().isEmpty())
                .map(trial -> trial.name() + ": " + trial.problem())
                .collect(Collectors.joining(" "));
    }

    List<Score.Entry> entries() {
        double[] actuals = series.actuals();
        Map<String, List<ForecastPoint>> byModel = new LinkedHashMap<>();
        for (ModelTrial trial : trials) {
            List<ForecastPoint> points = new ArrayList<>();
            for (ModelTrial.FromOrigin from : trial.forecasts()) {
                Fan fan = from.fan();
                for (int step = 0; step < fan.points().length; step++) {
                    int t = from.origin() + step;
                    if (settings.keeps(step + 1) && !Double.isNaN(actuals[t])) {
                        points.add(new ForecastPoint(
                                trial.name(), t, step + 1, null, fan.points()[step], actuals[t], fan.bounds(step)));
                    }
                }
            }
            byModel.put(trial.name(), points);
        }
        ErrorScale scale = new ErrorScale(actuals, series.series().wholePeriod());
        return Entries.of(byModel, "naive", point -> scale.upTo((Integer) point.time() + 1 - point.step()));
    }

    /** The path from each origin; from several, also the forecasts at the shortest and the longest step. */
    List<Block> charts() {
        int[] origins = plan.originsIn(series.series().length());
        List<Block> charts = new ArrayList<>();
        if (origins.length == 1 || plan.horizon() > 1) {
            charts.add(paths(origins));
        }
        if (origins.length > 1) {
            int shortest = settings.listedStepsOnly()
                    ? settings.horizons().stream().min(Integer::compare).orElseThrow()
                    : 1;
            for (int step : IntStream.of(shortest, plan.horizon()).distinct().toArray()) {
                Chart chart = atStep(step, origins[0]);
                charts.add(plan.horizon() > 1 ? chart.low() : chart);
            }
        }
        return charts;
    }

    private Chart paths(int[] origins) {
        int every = (origins.length + MOST_PATHS - 1) / MOST_PATHS;
        Set<Integer> drawn = IntStream.iterate(origins.length - 1, i -> i >= 0, i -> i - every)
                .mapToObj(i -> origins[i])
                .collect(Collectors.toSet());
        String title = origins.length == 1
                ? "Forecasts from " + series.axis().label(origins[0] - 1)
                : "Forecasts from " + (every == 1 ? "each" : drawn.size()) + " of " + origins.length + " origins";
        Chart chart = actuals(title, origins[0]);
        double[] actuals = series.actuals();
        for (int i = 0; i < trials.size(); i++) {
            for (ModelTrial.FromOrigin from : trials.get(i).forecasts()) {
                if (drawn.contains(from.origin())) {
                    double[] path = DoubleStream.concat(
                                    DoubleStream.of(actuals[from.origin() - 1]),
                                    Arrays.stream(from.fan().points()))
                            .toArray();
                    chart.path(trials.get(i).name(), Ink.model(i), from.origin() - 1, path);
                }
            }
        }
        return chart;
    }

    private Chart atStep(int step, int firstOrigin) {
        Chart chart = actuals("Forecasts made " + step + (step == 1 ? " step" : " steps") + " ahead", firstOrigin);
        for (int i = 0; i < trials.size(); i++) {
            double[] values = Sequences.constant(series.series().length() - firstOrigin, Double.NaN);
            for (ModelTrial.FromOrigin from : trials.get(i).forecasts()) {
                if (step <= from.fan().points().length) {
                    values[from.origin() - firstOrigin + step - 1] = from.fan().points()[step - 1];
                }
            }
            chart.line(trials.get(i).name(), Ink.model(i), firstOrigin, values);
        }
        return chart;
    }

    private Chart actuals(String title, int firstOrigin) {
        int length = series.series().length();
        int tested = length - firstOrigin;
        return Chart.overTime(title, length, series.axis())
                .line("Actual", Ink.DATA, 0, series.actuals())
                .marker("First origin", Ink.MUTED, firstOrigin - 1)
                .showLast(tested + Math.max(CONTEXT_POINTS, tested));
    }
}
