package org.almanac.core.arima;

import java.util.Arrays;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Regression;
import org.almanac.core.stats.Sequences;
import org.almanac.core.unitroot.Differencing;

/** The ARMA orders that are open for one series, once its differences are chosen. */
record OrderRange(ArimaOrder lowest, ArimaOrder highest) {
    private static final int MAX_REACH = 1500;
    private static final int POINTS_PER_LAG = 3;

    /** In fewer values a test takes any bend for a changing slope, and the forecast shoots off along the last step. */
    private static final int FEWEST_FOR_SECOND_DIFFERENCE = 12;

    /** The tests for D and d look at what the regression terms leave of the series. */
    static OrderRange of(ArimaSpec spec, TimeSeries series, Terms terms, int period) {
        ArimaOrder low = spec.lowest();
        ArimaOrder high = period > 1 ? spec.highest() : spec.highest().withSeasonal(0, 0, 0);
        if (low.reach(period) > MAX_REACH) {
            throw new DataException(low.label(period) + " reaches back " + low.reach(period) + " points; the limit is "
                    + MAX_REACH + ". Use Fourier terms for so long a period, or lower the seasonal orders.");
        }
        Differencing tests = spec.search().differencing();
        int seasonalD = low.seasonalD();
        if (high.seasonalD() > seasonalD && period < MAX_REACH / 2) {
            double[] rest = unexplained(series, terms.withWaves(List.of()));
            int most = Math.min(high.seasonalD(), fewestInSeason(rest, period) - 1);
            seasonalD += tests.seasonal(Sequences.difference(rest, period, seasonalD), period, most - seasonalD);
        }
        int d = low.d();
        if (high.d() > d) {
            double[] rest = Sequences.difference(unexplained(series, terms), period, seasonalD);
            // With its gaps closed up: differences that skip them miss part of each cycle, and seem to drift.
            rest = Sequences.difference(Descriptive.observed(rest), 1, d);
            int most = series.observedCount() < FEWEST_FOR_SECOND_DIFFERENCE ? Math.min(high.d(), 1) : high.d();
            d += tests.ordinary(rest, Math.min(most - d, Descriptive.count(rest) - 2));
        }
        int lags = Math.min(series.observedCount() / POINTS_PER_LAG, MAX_REACH / 2);
        // An ordinary lag as long as the period would duplicate the first seasonal one.
        int p = high.seasonalP() > 0 ? Math.min(lags, period - 1) : lags;
        int q = high.seasonalQ() > 0 ? Math.min(lags, period - 1) : lags;
        OrderRange asked = new OrderRange(low.withDifferences(d, seasonalD), high);
        return new OrderRange(asked.lowest(), asked.nearest(p, q, lags / period, lags / period));
    }

    private static double[] unexplained(TimeSeries series, Terms terms) {
        double[] values = series.values();
        if (terms.count() == 0) {
            return values;
        }
        Terms withMean = terms.withConstant(true, false);
        double[][] columns = new double[withMean.count()][];
        Design.checkSize(values.length, columns.length);
        Arrays.setAll(columns, j -> withMean.column(j, series.regressors(), 0, values.length));
        double[] rest = Regression.fit(values, columns).residuals();
        return Descriptive.isConstant(rest, Descriptive.magnitude(values)) ? new double[rest.length] : rest;
    }

    private static int fewestInSeason(double[] values, int period) {
        int[] counts = new int[period];
        for (int t = 0; t < values.length; t++) {
            counts[t % period] += Double.isNaN(values[t]) ? 0 : 1;
        }
        return Arrays.stream(counts).min().orElseThrow();
    }

    boolean isFixed() {
        return lowest.equals(highest);
    }

    /** The order in this range that is closest to the given one. */
    ArimaOrder nearest(int p, int q, int seasonalP, int seasonalQ) {
        return lowest.withArma(
                clamp(p, ArmaPart.AR),
                clamp(q, ArmaPart.MA),
                clamp(seasonalP, ArmaPart.SEASONAL_AR),
                clamp(seasonalQ, ArmaPart.SEASONAL_MA));
    }

    private int clamp(int count, ArmaPart part) {
        return Math.max(lowest.count(part), Math.min(count, highest.count(part)));
    }
}
