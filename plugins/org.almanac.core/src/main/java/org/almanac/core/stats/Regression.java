package org.almanac.core.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.linear.HouseholderQr;

/**
 * Ordinary least squares. Columns are taken in order, and one that the earlier ones explain is dropped, whatever its
 * scale. Rows with a NaN are left out.
 */
public final class Regression {
    private static final double DEPENDENT = 1e-9;

    private final HouseholderQr factors = new HouseholderQr(DEPENDENT);
    private final double[] effects;
    private final int[] kept;
    private final double[] coefficients;
    private final double[] residuals;

    private Regression(double[] y, double[][] columns) {
        int[] rows = completeRows(y, columns);
        effects = select(y, rows);
        double[][] complete = new double[columns.length][];
        Arrays.setAll(complete, j -> select(columns[j], rows));
        boolean[] independent = factors.add(complete);
        kept = IntStream.range(0, columns.length).filter(j -> independent[j]).toArray();
        factors.rotate(effects);
        coefficients = solve(columns.length);
        residuals = y.clone();
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            double coefficient = coefficients[j];
            for (int t = 0; t < y.length; t++) {
                residuals[t] -= coefficient * column[t];
            }
        }
    }

    /** No intercept is added: pass {@code Sequences.constant(n, 1)} as the first column for one. */
    public static Regression fit(double[] y, double[]... columns) {
        return new Regression(y, columns);
    }

    public static Regression fit(double[] y, List<double[]> columns) {
        return new Regression(y, columns.toArray(new double[0][]));
    }

    /** The straight line through the values at times 1, 2, …: coefficient 0 is the intercept and 1 the slope. */
    public static Regression line(double[] y) {
        return fit(y, Sequences.constant(y.length, 1), Sequences.ramp(y.length));
    }

    private static int[] completeRows(double[] y, double[][] columns) {
        double[] sums = y.clone();
        for (double[] column : columns) {
            for (int t = 0; t < y.length; t++) {
                sums[t] += column[t];
            }
        }
        int[] rows = new int[y.length];
        int count = 0;
        for (int t = 0; t < y.length; t++) {
            if (!Double.isNaN(sums[t])) {
                rows[count++] = t;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    private static double[] select(double[] values, int[] rows) {
        if (rows.length == values.length) {
            return values.clone();
        }
        double[] selected = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
        }
        return selected;
    }

    private double[] solve(int columns) {
        double[] solution = new double[columns];
        for (int i = rank() - 1; i >= 0; i--) {
            double rest = effects[i];
            for (int k = i + 1; k < rank(); k++) {
                rest -= factors.triangular(i, k) * solution[kept[k]];
            }
            solution[kept[i]] = rest / factors.triangular(i, i);
        }
        return solution;
    }

    /** The number of columns that were kept. */
    public int rank() {
        return kept.length;
    }

    /** Whether the column is all zero, or a combination of earlier ones. */
    public boolean isDropped(int column) {
        return Arrays.binarySearch(kept, column) < 0;
    }

    /** The number of rows that were used. */
    public int observations() {
        return effects.length;
    }

    public int degreesOfFreedom() {
        return observations() - rank();
    }

    /** 0 for a dropped column. */
    public double coefficient(int column) {
        return coefficients[column];
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** One for each row given; NaN in those left out. */
    public double[] residuals() {
        return residuals.clone();
    }

    public double residualSumOfSquares() {
        return Products.dot(effects, effects, rank());
    }

    /** The residual sum of squares of the smaller regression on the first columns alone, over the same rows. */
    public double residualSumOfSquares(int firstColumns) {
        int position = Arrays.binarySearch(kept, firstColumns);
        return Products.dot(effects, effects, position < 0 ? -position - 1 : position);
    }

    /** The share of variation explained, where the first column is the intercept. */
    public double rSquared() {
        return 1 - residualSumOfSquares() / residualSumOfSquares(1);
    }

    /** NaN when no degree of freedom is left. */
    public double residualStandardDeviation() {
        return Math.sqrt(residualSumOfSquares() / degreesOfFreedom());
    }

    /** NaN for a dropped column. */
    public double standardError(int column) {
        int position = Arrays.binarySearch(kept, column);
        if (position < 0) {
            return Double.NaN;
        }
        // One row of the triangular factor's inverse, whose length is the coefficient's unscaled deviation.
        double[] row = new double[rank()];
        for (int k = position; k < rank(); k++) {

            double rest = k == position ? 1 : 0;
            for (int i = position; i < k; i++) {
                rest -= row[i] * factors.triangular(i, k);
            }
            row[k] = rest / factors.triangular(k, k);
        }
        return residualStandardDeviation() * Math.sqrt(Products.dot(row, row, position));
    }

    public double tStatistic(int column) {
        return coefficient(column) / standardError(column);
    }
}
