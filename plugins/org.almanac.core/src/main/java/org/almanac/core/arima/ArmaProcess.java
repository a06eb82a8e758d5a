package org.almanac.core.arima;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stationary ARMA process with unit innovation variance, its seasonal parts multiplied out. A reusable workspace. */
final class ArmaProcess {
    /** Past this variance of the autoregression, too few digits are left for the likelihood. */
    private static final double MAX_VARIANCE = 1e10;

    private final ArimaOrder order;
    private final int period;
    private final double[] ar;
    private final double[] ma;
    private final double[][] levinson;
    private final double[] arCovariances;
    private final double[] maCovariances;
    private final double[] covariances;

    ArmaProcess(ArimaOrder order, int period) {
        this.order = order;
        this.period = period;
        ar = new double[order.p() + period * order.seasonalP()];
        ma = new double[order.q() + period * order.seasonalQ()];
        levinson = new double[ar.length][];
        Arrays.setAll(levinson, last -> last == ar.length - 1 ? ar : new double[last + 1]);
        arCovariances = new double[size() + ma.length + 1];
        maCovariances = new double[ma.length + 1];
        covariances = new double[size() + 1];
    }

    /** The length of the state vector. */
    int size() {
        return Math.max(ar.length, ma.length);
    }

    double[] ar() {
        return ar;
    }

    double[] ma() {
        return ma;
    }

    /** Of the moving-average part alone, at lags 0 to its order, as of the last {@link #autocovariances}. */
    double[] maCovariances() {
        return maCovariances;
    }

    /** With zeros before the first value. */
    void removeAutoregression(double[] input, double[] output) {
        System.arraycopy(input, 0, output, 0, input.length);
        for (int lag = 1; lag <= ar.length; lag++) {
            double weight = ar[lag - 1];
            if (weight != 0) {
                for (int t = lag; t < input.length; t++) {
                    output[t] -= weight * input[t - lag];
                }
            }
        }
    }

    void set(double[] arma) {
        Polynomials.expand(arma, order, period, ArmaPart.AR, ArmaPart.SEASONAL_AR, ar);
        Polynomials.expand(arma, order, period, ArmaPart.MA, ArmaPart.SEASONAL_MA, ma);
    }

    /** At lags 0 to {@link #size}; null if the process is not stationary. */
    double @Nullable [] autocovariances() {
        if (!findAutoregressiveCovariances()) {
            return null;
        }
        maCovariances[0] = 1;
        System.arraycopy(ma, 0, maCovariances, 1, ma.length);
        for (int i = 0; i < ma.length; i++) {
            if (ma[i] != 0) {
                for (int j = i; j < ma.length; j++) {
                    maCovariances[j - i] += ma[i] * ma[j];
                }
            }
        }
        for (int lag = 0; lag < covariances.length; lag++) {
            covariances[lag] = maCovariances[0] * arCovariances[lag];
        }
        for (int j = 1; j < maCovariances.length; j++) {
            double weight = maCovariances[j];
            if (weight != 0) {
                for (int lag = 0; lag < covariances.length; lag++) {
                    covariances[lag] += weight * (arCovariances[lag + j] + arCovariances[Math.abs(lag - j)]);
                }
            }
        }
        return covariances;
    }

    private boolean findAutoregressiveCovariances() {
        double unexplained = 1;
        for (int last = ar.length - 1; last >= 0; last--) {
            double reflection = levinson[last][last];
            unexplained *= 1 - reflection * reflection;
            if (!(unexplained > 1 / MAX_VARIANCE)) {
                return false;
            }
            if (last > 0) {
                Polynomials.stepDown(levinson[last], last, levinson[last - 1]);
            }
        }
        arCovariances[0] = 1 / unexplained;
        for (int lag = 1; lag < arCovariances.length; lag++) {
            double[] weights = lag < ar.length ? levinson[lag - 1] : ar;
            double sum = 0;
            for (int j = weights.length - 1; j >= 0; j--) {
                sum += weights[j] * arCovariances[lag - 1 - j];
            }
            arCovariances[lag] = sum;
        }
        return true;
    }
}
