package org.almanac.core.internal.effects;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.stats.Products;

/**
 * Errors that are a random walk with an unknown start plus independent noise (Durbin and Koopman, 2012, chapter 2).
 * Their precision is P = W - W C W, where W holds the weights and C, the covariance of the smoothed level, is the
 * inverse of a tridiagonal matrix. Variances are in units of that of noise of weight 1.
 */
final class LocalLevel {
    /** Keeps a decaying sum from becoming subnormal, where arithmetic is slow. */
    private static final double TINY = 1e-150;

    private final double[] weights;
    private final double ratio;
    private final double[] decay;
    private final double[] variance;

    /**
     * @param weights the precision of each row's noise; 0 for a gap
     * @param ratio the variance of the level's steps
     */
    LocalLevel(double[] weights, double ratio) {
        this.weights = weights;
        this.ratio = ratio;
        int n = weights.length;
        decay = new double[n];
        variance = new double[n];
        double precision = 0;
        for (int t = 0; t < n; t++) {
            precision = weights[t] + (t == 0 ? 0 : precision * decay[t - 1]);
            decay[t] = 1 / (1 + ratio * precision);
        }
        variance[n - 1] = 1 / precision;
        for (int t = n - 2; t >= 0; t--) {
            variance[t] = decay[t] * (ratio + decay[t] * variance[t + 1]);
        }
    }

    /** Twice the negative log likelihood of each ratio, up to a constant, with the noise's variance profiled out. */
    static double[] deviances(double[] errors, double[] weights, double[] ratios) {
        int count = ratios.length;
        double[] level = new double[count];
        double[] variance = new double[count];
        double[] squares = new double[count];
        double[] product = new double[count];
        double[] deviances = new double[count];
        int seen = 0;
        for (int t = 0; t < errors.length; t++) {
            double weight = weights[t];
            for (int k = 0; k < count; k++) {
                if (seen == 0) {
                    level[k] = errors[t];
                    variance[k] = 1 / weight;
                    product[k] = 1;
                    continue;
                }
                double predicted = variance[k] + ratios[k];
                double spread = 1 + weight * predicted;
                double share = 1 / spread;
                double surprise = errors[t] - level[k];
                squares[k] += weight * share * surprise * surprise;
                variance[k] = predicted * share;
                level[k] += weight * variance[k] * surprise;
                product[k] *= spread;
                if (product[k] > 1e100) {
                    deviances[k] += StrictMath.log(product[k]);
                    product[k] = 1;
                }
            }
            seen += weight > 0 ? 1 : 0;
        }
        for (int k = 0; k < count; k++) {
            deviances[k] += StrictMath.log(product[k]) + (seen - 1) * StrictMath.log(squares[k] + TINY);
        }
        return deviances;
    }

    double[] smooth(double[] errors) {
        double[] level = new double[errors.length];
        smooth(errors, level);
        return level;
    }

    private void smooth(double[] errors, double[] level) {
        int n = errors.length;
        double carried = 0;
        for (int t = 0; t < n; t++) {
            double sum = carried + weights[t] * errors[t];
            level[t] = sum;
            carried = sum * decay[t];
        }
        double later = level[n - 1] * variance[n - 1];
        level[n - 1] = later;
        for (int t = n - 2; t >= 0; t--) {
            later = decay[t] * (ratio * level[t] + later);
            level[t] = later;
        }
    }

    /** P times the errors. */
    double[] precisionTimes(double[] errors) {
        double[] product = new double[errors.length];
        precisionTimes(errors, product);
        return product;
    }

    private void precisionTimes(double[] errors, double[] product) {
        smooth(errors, product);
        for (int t = 0; t < product.length; t++) {
            product[t] = weights[t] * (errors[t] - product[t]);
        }
    }

    double ratio() {
        return ratio;
    }

    /** The variance of the smoothed level. */
    double variance(int row) {
        return variance[row];
    }

    /**
     * The row from which a lasting jump would explain the most, and its squared test statistic times the noise's
     * variance (de Jong and Penzer, 1998).
     */
    record Jump(int row, double square) {}

    /** @param weighted P times the errors */
    Jump largestJump(double[] weighted) {
        Jump largest = new Jump(0, 0);
        double score = 0;
        for (int t = weighted.length - 1; t > 0; t--) {
            score += weighted[t];
            double filtered = (1 - decay[t - 1]) / ratio;
            double precision = filtered * (1 - filtered * variance[t]);
            if (weights[t] > 0 && filtered > 0 && precision > 1e-9 && score * score > largest.square() * precision) {
                largest = new Jump(t, score * score / precision);
            }
        }
        return largest;
    }

    /** About x'Px: rows that are not neighbours are taken as independent, which can only overstate it. */
    double roughPrecision(Column column) {
        int[] rows = column.rows();
        double sum = 0;
        double carried = 0;
        for (int i = 0; i < rows.length; i++) {
            int t = rows[i];
            double weighted = weights[t] * column.values()[i];
            carried = i > 0 && rows[i - 1] == t - 1 ? carried : 0;
            sum += weighted * (column.values()[i] - variance[t] * (weighted + 2 * carried));
            carried = (carried + weighted) * decay[t];
        }
        return sum;
    }

    /** X'PX. A column that fills most rows costs least if P is applied to it, and the others share one pass. */
    double[][] gram(List<Column> columns) {
        int[] dense = IntStream.range(0, columns.size())
                .filter(j -> isDense(columns.get(j)))
                .toArray();
        int[] sparse = IntStream.range(0, columns.size())
                .filter(j -> !isDense(columns.get(j)))
                .toArray();
        double[][] gram = new double[columns.size()][columns.size()];
        double[][] full = new double[dense.length][];
        Arrays.setAll(full, j -> columns.get(dense[j]).dense(weights.length));
        double[] weighted = new double[weights.length];
        double[] products = new double[dense.length];
        for (int j = 0; j < dense.length; j++) {
            precisionTimes(full[j], weighted);
            Products.dots(weighted, full, j + 1, products);
            for (int k = 0; k <= j; k++) {
                setBoth(gram, dense[j], dense[k], products[k]);
            }
            for (int k : sparse) {
                setBoth(gram, dense[j], k, columns.get(k).dot(weighted));
            }
        }
        double[][] half = halfGram(Arrays.stream(sparse).mapToObj(columns::get).toList());
        for (int j = 0; j < half.length; j++) {
            for (int k = 0; k <= j; k++) {
                setBoth(gram, sparse[j], sparse[k], half[j][k] + half[k][j]);
            }
        }
        return gram;
    }

    private static void setBoth(double[][] symmetric, int one, int other, double value) {
        symmetric[one][other] = value;
        symmetric[other][one] = value;
    }

    private boolean isDense(Column column) {
        return 2 * column.size() > weights.length;
    }

    /** Added to its transpose, it is X'PX. An entry of C is the one on the diagonal times the decays in between. */
    private double[][] halfGram(List<Column> columns) {
        int n = weights.length;
        int count = columns.size();
        int[] ends = new int[n + 1];
        for (Column column : columns) {
            for (int row : column.rows()) {
                ends[row + 1]++;
            }
        }
        for (int t = 0; t < n; t++) {
            ends[t + 1] += ends[t];
        }
        int[] owners = new int[ends[n]];
        double[] values = new double[ends[n]];
        for (int j = 0; j < count; j++) {
            Column column = columns.get(j);
            for (int i = 0; i < column.size(); i++) {
                int place = ends[column.rows()[i]]++;
                owners[place] = j;
                values[place] = column.values()[i];
            }
        }
        double[][] half = new double[count][count];
        double[] carried = new double[count];
        double[] row = new double[count];
        for (int t = 0; t < n; t++) {
            int start = t == 0 ? 0 : ends[t - 1];
            if (weights[t] > 0) {
                for (int j = 0; j < count; j++) {
                    row[j] = -variance[t] * carried[j];
                }
                double own = (1 - weights[t] * variance[t]) / 2;
                for (int i = start; i < ends[t]; i++) {
                    row[owners[i]] += own * values[i];
                    carried[owners[i]] += weights[t] * values[i];
                }
                for (int i = start; i < ends[t]; i++) {
                    Products.addMultiple(half[owners[i]], weights[t] * values[i], row);
                }
            }
            for (int j = 0; j < count; j++) {
                carried[j] = carried[j] * decay[t] + TINY;
            }
        }

        return half;
    }
}
