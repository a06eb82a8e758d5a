package org.almanac.core.auto;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.pooling.ExactSum;
import org.almanac.core.internal.table.StoredAs;

/**
 * How each model did in the backtests of a table, against the median model of each series. Values are immutable, and
 * merge in any order to the same bits.
 */
@Internal
public final class TableWeights {
    /** For a series alone. */
    public static final TableWeights NONE = new TableWeights(Map.of());

    public static final StoredAs<TableWeights, ?> FORM = new StoredAs<TableWeights, Stored>(
            Stored.class, weights -> new Stored(weights.sums), stored -> new TableWeights(stored.sums()));

    /** A few series say little, so this many that favour no model are counted with them. */
    private static final double NEUTRAL_SERIES = 10;

    private record Case(boolean intermittent, Backtest.Part part, Contender contender) {}

    private record Sum(double excess, long count) {
        Sum plus(Sum other) {
            return new Sum(excess + other.excess, count + other.count);
        }
    }

    private record Stored(Map<Case, Sum> sums) {}

    private final Map<Case, Sum> sums;

    private TableWeights(Map<Case, Sum> sums) {
        this.sums = sums;
    }

    /** The summary of one series. */
    public static TableWeights of(BacktestResult result) {
        Map<Case, Sum> sums = new HashMap<>();
        List<TestedCandidate> tested =
                result.candidates.stream().filter(TestedCandidate::isTested).toList();
        for (Backtest.Part part : Backtest.Part.values()) {
            double[] excess = Weighing.excess(tested, result.losses(tested, part));
            for (int i = 0; i < excess.length; i++) {
                sums.put(
                        new Case(result.intermittent, part, tested.get(i).contender()),
                        new Sum(ExactSum.term(excess[i]), 1));
            }
        }
        return new TableWeights(sums);
    }

    public TableWeights merge(TableWeights other) {
        Map<Case, Sum> merged = new HashMap<>(sums);
        other.sums.forEach((key, sum) -> merged.merge(key, sum, Sum::plus));
        return new TableWeights(merged);
    }

    /** The mean logarithm of its error over the median model's. */
    double excess(boolean intermittent, Backtest.Part part, Contender contender) {
        Sum sum = sums.get(new Case(intermittent, part, contender));
        return sum == null ? 0 : sum.excess / (sum.count + NEUTRAL_SERIES);
    }
}
