package org.almanac.core.arima;

/**
 * The Kalman gains of an ARMA process that is observed without gaps, by the Chandrasekhar recursions (Morf, Sidhu and
 * Kailath 1974). Once the autoregression is taken off the data, a step costs time linear in the moving-average order,
 * and what remains is a moving average whose weights change with time.
 */
final class Gains {
    /** The gains change by the square of the increment, so one below this is lost in rounding. */
    private static final double SETTLED = 1e-8;

    private static final int STEPS_BETWEEN_CHECKS = 16;

    private final int arOrder;
    private final int maOrder;

    /** The weights of the current error in the next values, times its variance. */
    private final double[] weights;

    /** The factor of the rank-one change in the state covariance. */
    private final double[] increment;

    private double variance;
    private int step;
    private boolean settled;

    Gains(ArmaProcess process) {
        arOrder = process.ar().length;
        maOrder = process.ma().length;
        weights = new double[process.size()];
        increment = new double[process.size() + 1];
    }

    Gains(Gains other) {
        arOrder = other.arOrder;
        maOrder = other.maOrder;
        weights = other.weights.clone();
        increment = other.increment.clone();
        variance = other.variance;
        step = other.step;
        settled = other.settled;
    }

    /** Goes to the first point; false if the process is not stationary. */
    boolean start(ArmaProcess process) {
        double[] covariances = process.autocovariances();
        if (covariances == null) {
            return false;
        }
        double[] ar = process.ar();
        variance = covariances[0];
        System.arraycopy(covariances, 1, increment, 0, weights.length);
        System.arraycopy(covariances, 1, weights, 0, weights.length);
        for (int j = 0; j < arOrder; j++) {
            if (ar[j] != 0) {
                weights[j] -= ar[j] * variance;
                for (int i = j + 1; i < weights.length; i++) {
                    increment[i] -= ar[j] * covariances[i - j];
                    weights[i] -= ar[j] * covariances[i - j];
                }
            }
        }
        step = 0;
        settled = false;
        return true;
    }

    int size() {
        return weights.length;
    }

    /** Of the current one-step error, as a multiple of the innovation variance. */
    double variance() {
        return variance;
    }

    /** Adds what the current error foretells to the target, from the index of the next point on. */
    void spread(double error, double[] target, int from) {
        double standardised = error / variance;
        int width = Math.min(width(), target.length - from);
        for (int i = 0; i < width; i++) {
            target[from + i] += standardised * weights[i];
        }
    }

    void advance() {
        if (!settled) {
            int width = width();
            double reflection = increment[0] / variance;
            variance -= reflection * increment[0];
            increment[width] = 0;
            for (int i = 0; i < width; i++) {
                double weight = weights[i];
                double next = increment[i + 1];
                weights[i] = weight - reflection * next;
                increment[i] = next - reflection * weight;
            }
            settled = step % STEPS_BETWEEN_CHECKS == 0 && isNegligible(width);
        }
        step++;
    }

    /**
     * Writes a row of a {@link GainTable} and goes on to the next point, in one loop.
     *
     * @return how far the row is from settled, as the sum of the increment's sizes
     */
    double writeAndAdvance(double[] table, int at) {
        int width = width();
        double inverse = 1 / variance;
        double reflection = increment[0] * inverse;
        table[at] = Math.sqrt(inverse);
        variance -= reflection * increment[0];
        increment[width] = 0;
        double pending = 0;
        for (int i = 0; i < weights.length; i++) {
            double weight = i < width ? weights[i] : 0;
            double next = increment[i + 1];
            pending += Math.abs(increment[i]);
            table[at + 1 + i] = weight * inverse;
            weights[i] = weight - reflection * next;
            increment[i] = next - reflection * weight;
        }
        step++;
        return pending;
    }

    /**
     * Directly after {@link #start}: for each of the first {@link #size} values, once the autoregression is taken off, its
     * covariances with itself and the later ones. The weights and the increment give the step along each diagonal.
     */
    double[][] firstCovariances() {
        int size = size();
        double[][] rows = new double[size][size + 1];
        for (int t = 0; t < size; t++) {
            for (int lag = 0; lag <= size; lag++) {
                if (t == 0) {
                    rows[t][lag] = lag == 0 ? variance : weights[lag - 1];
                } else {
                    int later = t + lag - 1;
                    double change =
                            later < size ? weights[t - 1] * weights[later] - increment[t - 1] * increment[later] : 0;
                    rows[t][lag] = rows[t - 1][lag] + change / variance;
                }
            }
        }
        return rows;
    }

    private int width() {
        return Math.max(maOrder, arOrder - step);
    }

    private boolean isNegligible(int width) {
        for (int i = 0; i < width; i++) {
            if (Math.abs(increment[i]) > SETTLED) {
                return false;
            }
        }
        return true;
    }
}
