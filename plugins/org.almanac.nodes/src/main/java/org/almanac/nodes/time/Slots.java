package org.almanac.nodes.time;

import java.util.List;

/** Numbers the points of a {@link Timetable} one after the other. Times are on the local clock. */
interface Slots {
    /** The last point at or before the time. */
    long slot(long clock);

    /** The time that labels the point. */
    long clock(long slot);

    /** When the point's period begins. */
    default long start(long slot) {
        return clock(slot);
    }

    /** The point whose period holds the time. */
    default long holding(long clock) {
        long slot = slot(clock);
        while (start(slot + 1) <= clock) {
            slot++;
        }
        while (start(slot) > clock) {
            slot--;
        }
        return slot;
    }

    /** The cycles of the calendar in points, shortest first. */
    List<Double> periods();

    String describe();
}
