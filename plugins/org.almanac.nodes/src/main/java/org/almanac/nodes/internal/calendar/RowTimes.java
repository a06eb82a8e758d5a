package org.almanac.nodes.internal.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;

/** The time that each of some points stands for, on the local clock. */
final class RowTimes {
    private static final int LAST_DAY_OF_MONTH = 31;

    private final long[] starts;
    private final long[] ends;

    RowTimes(TimeAxis axis, int from, int count) {
        starts = new long[count];
        ends = new long[count];
        long length = (long) axis.frequency().length();
        for (int row = 0; row < count; row++) {
            starts[row] = start(axis, from + row);
            // A business day does not last until Monday.
            ends[row] = length <= Moment.DAY ? starts[row] + length : start(axis, from + row + 1L);
        }
    }

    /** Months are whole months whatever day labels them, and a month's last day labels the period that it ends. */
    static long start(TimeAxis axis, long point) {
        Moment moment = axis.moment(point);
        Frequency frequency = axis.frequency();
        if (frequency.scale() == Frequency.Scale.MONTH) {
            long earlier = axis.dayOfMonth() == LAST_DAY_OF_MONTH ? frequency.step() - 1 : 0;
            return Moment.of(moment.date().withDayOfMonth(1).minusMonths(earlier))
                    .clock();
        }
        long start = axis.periodStart(point);
        return frequency.length() >= Moment.DAY ? day(start) * Moment.DAY : start;
    }

    static int day(long clock) {
        return (int) Math.floorDiv(clock, Moment.DAY);
    }

    int count() {
        return starts.length;
    }

    int firstDay(int row) {
        return day(starts[row]);
    }

    /** A row of under a day has the day on which it starts. */
    int lastDay(int row) {
        return ends[row] - starts[row] < Moment.DAY ? firstDay(row) : day(ends[row] - 1);
    }

    LocalDate date(int row) {
        return LocalDate.ofEpochDay(firstDay(row));
    }

    double days(int row) {
        return (double) (ends[row] - starts[row]) / Moment.DAY;
    }

    /** How much of the row lies in the stretch, from 0 to 1. */
    double share(int row, Event.Stretch stretch) {
        long covered = Math.min(ends[row], stretch.to()) - Math.max(starts[row], stretch.from());
        return (double) Math.max(0, covered) / (ends[row] - starts[row]);
    }

    /** The first row that reaches this day or lies after it; the count if none does. */
    int firstReaching(int day) {
        int found = Arrays.binarySearch(ends, day * Moment.DAY + 1);
        return found < 0 ? -found - 1 : found;
    }
}
