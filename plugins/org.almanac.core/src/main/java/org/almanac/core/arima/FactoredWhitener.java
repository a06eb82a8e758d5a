package org.almanac.core.arima;

import java.util.Arrays;

/**
 * Approximate errors, at a cost that does not grow with the period or the gaps. The seasonal ARMA is filtered out of
 * each season's own values, and then the ordinary one out of the result. Each starts exactly, so unlike the conditional
 * sum of squares this stays sound near a unit root; only their interplay at the start is left out. A gap is replaced by
 * its forecast.
 */
final class FactoredWhitener implements Whitener {
    /** States and gains are local variables, which is several times as fast as loops over so few. */
    private static final int MAX_ORDER = 5;

    private static final int MAX_SEASONAL_ORDER = 2;
    private static final double SMALL = 1e-150;

    private final Differenced data;
    private final int period;
    private final GainTable ordinary;
    private final GainTable seasonal;
    private final int[] integrationLags;
    private final int rows;
    /** See {@link Differenced#gaps}. */
    private final int[] gaps;
    /** What the seasonal ARMA foretells of each value. */
    private final double[] foretold;
    /** The differences, as the corrections of gaps change them. */
    private final double[] corrected;

    FactoredWhitener(Differenced data, ArimaOrder order, int period) {
        this.data = data;
        this.period = period;
        int length = data.length();
        ordinary = new GainTable(order.p(), order.q(), 0, MAX_ORDER, length);
        int offset = order.offset(ArmaPart.SEASONAL_AR);
        seasonal = new GainTable(order.seasonalP(), order.seasonalQ(), offset, MAX_SEASONAL_ORDER, length / period + 1);
        gaps = data.gaps();
        integrationLags = gaps.length > 1 ? Polynomials.lagsOf(order.d(), order.seasonalD(), period) : new int[0];
        rows = length - (gaps.length - 1);
        foretold = new double[length + MAX_SEASONAL_ORDER * period];
        corrected = new double[integrationLags.length > 0 ? length : 0];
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
            Arrays.fill(foretold, 0, MAX_SEASONAL_ORDER * period, 0);
            System.arraycopy(inputs[j], 0, corrected, 0, corrected.length);
            logDeterminant = whiten(corrected.length > 0 ? corrected : inputs[j], outputs[j]);
        }
        return logDeterminant;
    }

    private double whiten(double[] input, double[] output) {
        double[] ar = ordinary.ar;
        double ar1 = ar[0];
        double ar2 = ar[1];
        double ar3 = ar[2];
        double ar4 = ar[3];
        double ar5 = ar[4];
        double seasonalAr1 = seasonal.ar[0];
        double seasonalAr2 = seasonal.ar[1];
        double[] gains = ordinary.rows;
        double[] seasonalGains = seasonal.rows;
        double scale = 1;
        double gain1 = 0;
        double gain2 = 0;
        double gain3 = 0;
        double gain4 = 0;
        double gain5 = 0;
        double seasonalScale = 1;
        double seasonalGain1 = 0;
        double seasonalGain2 = 0;
        double state1 = 0;
        double state2 = 0;
        double state3 = 0;
        double state4 = 0;
        double state5 = 0;
        double scales = 1;
        double logScales = 0;
        int row = 0;
        int step = 0;
        int lastStep = ordinary.last;
        int cycle = 0;
        int nextCycle = 0;
        int nextGap = gaps[0];
        for (int t = 0; t < input.length; t++) {
            if (step <= lastStep) {
                scale = gains[step];
                gain1 = gains[step + 1];
                gain2 = gains[step + 2];
                gain3 = gains[step + 3];
                gain4 = gains[step + 4];
                gain5 = gains[step + 5];
                step += MAX_ORDER + 1;
            }
            if (t == nextCycle) {
                seasonalScale = seasonalGains[cycle];
                seasonalGain1 = seasonalGains[cycle + 1];
                seasonalGain2 = seasonalGains[cycle + 2];
                nextCycle += cycle < seasonal.last ? period : 0;
                cycle += MAX_SEASONAL_ORDER + 1;
            }
            double value = input[t];
            double seasonalError = value - foretold[t];
            double adjusted = seasonalError * seasonalScale;
            double error = adjusted - state1;
            if (t == nextGap) {
                double correction = -error / seasonalScale;
                correct(input, t, correction);
                value += correction;
                seasonalError += correction;
                adjusted = state1;
                error = 0;
                nextGap = gaps[t - row + 1];
            } else {
                output[row++] = error * scale;
                scales *= scale * seasonalScale;
                if (scales < SMALL) {
                    logScales += Math.log(scales);
                    scales = 1;
                }
            }
            foretold[t + period] += seasonalAr1 * value + seasonalGain1 * seasonalError;
            foretold[t + 2 * period] = seasonalAr2 * value + seasonalGain2 * seasonalError;
            state1 = state2 + ar1 * adjusted + gain1 * error;
            state2 = state3 + ar2 * adjusted + gain2 * error;
            state3 = state4 + ar3 * adjusted + gain3 * error;
            state4 = state5 + ar4 * adjusted + gain4 * error;
            state5 = ar5 * adjusted + gain5 * error;
        }
        return -2 * (logScales + Math.log(scales));
    }

    private void correct(double[] differences, int t, double correction) {
        for (int lag : integrationLags) {
            if (t + lag < differences.length) {
                differences[t + lag] -= data.integration()[lag - 1] * correction;
            }
        }
    }
}
