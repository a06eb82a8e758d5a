package org.almanac.core.gaps;

import java.util.ArrayList;
import org.almanac.core.decompose.SeasonalAdjustment;
import org.almanac.core.decompose.Stl;
import org.almanac.core.decompose.UsablePeriods;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/**
 * A way to fill gaps. Observed values never change.
 *
 * @param neighbours for {@link Method#NEIGHBOURS}, how many observed values on each side are averaged
 */
public record GapFilling(Method method, int neighbours) {
    public enum Method {
        NONE,
        ZERO,
        /** Gaps before the first value stay. */
        LAST_VALUE,
        /** Gaps at either end take the nearest value. */
        LINEAR,
        /** Linear in the seasonally adjusted series, and plainly linear with too few cycles for a season. */
        SEASONAL,
        NEIGHBOURS,
        /** Left to whoever knows the rows that the series came from. By itself it fills nothing. */
        AUTOMATIC
    }

    public GapFilling {
        if (neighbours < 1) {
            throw new IllegalArgumentException("At least one neighbour is needed");
        }
    }

    public static GapFilling of(Method method) {
        return new GapFilling(method, 1);
    }

    /** Whether later values have a say in a filled one. */
    public boolean looksAhead() {
        return method == Method.LINEAR || method == Method.SEASONAL || method == Method.NEIGHBOURS;
    }

    /** Zero is no estimate, but the user's word that a missing row means that nothing happened. */
    public boolean isEstimate() {
        return method != Method.ZERO;
    }

    /** The values, with NaN only where the method has nothing to go on. */
    public double[] fill(TimeSeries series) {
        double[] values = series.values();
        if (!series.hasGaps()) {
            return values;
        }
        return switch (method) {
            case NONE, AUTOMATIC -> values;
            case ZERO, LAST_VALUE -> carried(values);
            case LINEAR -> Sequences.interpolate(values);
            case SEASONAL -> hasSeason(series) ? seasonal(series) : Sequences.interpolate(values);
            case NEIGHBOURS -> neighbourMeans(values, series.observed());
        };
    }

    private double[] carried(double[] values) {
        for (int t = 0; t < values.length; t++) {
            if (Double.isNaN(values[t])) {
                values[t] = method == Method.ZERO ? 0 : values[Math.max(0, t - 1)];
            }
        }
        return values;
    }

    /** Whether the series is long enough for {@link Method#SEASONAL} to differ from straight lines. */
    public static boolean hasSeason(TimeSeries series) {
        return series.observedCount() > 0
                && !UsablePeriods.moreThanTwoCycles(series, new ArrayList<>()).isEmpty();
    }

    private static double[] seasonal(TimeSeries series) {
        double[] values = series.values();
        SeasonalAdjustment season = Stl.DEFAULT.decompose(series).adjustment();
        double[] estimates = season.restore(Sequences.interpolate(season.remove(values)), 0);
        // An added season must not take sales or prices below zero.
        double floor = Descriptive.min(values) >= 0 ? 0 : Double.NEGATIVE_INFINITY;
        for (int t = 0; t < values.length; t++) {
            values[t] = Double.isNaN(values[t]) ? Math.max(floor, estimates[t]) : values[t];
        }
        return values;
    }

    private double[] neighbourMeans(double[] values, double[] observed) {
        int before = 0;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                before++;
                continue;
            }
            int from = Math.max(0, before - neighbours);
            int to = (int) Math.min(observed.length, (long) before + neighbours);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += observed[i];
            }
            values[t] = sum / (to - from);
        }
        return values;
    }
}
