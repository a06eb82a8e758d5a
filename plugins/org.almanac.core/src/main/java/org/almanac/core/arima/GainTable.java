package org.almanac.core.arima;

import java.util.Arrays;

/**
 * The {@link Gains} of a small ARMA process for each step until they settle; the last row then holds for all later
 * steps. A row is the reciprocal of the error's standard deviation, and then the error's weights in the next values.
 */
final class GainTable {
    /** The gains are then within a few millionths of their limit, which is ample for ranking orders. */
    private static final double SETTLED = 1e-3;

    /** Padded with zeros to the width of a row. */
    final double[] ar;

    double[] rows;
    /** Where the last row begins. */
    int last;

    private final int stride;
    private final ArmaProcess process;
    private final Gains gains;
    private final double[] coefficients;
    private final int offset;
    private final int steps;
    private boolean stationary;

    /**
     * @param offset where the process's AR and then MA coefficients begin among those of the whole model
     * @param width the number of weights in a row, at least the larger order
     */
    GainTable(int p, int q, int offset, int width, int steps) {
        this.offset = offset;
        this.steps = steps;
        process = new ArmaProcess(ArimaOrder.of(p, 0, q), 1);
        gains = new Gains(process);
        coefficients = new double[p + q];
        ar = new double[width];
        stride = width + 1;
        rows = new double[stride * Math.min(steps, 32)];
    }

    /** False if the process is not stationary. Costs nothing where its own coefficients are as before. */
    boolean set(double[] arma) {
        int count = coefficients.length;
        if (!stationary || !Arrays.equals(coefficients, 0, count, arma, offset, offset + count)) {
            System.arraycopy(arma, offset, coefficients, 0, count);
            process.set(coefficients);
            System.arraycopy(process.ar(), 0, ar, 0, process.ar().length);
            stationary = gains.start(process);
            if (stationary) {
                fill();
            }
        }
        return stationary;
    }

    private void fill() {
        int arOrder = process.ar().length;
        for (int step = 0; step < steps; step++) {
            last = step * stride;
            if (last == rows.length) {
                rows = Arrays.copyOf(rows, Math.min(4 * step, steps) * stride);
            }
            double pending = gains.writeAndAdvance(rows, last);
            if (pending < SETTLED && step >= arOrder) {
                return;
            }
        }
    }
}
