package org.almanac.nodes.internal.forecasts;

import org.almanac.nodes.time.Moment;

/**
 * The stretch of time that one row of a forecast stands for.
 *
 * @param label the time in the row
 * @param start its first moment, on the scale of {@link PeriodGrid#position}
 * @param end the first moment after it
 * @param anchor the time on the local clock that decides to which month or year it counts
 */
public record Period(Moment label, long start, long end, long anchor, String text) implements Comparable<Period> {
    @Override
    public int compareTo(Period other) {
        return Long.compare(label.instant(), other.label.instant());
    }

    /** As in "2025-01 to 2025-03". */
    public String upTo(Period last) {
        return compareTo(last) == 0 ? text : text + " to " + last.text;
    }
}
