package org.almanac.core.structural.kalman;

import org.almanac.core.stats.Products;

/**
 * What the observations so far say about the unknown first states: a weighted regression that grows a row at a time by
 * Gentleman's square-root-free Givens rotations. Its normal matrix, never formed, is U' diag(pivots) U.
 */
final class DiffuseStart {
    /** What is left of a column below this share of its length is rounding error, not a new direction. */
    private static final double ROUNDING = 1e-10;

    private final int size;
    /** U, with the rotated targets as one more column. */
    private final double[][] upper;

    private final double[] pivots;
    private final double[] columnSquares;
    private final double[] row;
    private double residualSquares;

    DiffuseStart(int size) {
        this.size = size;
        upper = new double[size][size + 1];
        pivots = new double[size];
        columnSquares = new double[size];
        row = new double[size + 1];
    }

    /** Takes in an error of the form {@code terms[size] + terms . start}, with the inverse of its variance. */
    void add(double[] terms, double precision) {
        System.arraycopy(terms, 0, row, 0, size + 1);
        for (int i = 0; i < size; i++) {
            columnSquares[i] += terms[i] * terms[i];
        }
        double weight = precision;
        for (int i = 0; i < size && weight > 0; i++) {
            double x = row[i];
            double added = weight * x * x;
            if (added == 0 || (pivots[i] == 0 && x * x <= ROUNDING * ROUNDING * columnSquares[i])) {
                continue;
            }
            double inverse = 1 / (pivots[i] + added);
            double keep = pivots[i] * inverse;
            double take = weight * x * inverse;
            pivots[i] += added;
            weight *= keep;
            double[] target = upper[i];
            for (int j = i + 1; j <= size; j++) {
                double incoming = row[j];
                row[j] = incoming - x * target[j];
                target[j] = keep * target[j] + take * incoming;
            }
        }
        residualSquares += weight * row[size] * row[size];
    }

    /** The distribution of {@code terms[size] + terms . start + noise}; unknown while it rests on an unseen state. */
    Normal estimate(double[] terms, double noiseVariance) {
        System.arraycopy(terms, 0, row, 0, size + 1);
        double variance = noiseVariance;
        for (int i = 0; i < size; i++) {
            double x = row[i];
            if (pivots[i] > 0) {
                variance += x * x / pivots[i];
                for (int j = i + 1; j <= size; j++) {
                    row[j] -= x * upper[i][j];
                }
            } else if (Math.abs(x) > 100 * ROUNDING) {
                return Normal.UNKNOWN;
            }
        }
        return new Normal(row[size], variance);
    }

    /**
     * Rewrites {@code vectors[size] + vectors . start} in terms of independent unknowns of mean zero, whose variances
     * are {@link #variance}. The last vector becomes the mean.
     */
    void decorrelate(double[][] vectors) {
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j <= size; j++) {
                Products.addMultiple(vectors[j], -upper[i][j], vectors[i]);
            }
        }
    }

    double variance(int unknown) {
        return pivots[unknown] > 0 ? 1 / pivots[unknown] : 0;
    }

    int rank() {
        int rank = 0;
        for (double pivot : pivots) {
            rank += pivot > 0 ? 1 : 0;
        }
        return rank;
    }

    double logDeterminant() {
        double sum = 0;
        for (double pivot : pivots) {
            sum += pivot > 0 ? Math.log(pivot) : 0;
        }
        return sum;
    }

    double residualSquares() {
        return residualSquares;
    }
}
