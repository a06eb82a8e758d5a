package org.almanac.nodes.evaluate.backtest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.evaluate.BacktestPlan;
import org.almanac.core.internal.table.TableLearning;
import org.almanac.core.internal.table.TableModel;
import org.almanac.core.internal.table.TableModelSpec;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.model.FittedModel;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.internal.table.CommonClock;
import org.almanac.nodes.internal.table.TablePasses;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;

/**
 * A model of the whole table, trained anew at the origins of a backtest, each time on no later row of any series. Where
 * the origins are too many, as when series end at different times, each takes the latest training before it.
 */
final class TableTrainings {
    private static final int MOST_TRAININGS = 24;
    private static final int SPREAD_OVER_ALL = 8;
    private static final int SERIES_ASKED = 100;

    private final BacktestSettings settings;

    /** By the instant of the first point that was not known. */
    private final NavigableMap<Long, Outcome<TableModel>> models = new TreeMap<>();

    TableTrainings(TableModelSpec spec, SeriesTable table, BacktestSettings settings, Execution execution) {
        this.settings = settings;
        NavigableMap<Long, Integer> origins = new TreeMap<>();
        Parallel.forEach(
                table.count(),
                table::byteCount,
                execution,
                "Planning",
                i -> Outcome.of(() -> trainingTimes(table.get(i))).value().orElse(List.of()),
                (times, i) -> times.forEach(time -> origins.merge(time, 1, Integer::sum)));
        for (long cut : choose(origins)) {
            TablePasses known = new TablePasses(
                    table.count(),
                    table::byteCount,
                    i -> {
                        KeyedSeries series = table.get(i);
                        return window(series, CommonClock.pointsBefore(series, cut));
                    },
                    execution);
            models.put(cut, Outcome.of(() -> spec.fit(known)));
        }
        if (models.size() < origins.size()) {
            execution.warn("The series have " + origins.size() + " different origins, and the model \"" + spec.id()
                    + "\" was trained at " + models.size()
                    + " of them. The others use the latest training before them.");
        }
    }

    /** Auto Forecast is tested on one series at a time, which leaves out what it learned from the whole table. */
    static void warnIfLeftOut(ModelPort port, Execution execution) {
        boolean leftOut = !(port.modelSpec() instanceof TableModelSpec)
                && IntStream.range(0, Math.min(port.seriesCount(), SERIES_ASKED))
                        .mapToObj(i -> SeriesModel.read(port, i))
                        .anyMatch(TableTrainings::holdsTableModel);
        if (leftOut) {
            execution.warn(
                    "The model \"" + port.spec().model() + "\" has learned across series, but is tested here on"
                            + " each series alone, so it may look worse than it is. To test that part, connect a Boosted Trees Learner.");
        }
    }

    private static boolean holdsTableModel(SeriesModel stored) {
        SeriesModel.Fit fit = stored.fit();
        return fit != null
                && fit.parameters() instanceof TableLearning learning
                && learning.forNewSeries(CommonClock.keys(stored.key()), 0).isPresent();
    }

    private List<Long> trainingTimes(KeyedSeries series) {
        BacktestPlan plan = settings.planFor(series.series().length());
        return IntStream.of(plan.originsIn(series.series().length()))
                .limit(plan.refit() == BacktestPlan.Refit.SAME_PARAMETERS ? 1 : Long.MAX_VALUE)
                .mapToObj(origin -> series.axis().moment(origin).instant())
                .toList();
    }

    /** Most go to the origins that most series have. The earliest of all is always among them. */
    private static Iterable<Long> choose(NavigableMap<Long, Integer> origins) {
        if (origins.size() <= MOST_TRAININGS) {
            return origins.keySet();
        }
        int most = Collections.max(origins.values());
        TreeSet<Long> chosen = new TreeSet<>(evenly(new ArrayList<>(origins.keySet()), SPREAD_OVER_ALL));
        chosen.addAll(evenly(
                origins.entrySet().stream()
                        .filter(origin -> 2 * origin.getValue() >= most)
                        .map(Map.Entry::getKey)
                        .toList(),
                MOST_TRAININGS - SPREAD_OVER_ALL));
        return chosen;
    }

    private static List<Long> evenly(List<Long> times, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> times.get((int) ((long) i * times.size() / count)))
                .toList();
    }

    private TableSeries window(KeyedSeries series, int known) {
        TableSeries all = CommonClock.place(series, series.knownUpTo(known));
        return all.between(
                all.end() - settings.planFor(series.series().length()).window(), all.end());
    }

    /** One series' model at each of its origins. */
    IntFunction<FittedModel> of(KeyedSeries series) {
        List<Long> times = trainingTimes(series);
        return origin -> {
            long time = Math.min(series.axis().moment(origin).instant(), times.get(times.size() - 1));
            Outcome<TableModel> trained =
                    Objects.requireNonNull(models.floorEntry(time)).getValue();
            return trained.value()
                    .orElseThrow(() -> new DataException(trained.problem()))
                    .applyTo(window(series, origin));
        };
    }
}
