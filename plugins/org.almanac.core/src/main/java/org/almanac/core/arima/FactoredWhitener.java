package org.almanac.core.arima;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Approximate errors, at a cost that does not grow with the period or the gaps. The seasonal ARMA is filtered out of
 * each season's own values, and then the ordinary one out of the result. Each starts exactly, so unlike the conditional
 * sum of squares this stays sound near a unit root; only their interplay at the start is left out. A gap is replaced by
 * its forecast.
 */
final class FactoredWhitener implements Whitener {
    /** The states are local variables, which is several times as fast as loops over so few. */
    private static final int MAX_ORDER = 5;

    private static final int MAX_SEASONAL_ORDER = 2;

    private final Differenced data;
    private final int period;
    private final GainTable ordinary;
    private final GainTable seasonal;
    private final int[] integrationLags;
    private final int rows;
    /** For each season, what the past adds to its next value and to the one after. */
    private final double[] pending;
    /** What the corrections of gaps add to the differences. */
    private final double[] corrections;

    FactoredWhitener(Differenced data, ArimaOrder order, int period) {
        this.data = data;
        this.period = period;
        int length = data.length();
        ordinary = new GainTable(order.p(), order.q(), 0, MAX_ORDER, length);
        int offset = order.offset(ArmaPart.SEASONAL_AR);
        seasonal = new GainTable(order.seasonalP(), order.seasonalQ(), offset, MAX_SEASONAL_ORDER, length / period + 1);
        double[] integration = data.integration();
        integrationLags = data.gapCount() == 0
                ? new int[0]
                : IntStream.rangeClosed(1, integration.length)
                        .filter(lag -> integration[lag - 1] != 0)
                        .toArray();
        int given = 0;
        for (int t = 0; t < integration.length; t++) {
            given += data.missing()[t] ? 1 : 0;
        }
        rows = data.rows() + given;
        pending = new double[MAX_SEASONAL_ORDER * period];
        corrections = new double[length + integration.length];
    }

    static boolean serves(ArimaOrder order) {
        return Math.max(order.p(), order.q()) <= MAX_ORDER
                && Math.max(order.seasonalP(), order.seasonalQ()) <= MAX_SEASONAL_ORDER;
    }

    @Override
    public double[][] inputs() {
        return data.columns();
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public double whiten(double[] arma, double[][] inputs, double[][] outputs) {
        if (!ordinary.set(arma) || !seasonal.set(arma)) {
            return Double.NaN;
        }
        double logDeterminant = 0;
        for (int j = 0; j < inputs.length; j++) {
            Arrays.fill(pending, 0);
            if (integrationLags.length > 0) {
                Arrays.fill(corrections, 0);
            }
            logDeterminant = whiten(inputs[j], outputs[j]);
        }
        return logDeterminant;
    }

    private double whiten(double[] input, double[] output) {
        double[] ar = ordinary.ar;
        double[] gains = ordinary.rows;
        double[] seasonalAr = seasonal.ar;
        double[] seasonalGains = seasonal.rows;
        double next = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        double fifth = 0;
        LogSum logScales = new LogSum();
        int row = 0;
        int step = 0;
        int cycle = 0;
        int slot = 0;
        for (int t = 0; t < input.length; t++) {
            double value = input[t] + corrections[t];
            double seasonalError = value - pending[slot];
            double adjusted = seasonalError * seasonalGains[cycle];
            double error = adjusted - next;
            if (data.isGap(t)) {
                double correction = -error / seasonalGains[cycle];
                correct(t, correction);
                value += correction;
                seasonalError += correction;
                adjusted = next;
                error = 0;
            } else {
                output[row++] = error * gains[step];
                logScales.add(gains[step] * seasonalGains[cycle]);
            }
            pending[slot] = pending[slot + 1] + seasonalAr[0] * value + seasonalGains[cycle + 1] * seasonalError;
            pending[slot + 1] = seasonalAr[1] * value + seasonalGains[cycle + 2] * seasonalError;
            next = second + ar[0] * adjusted + gains[step + 1] * error;
            second = third + ar[1] * adjusted + gains[step + 2] * error;
            third = fourth + ar[2] * adjusted + gains[step + 3] * error;
            fourth = fifth + ar[3] * adjusted + gains[step + 4] * error;
            fifth = ar[4] * adjusted + gains[step + 5] * error;
            step = Math.min(step + ordinary.stride, ordinary.last);
            slot += MAX_SEASONAL_ORDER;
            if (slot == MAX_SEASONAL_ORDER * period) {
                slot = 0;
                cycle = Math.min(cycle + seasonal.stride, seasonal.last);
            }
        }
        return -2 * logScales.value();
    }

    private void correct(int t, double correction) {
        for (int lag : integrationLags) {
            corrections[t + lag] -= data.integration()[lag - 1] * correction;
        }
    }
}
