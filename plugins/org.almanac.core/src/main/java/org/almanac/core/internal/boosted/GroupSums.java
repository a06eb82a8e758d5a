package org.almanac.core.internal.boosted;

/** Counts, sums and sums of squares of a row of numbers. They are kept as whole numbers, which add up exactly. */
record GroupSums(int[] counts, long[] sums, long[] squares) {
    private static final double UNIT = 1 << 20;

    GroupSums(int length) {
        this(new int[length], new long[length], new long[length]);
    }

    /** NaN is left out. */
    void add(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                counts[i]++;
                sums[i] += (long) (UNIT * values[i]);
                squares[i] += (long) (UNIT * values[i] * values[i]);
            }
        }
    }

    GroupSums merge(GroupSums other) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] += other.counts[i];
            sums[i] += other.sums[i];
            squares[i] += other.squares[i];
        }
        return this;
    }

    int count(int index) {
        return counts[index];
    }

    /** NaN without a value. */
    double mean(int index) {
        return sums[index] / UNIT / counts[index];
    }

    /** The mean as if so many further values had been the usual one. */
    double mean(int index, double usual, double further) {
        return (sums[index] / UNIT + further * usual) / (counts[index] + further);
    }

    /** The sum of squares around the mean. */
    double scatter(int index) {
        return counts[index] < 2 ? 0 : Math.max(0, (squares[index] - sums[index] * mean(index)) / UNIT);
    }
}
