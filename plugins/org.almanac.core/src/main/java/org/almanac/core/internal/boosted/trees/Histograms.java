package org.almanac.core.internal.boosted.trees;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sums gradients and curvatures by bin. Both are whole numbers that share one {@code long}, so a row costs one
 * addition for each feature, and a child's histogram is exactly its parent's less its sibling's.
 */
final class Histograms {
    private static final int BYTE = 0xFF;

    private final byte[][] columns;
    private final int[] offsets;
    private final long[] gathered;
    private final Deque<long[]> spare = new ArrayDeque<>();

    Histograms(byte[][] columns, int[] binCounts, int rowCount) {
        this.columns = columns;
        this.offsets = new int[columns.length + 1];
        for (int feature = 0; feature < columns.length; feature++) {
            offsets[feature + 1] = offsets[feature] + binCounts[feature];
        }
        this.gathered = new long[rowCount];
    }

    static long pack(int gradient, int curvature) {
        return ((long) gradient << Integer.SIZE) + curvature;
    }

    static int gradient(long sums) {
        return (int) (sums >> Integer.SIZE);
    }

    static int curvature(long sums) {
        return (int) sums;
    }

    /** Where a feature's bins begin in a histogram; those of the next feature follow directly. */
    int offset(int feature) {
        return offsets[feature];
    }

    long[] of(int[] rows, int from, int to, long[] derivatives, int[] features) {
        long[] histogram = spare.isEmpty() ? new long[offsets[columns.length]] : spare.pop();
        Arrays.fill(histogram, 0);
        for (int i = from; i < to; i++) {
            gathered[i] = derivatives[rows[i]];
        }
        int next = 0;
        for (; next + 4 <= features.length; next += 4) {
            addFour(histogram, rows, from, to, features, next);
        }
        for (; next < features.length; next++) {
            addOne(histogram, rows, from, to, features[next]);
        }
        return histogram;
    }

    /** Four at a time, as additions to the same bin would otherwise wait for each other. */
    private void addFour(long[] histogram, int[] rows, int from, int to, int[] features, int first) {
        byte[] a = columns[features[first]];
        byte[] b = columns[features[first + 1]];
        byte[] c = columns[features[first + 2]];
        byte[] d = columns[features[first + 3]];
        int offsetA = offsets[features[first]];
        int offsetB = offsets[features[first + 1]];
        int offsetC = offsets[features[first + 2]];
        int offsetD = offsets[features[first + 3]];
        for (int i = from; i < to; i++) {
            int row = rows[i];
            long value = gathered[i];
            histogram[offsetA + (a[row] & BYTE)] += value;
            histogram[offsetB + (b[row] & BYTE)] += value;
            histogram[offsetC + (c[row] & BYTE)] += value;
            histogram[offsetD + (d[row] & BYTE)] += value;
        }
    }

    private void addOne(long[] histogram, int[] rows, int from, int to, int feature) {
        byte[] column = columns[feature];
        int offset = offsets[feature];
        for (int i = from; i < to; i++) {
            histogram[offset + (column[rows[i]] & BYTE)] += gathered[i];
        }
    }

    /** Turns the parent's histogram into that of the child's sibling. */
    static void subtract(long[] parent, long[] child) {
        for (int i = 0; i < parent.length; i++) {
            parent[i] -= child[i];
        }
    }

    void release(long[] histogram) {
        spare.push(histogram);
    }
}
