package org.almanac.core.arima;

/** Exact errors of a differenced series that has no gaps. */
final class CompleteWhitener implements Whitener {
    private final double[][] differenced;
    private final ArmaProcess process;
    private final Gains gains;

    CompleteWhitener(double[][] differenced, ArimaOrder order, int period) {
        this.differenced = differenced;
        process = new ArmaProcess(order, period);
        gains = new Gains(process);
    }

    @Override
    public double[][] inputs() {
        return differenced;
    }

    @Override
    public int rows() {
        return differenced[0].length;
    }

    @Override
    public double whiten(double[] arma, double[][] inputs, double[][] outputs) {
        process.set(arma);
        if (!gains.start(process)) {
            return Double.NaN;
        }
        for (int j = 0; j < inputs.length; j++) {
            process.removeAutoregression(inputs[j], outputs[j]);
        }
        LogSum logVariances = new LogSum();
        int rows = rows();
        for (int t = 0; t < rows; t++) {
            double variance = gains.variance();
            double scale = 1 / Math.sqrt(variance);
            for (double[] output : outputs) {
                double error = output[t];
                output[t] = error * scale;
                gains.spread(-error, output, t + 1);
            }
            gains.advance();
            logVariances.add(variance);
        }
        return logVariances.value();
    }
}
