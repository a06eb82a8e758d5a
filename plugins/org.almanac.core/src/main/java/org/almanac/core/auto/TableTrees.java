package org.almanac.core.auto;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.boosted.BoostedSpec;
import org.almanac.core.internal.boosted.Budget;
import org.almanac.core.internal.history.HistoryReader;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.internal.table.SeriesSet;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.core.internal.table.TableModel;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.series.TimeSeries;

/**
 * The boosted model of a table, learned twice: for the backtest, from nothing at or after a cut, and from everything.
 *
 * @param cut on the table's common clock, where the backtest of the median series starts
 */
@Internal
public record TableTrees(long cut, Optional<TableModel> backtested, TableModel complete) {
    /** From this many series on, even a small table can tell a new product its level and season. */
    private static final int LEAST_PEERS = 3;

    /** What one pass finds out: how many series would start their backtest at each time, and whether any is young. */
    private record Census(Map<Long, Long> starts, boolean young) {
        static Census of(TableSeries one, int horizon) {
            TimeSeries series = one.series();
            long start = one.end() - Backtest.heldOut(series.length(), series.periods(), horizon);
            double cycle = series.periods().stream()
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(0);
            long sold = Arrays.stream(series.values())
                    .dropWhile(value -> !(Math.abs(value) > 0))
                    .count();
            return new Census(new TreeMap<>(Map.of(start, 1L)), sold < Math.max(Profile.FEWEST_VALUES, cycle));
        }

        Census merge(Census other) {
            other.starts.forEach((start, count) -> starts.merge(start, count, Long::sum));
            return new Census(starts, young || other.young);
        }

        long count() {
            return starts.values().stream().mapToLong(Long::longValue).sum();
        }

        long medianStart() {
            long left = (count() + 1) / 2;
            for (Map.Entry<Long, Long> entry : new TreeMap<>(starts).entrySet()) {
                left -= entry.getValue();
                if (left <= 0) {
                    return entry.getKey();
                }
            }
            return Long.MIN_VALUE;
        }
    }

    /**
     * Empty if the table is too small to teach the trees, unless new products need them all the same.
     *
     * @param knownBefore the table as it could have been known before a time, each series {@link #cleaned}
     * @param newKeys whether series that the table lacks are to be forecast
     */
    public static Optional<TableTrees> learn(
            AutoSpec spec, SeriesSet table, LongFunction<SeriesSet> knownBefore, boolean newKeys) {
        Census census = table.summarise(
                "Planning the backtest of",
                StoredAs.itself(Census.class),
                () -> new Census(new TreeMap<>(), false),
                one -> Census.of(one, spec.horizon()),
                Census::merge);
        BoostedSpec boosted = BoostedSpec.of(spec.horizon());
        boolean thorough = spec.effort() == AutoSpec.Effort.THOROUGH;
        long cut = census.medianStart();
        Optional<TableModel> backtested = boosted.fitIfLargeEnough(
                        knownBefore.apply(cut), thorough ? Budget.FULL : Budget.BACKTEST)
                .map(TableModel.class::cast);
        if (backtested.isEmpty() && !(census.count() >= LEAST_PEERS && (newKeys || census.young()))) {
            return Optional.empty();
        }
        try {
            TableModel complete =
                    boosted.fit(knownBefore.apply(Long.MAX_VALUE), thorough ? Budget.FULL : Budget.MEMBER);
            return Optional.of(new TableTrees(cut, backtested, complete));
        } catch (DataException tooLittleToLearn) {
            return Optional.empty();
        }
    }

    /** The series as the trees should see it. */
    public static TimeSeries cleaned(AutoSpec spec, TimeSeries series, TableEvidence evidence) {
        return series.observedCount() == 0
                ? series
                : HistoryReader.read(series, spec.rules().treatments(), evidence)
                        .apply(series);
    }

    public TableCandidate candidateFor(TableSeries series) {
        return new TableCandidate(
                backtested.map(model -> model.parametersFor(series.keys(), series.start())),
                (int) Math.max(0, Math.min(series.series().length(), series.end() - cut)),
                complete.parametersFor(series.keys(), series.start()));
    }
}
