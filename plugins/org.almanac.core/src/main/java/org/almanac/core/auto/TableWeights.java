package org.almanac.core.auto;

import java.util.List;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.pooling.ExactSum;

/**
 * How each model did in the backtests of a table, against the median model of each series. Values are immutable, and
 * merge in any order to the same bits.
 */
@Internal
public final class TableWeights {
    private static final int CONTENDERS = Contender.values().length;
    private static final int PARTS = Backtest.Part.values().length;
    private static final int CELLS = 2 * PARTS * CONTENDERS;

    /** For a series alone. */
    public static final TableWeights NONE = new TableWeights(new double[CELLS], new double[CELLS]);

    /** A few series say little, so this many that favour no model are counted with them. */
    private static final double NEUTRAL_SERIES = 10;

    private final double[] sums;
    private final double[] counts;

    private TableWeights(double[] sums, double[] counts) {
        this.sums = sums;
        this.counts = counts;
    }

    /** The summary of one series. */
    public static TableWeights of(BacktestResult result) {
        TableWeights one = new TableWeights(new double[CELLS], new double[CELLS]);
        List<TestedCandidate> tested =
                result.candidates.stream().filter(TestedCandidate::isTested).toList();
        for (Backtest.Part part : Backtest.Part.values()) {
            double[] excess = Weighing.excess(tested, result.losses(tested, part));
            for (int i = 0; i < excess.length; i++) {
                int cell = cell(result.intermittent, part, tested.get(i).contender());
                one.sums[cell] = ExactSum.term(excess[i]);
                one.counts[cell] = 1;
            }
        }
        return one;
    }

    public TableWeights merge(TableWeights other) {
        TableWeights merged = new TableWeights(sums.clone(), counts.clone());
        ExactSum.addTo(merged.sums, other.sums);
        ExactSum.addTo(merged.counts, other.counts);
        return merged;
    }

    /** The mean logarithm of its error over the median model's. */
    double excess(boolean intermittent, Backtest.Part part, Contender contender) {
        int cell = cell(intermittent, part, contender);
        return sums[cell] / (counts[cell] + NEUTRAL_SERIES);
    }

    private static int cell(boolean intermittent, Backtest.Part part, Contender contender) {
        return ((intermittent ? PARTS : 0) + part.ordinal()) * CONTENDERS + contender.ordinal();
    }
}
