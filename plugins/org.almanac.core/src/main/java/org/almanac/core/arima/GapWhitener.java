package org.almanac.core.arima;

import org.almanac.core.stats.Descriptive;

/** Exact errors of a series with few gaps. The points that only pin down the start of a differenced series give none. */
final class GapWhitener implements Whitener {
    private final double[][] levels;
    private final ArmaProcess process;
    private final double[] integration;
    private final int rows;

    GapWhitener(double[][] levels, ArimaOrder order, int period) {
        this.levels = levels;
        process = new ArmaProcess(order, period);
        integration = Polynomials.integration(order, period);
        rows = Descriptive.count(levels[0]) - integration.length;
    }

    @Override
    public double[][] inputs() {
        return levels;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public double whiten(double[] arma, double[][] inputs, double[][] outputs) {
        process.set(arma);
        Gains gains = new Gains(process);
        if (!gains.start(process)) {
            return Double.NaN;
        }
        StateFilter filter = new StateFilter(process.ar(), gains, integration, inputs.length);
        double[] values = new double[inputs.length];
        double logDeterminant = 0;
        int row = 0;
        for (int t = 0; t < inputs[0].length; t++) {
            if (Double.isNaN(levels[0][t])) {
                filter.skip();
                continue;
            }
            double variance = filter.variance();
            boolean informative = variance != Double.POSITIVE_INFINITY;
            if (informative && row == rows) {
                return Double.NaN;
            }
            for (int j = 0; j < inputs.length; j++) {
                values[j] = inputs[j][t];
                if (informative) {
                    outputs[j][row] = (values[j] - filter.prediction(j)) / Math.sqrt(variance);
                }
            }
            if (informative) {
                logDeterminant += Math.log(variance);
                row++;
            }
            filter.observe(values);
        }
        return logDeterminant;
    }
}
