package org.almanac.core.arima;

import java.util.Arrays;
import org.almanac.core.Cancellation;

/**
 * Exact errors of a series with gaps, at a cost that hardly depends on their number. With the differences and the
 * autoregression taken off, the series is a moving average, whose banded covariance (Ansley 1979) the innovations
 * algorithm factors step by step. Each gap is an unknown in the next few values; see {@link OpenGaps}.
 */
final class InnovationsWhitener implements Whitener {
    /** Earlier steps are taken off a covariance this many at a time. */
    private static final int BLOCK = 4;

    private static final int STEPS_BETWEEN_CHECKS = 256;

    private final Differenced data;
    private final ArmaProcess process;
    private final Gains gains;
    private final int size;
    private final int maOrder;
    /** A ring of the last steps: the covariance of each one's standardised error with the values from there on. */
    private final double[][] factors;
    /** Of the current value with itself and the next ones, given the past. */
    private final double[] covariance;

    InnovationsWhitener(Differenced data, ArimaOrder order, int period) {
        this.data = data;
        process = new ArmaProcess(order, period);
        gains = new Gains(process);
        size = process.size();
        maOrder = process.ma().length;
        factors = new double[Integer.highestOneBit(size + BLOCK) * 2][size + BLOCK + 1];
        covariance = new double[size + 1];
    }

    @Override
    public double[][] inputs() {
        return data.columns();
    }

    @Override
    public int rows() {
        return data.rows();
    }

    @Override
    public double whiten(double[] arma, double[][] inputs, double[][] outputs) {
        process.set(arma);
        if (!gains.start(process)) {
            return Double.NaN;
        }
        double[][] rests = new double[inputs.length][data.length()];
        for (int j = 0; j < inputs.length; j++) {
            process.removeAutoregression(inputs[j], rests[j]);
        }
        for (double[] factor : factors) {
            Arrays.fill(factor, 0);
        }
        return filter(rests, outputs);
    }

    /** The rests lose what the past foretells of them as the steps go by. */
    private double filter(double[][] rests, double[][] outputs) {
        double[][] first = gains.firstCovariances();
        OpenGaps gaps = new OpenGaps(data, process, rests.length);
        LogSum logVariances = new LogSum();
        int row = 0;
        for (int t = 0; t < data.length(); t++) {
            if (t % STEPS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            int width = width(t);
            System.arraycopy(t < size ? first[t] : process.maCovariances(), 0, covariance, 0, width + 1);
            condition(t);
            double variance = gaps.predict(t, covariance, width, rests);
            double[] factor = factorAt(t);
            if (data.isGap(t)) {
                gaps.open(t, covariance, width, variance);
                Arrays.fill(factor, 0);
            } else if (gaps.resolveStart(t, covariance, width, variance)) {
                Arrays.fill(factor, 0);
            } else if (row == rows() || !(variance > 0)) {
                return Double.NaN;
            } else {
                double scale = 1 / Math.sqrt(variance);
                for (int i = 1; i <= width; i++) {
                    factor[i] = covariance[i] * scale;
                }
                if (size > maOrder && t < size + factors.length) {
                    Arrays.fill(factor, width + 1, factor.length, 0);
                }
                gaps.observe(t, factor, width, scale);
                for (int j = 0; j < rests.length; j++) {
                    outputs[j][row] = gaps.error(j) * scale;
                    spread(outputs[j][row], factor, Math.min(width, data.length() - 1 - t), rests[j], t);
                }
                logVariances.add(variance);
                row++;
            }
        }
        return logVariances.value();
    }

    /** How many later values the one at this step is correlated with. */
    private int width(int t) {
        return Math.max(maOrder, size - 1 - t);
    }

    private double[] factorAt(int t) {
        return factors[t & (factors.length - 1)];
    }

    /** Takes off the covariance what the earlier steps explain. This loop is nearly all of the work. */
    private void condition(int t) {
        int reach = t < size ? Math.max(t, 1) : maOrder;
        for (int lag = 1; lag <= reach; lag += BLOCK) {
            double[] first = factorAt(t - lag);
            double[] second = factorAt(t - lag - 1);
            double[] third = factorAt(t - lag - 2);
            double[] fourth = factorAt(t - lag - 3);
            double firstWeight = first[lag];
            double secondWeight = second[lag + 1];
            double thirdWeight = third[lag + 2];
            double fourthWeight = fourth[lag + 3];
            int end = Math.min(width(t - lag), size);
            for (int i = lag; i <= end; i++) {
                covariance[i - lag] -= (firstWeight * first[i] + secondWeight * second[i + 1])
                        + (thirdWeight * third[i + 2] + fourthWeight * fourth[i + 3]);
            }
        }
    }

    private static void spread(double error, double[] factor, int width, double[] rest, int t) {
        for (int i = 1; i <= width; i++) {
            rest[t + i] -= error * factor[i];
        }
    }
}
