package org.almanac.core.arima;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/**
 * Errors given the first points, with all earlier errors taken as zero. A gap among the first points is interpolated,
 * and a later one is replaced by its forecast.
 */
final class ConditionalWhitener implements Whitener {
    private final double[][] levels;
    private final ArimaOrder order;
    private final ArmaProcess process;
    private final double[] integration;
    private final int[] integrationLags;
    private final int[] arLags;
    private final int[] maLags;
    private final int given;
    private final int rows;
    private final double[] differenced;
    private final double[] errors;

    ConditionalWhitener(double[][] levels, ArimaOrder order, int period) {
        this.levels = levels;
        this.order = order;
        process = new ArmaProcess(order, period);
        integration = Polynomials.integration(order, period);
        integrationLags = Polynomials.lagsOf(order.d(), order.seasonalD(), period);
        arLags = Polynomials.lagsOf(order.p(), order.seasonalP(), period);
        maLags = Polynomials.lagsOf(order.q(), order.seasonalQ(), period);
        int length = levels[0].length;
        given = Math.min(length, integration.length + process.ar().length);
        rows = Descriptive.count(Arrays.copyOfRange(levels[0], given, length));
        differenced = new double[length];
        errors = new double[process.ma().length + length];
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
        for (ArmaPart part : ArmaPart.ALL) {
            if (!Polynomials.rootsOutside(arma, order, part, part.isAutoregressive() ? 1.0001 : 1)) {
                return Double.NaN;
            }
        }
        process.set(arma);
        for (int j = 0; j < inputs.length; j++) {
            whiten(Sequences.interpolate(inputs[j]), outputs[j]);
        }
        return 0;
    }

    private void whiten(double[] filled, double[] output) {
        int padding = process.ma().length;
        int row = 0;
        for (int t = integration.length; t < filled.length; t++) {
            double carried = sum(integration, integrationLags, filled, t);
            differenced[t] = filled[t] - carried;
            if (t < given) {
                continue;
            }
            double expected =
                    sum(process.ar(), arLags, differenced, t) + sum(process.ma(), maLags, errors, padding + t);
            if (Double.isNaN(levels[0][t])) {
                differenced[t] = expected;
                filled[t] = carried + expected;
            } else {
                errors[padding + t] = differenced[t] - expected;
                output[row++] = errors[padding + t];
            }
        }
    }

    private static double sum(double[] weights, int[] lags, double[] values, int at) {
        double sum = 0;
        for (int lag : lags) {
            sum += weights[lag - 1] * values[at - lag];
        }
        return sum;
    }
}
