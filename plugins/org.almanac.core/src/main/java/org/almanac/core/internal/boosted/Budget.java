package org.almanac.core.internal.boosted;

/**
 * How many rows the trees may learn from. In a table of few series the full number would cost more than all other
 * models together, and gain next to nothing.
 */
public enum Budget {
    FULL(Sampler.MOST_ROWS, 0),
    /** For trees that are one member of a combination. */
    MEMBER(50_000, 400),
    /** For trees that only show how much weight such a member deserves. */
    BACKTEST(20_000, 150);

    private final double leastRows;
    private final double rowsPerSeries;

    Budget(double leastRows, double rowsPerSeries) {
        this.leastRows = leastRows;
        this.rowsPerSeries = rowsPerSeries;
    }

    /** Of the full number, for a table of so many series. */
    double share(int series) {
        return Math.min(1, Math.max(leastRows, rowsPerSeries * series) / Sampler.MOST_ROWS);
    }
}
