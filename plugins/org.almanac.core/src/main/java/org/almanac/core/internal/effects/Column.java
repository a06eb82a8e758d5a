package org.almanac.core.internal.effects;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A column of a design matrix, without its zeros. Rows ascend. */
record Column(int[] rows, double[] values) {
    /** Leaves out missing values too. */
    static Column of(int length, IntToDoubleFunction valueAt) {
        int[] rows = new int[length];
        double[] values = new double[length];
        int size = 0;
        for (int t = 0; t < length; t++) {
            double value = valueAt.applyAsDouble(t);
            if (value != 0 && !Double.isNaN(value)) {
                rows[size] = t;
                values[size++] = value;
            }
        }
        return trimmed(rows, values, size);
    }

    static Column trimmed(int[] rows, double[] values, int size) {
        return size == rows.length
                ? new Column(rows, values)
                : new Column(Arrays.copyOf(rows, size), Arrays.copyOf(values, size));
    }

    int size() {
        return rows.length;
    }

    /** With its zeros. Nobody may change it, as it may be the column's own array. */
    double[] dense(int length) {
        if (size() == length) {
            return values;
        }
        double[] dense = new double[length];
        addTo(dense, 1);
        return dense;
    }

    /** Two sums, as each addition waits for the one before. */
    double dot(double[] dense) {
        double even = 0;
        double odd = 0;
        int i = 1;
        for (; i < rows.length; i += 2) {
            even += values[i - 1] * dense[rows[i - 1]];
            odd += values[i] * dense[rows[i]];
        }
        return even + odd + (i == rows.length ? values[i - 1] * dense[rows[i - 1]] : 0);
    }

    void addTo(double[] dense, double factor) {
        for (int i = 0; i < rows.length; i++) {
            dense[rows[i]] += factor * values[i];
        }
    }

    /** How many of its rows have a value. */
    int observedIn(double[] series) {
        int count = 0;
        for (int row : rows) {
            count += Double.isNaN(series[row]) ? 0 : 1;
        }
        return count;
    }

    /** How many runs of rows have a value, where rows up to {@code apart} from each other form one run. */
    int occasionsIn(double[] series, int apart) {
        int count = 0;
        int last = -apart - 1;
        for (int row : rows) {
            if (!Double.isNaN(series[row])) {
                count += row - last > apart ? 1 : 0;
                last = row;
            }
        }
        return count;
    }
}
