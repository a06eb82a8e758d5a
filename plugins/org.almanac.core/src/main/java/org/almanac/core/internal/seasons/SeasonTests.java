package org.almanac.core.internal.seasons;

import org.almanac.core.decompose.Decomposition;
import org.almanac.core.stats.Autocorrelation;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;

/** The evidence on which a forecaster takes a season out. */
public final class SeasonTests {
    private static final double CRITICAL_VALUE = Distributions.normalQuantile(0.95);
    /** STL averages a season over about this many cycles, however many more there are. */
    private static final double CYCLES_AVERAGED = 8;

    private SeasonTests() {}

    /** The autocorrelation one cycle apart, against Bartlett's standard error, two-sided at 10%. */
    public static boolean isCorrelated(double[] values, double period) {
        int lag = (int) Math.round(period);
        double[] acf = Autocorrelation.acf(values, lag);
        double sum = 1;
        for (int earlier = 1; earlier < lag; earlier++) {
            sum += Double.isNaN(acf[earlier]) ? 0 : 2 * acf[earlier] * acf[earlier];
        }
        return Math.abs(acf[lag]) > CRITICAL_VALUE * Math.sqrt(sum / Descriptive.count(values));
    }

    /** Averaging c cycles of mere noise gives a season with 1/(c − 1) of the remainder's variance; the rest is signal. */
    public static double signalShare(Decomposition parts, double period) {
        double strength = parts.seasonalStrength(period);
        double cycles = Math.min(CYCLES_AVERAGED, Descriptive.count(parts.observed()) / period);
        return strength > 0 && cycles > 1 ? Math.max(0, 1 - (1 - strength) / (strength * (cycles - 1))) : 0;
    }
}
