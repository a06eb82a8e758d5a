package org.almanac.core.series;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.apache.commons.math3.util.MathArrays;

/** Equally spaced values with their seasonal periods and regressors. Immutable; NaN marks a gap. */
public final class TimeSeries {
    private final double[] values;
    private final List<Double> periods;
    private final Regressors regressors;

    private TimeSeries(double[] values, List<Double> periods, Regressors regressors) {
        if (values.length > Limits.MAX_SERIES_LENGTH) {
            throw new DataException("The series has " + values.length + " points; the limit is "
                    + Limits.MAX_SERIES_LENGTH + ". Aggregate it to a lower frequency, or use its recent part.");
        }
        if (!regressors.isEmpty() && regressors.length() != values.length) {
            throw new IllegalArgumentException("Regressors and values differ in length");
        }
        this.values = values;
        this.periods = periods;
        this.regressors = regressors;
    }

    /** A series with no season and no regressors. */
    public static TimeSeries of(double... values) {
        return new TimeSeries(finiteCopy(values), List.of(), Regressors.NONE);
    }

    private static double[] finiteCopy(double[] values) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            double size = Math.abs(values[i]);
            largest = size > largest ? size : largest;
            if (size > Limits.MAX_MAGNITUDE) {
                String what = Double.isInfinite(size) ? "infinite" : values[i] + ", too large to compute with";
                throw new DataException("Point " + (i + 1) + " of the series is " + what
                        + ". Correct it, or replace it with a missing value.");
            }
        }
        if (largest > 0 && largest < 1 / Limits.MAX_MAGNITUDE) {
            throw new DataException("No value of the series is beyond " + largest
                    + ", too small to compute with. Give it in a smaller unit.");
        }
        return values.clone();
    }

    /** Periods may be fractional. A period of 1 means no season and is dropped. */
    public TimeSeries withPeriods(double... seasonalPeriods) {
        return withPeriods(Arrays.stream(seasonalPeriods).boxed().toList());
    }

    public TimeSeries withPeriods(List<Double> seasonalPeriods) {
        for (double period : seasonalPeriods) {
            if (period != 1 && !(period >= 2 && period <= Limits.MAX_PERIOD)) {
                throw new DataException("A seasonal period of " + period + " cannot be used. Give 1 for no season, or"
                        + " the number of points in one cycle, from 2 to " + Limits.MAX_PERIOD + ".");
            }
        }
        List<Double> sorted = seasonalPeriods.stream()
                .filter(period -> period > 1)
                .distinct()
                .sorted()
                .toList();
        if (sorted.size() > Limits.MAX_PERIOD_COUNT) {
            throw new DataException(
                    sorted.size() + " seasonal periods are given; the limit is " + Limits.MAX_PERIOD_COUNT
                            + ". Give the length of each cycle once, such as 24 and 168 for hourly data.");
        }
        return new TimeSeries(values, sorted, regressors);
    }

    public TimeSeries withRegressors(Regressors replacement) {
        return new TimeSeries(values, periods, replacement);
    }

    /** Other values, with the same periods and regressors. */
    public TimeSeries withValues(double[] replacement) {
        return new TimeSeries(finiteCopy(replacement), periods, regressors);
    }

    public int length() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    /** A copy of the values. */
    public double[] values() {
        return values.clone();
    }

    /** The values that are not missing. */
    public double[] observed() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    public int observedCount() {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    public boolean hasGaps() {
        return observedCount() < values.length;
    }

    /** The seasonal periods, shortest first; empty for a series with no season. */
    public List<Double> periods() {
        return periods;
    }

    /** The shortest period, which single-season methods use; 1 for a series with no season. */
    public double period() {
        return periods.isEmpty() ? 1 : periods.get(0);
    }

    /** {@link #period()} to the nearest whole number. */
    public int wholePeriod() {
        return (int) Math.round(period());
    }

    public Regressors regressors() {
        return regressors;
    }

    public TimeSeries slice(int from, int to) {
        Objects.checkFromToIndex(from, to, values.length);
        return new TimeSeries(Arrays.copyOfRange(values, from, to), periods, regressors.slice(from, to));
    }

    /** This series followed directly by the later one. */
    public TimeSeries append(TimeSeries later) {
        return new TimeSeries(
                MathArrays.concatenate(values, later.values), periods, regressors.append(later.regressors));
    }
}
