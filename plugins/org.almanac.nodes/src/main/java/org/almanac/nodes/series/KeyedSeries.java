package org.almanac.nodes.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.almanac.core.gaps.GapFilling;
import org.almanac.core.internal.Internal;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.internal.calendar.SeriesCalendar;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.TimeAxis;

/** One series of a table, on its grid. Immutable. */
public final class KeyedSeries {
    private final Row key;
    private final String label;
    private final TimeAxis axis;
    private final long commonStart;
    private final TimeSeries series;
    private final BitSet filled;
    private final GapFilling filling;
    private final Optional<SeriesCalendar> calendar;

    KeyedSeries(
            Row key,
            String label,
            TimeAxis axis,
            long commonStart,
            TimeSeries series,
            BitSet filled,
            GapFilling filling) {
        this(key, label, axis, commonStart, series, filled, filling, Optional.empty());
    }

    private KeyedSeries(
            Row key,
            String label,
            TimeAxis axis,
            long commonStart,
            TimeSeries series,
            BitSet filled,
            GapFilling filling,
            Optional<SeriesCalendar> calendar) {
        this.key = key;
        this.label = label;
        this.axis = axis;
        this.commonStart = commonStart;
        this.series = series;
        this.filled = filled;
        this.filling = filling;
        this.calendar = calendar;
    }

    KeyedSeries with(SeriesCalendar own) {
        return new KeyedSeries(
                key, label, axis, commonStart, own.addTo(series, axis, 0), filled, filling, Optional.of(own));
    }

    /** What gave the calendar's columns among the regressors; empty if there are none. */
    @Internal
    public Optional<SeriesCalendar> calendar() {
        return calendar;
    }

    /**
     * The place of point 0 in a count of points that all series of the table share. Where closed times are left out, it
     * is the last point that has its true place.
     */
    @Internal
    public long commonStart() {
        return commonStart;
    }

    public Row key() {
        return key;
    }

    public String label() {
        return label;
    }

    public TimeAxis axis() {
        return axis;
    }

    /** With its periods and regressors; NaN at gaps. */
    public TimeSeries series() {
        return series;
    }

    /** Whether Series Builder filled this point. */
    public boolean isFilled(int t) {
        return filled.get(t);
    }

    /** The values that were really observed: NaN at filled points, unless those were filled with zero. */
    public double[] actuals() {
        double[] actuals = series.values();
        if (filling.isEstimate()) {
            filled.stream().forEach(t -> actuals[t] = Double.NaN);
        }
        return actuals;
    }

    /** The first points as they could have been known then: those that were filled are filled from these alone. */
    public TimeSeries knownUpTo(int end) {
        TimeSeries known = series.slice(0, end);
        int firstFilled = filled.nextSetBit(0);
        if (firstFilled < 0 || firstFilled >= end || end == series.length() || !filling.looksAhead()) {
            return known;
        }
        double[] refilled = filling.fill(known.withValues(Arrays.copyOf(actuals(), end)));
        double[] values = known.values();
        filled.stream().filter(t -> t < end).forEach(t -> values[t] = refilled[t]);
        return known.withValues(values);
    }
}
