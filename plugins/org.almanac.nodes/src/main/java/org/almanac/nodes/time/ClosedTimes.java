package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;
import static org.almanac.nodes.time.Moment.MINUTE;
import static org.almanac.nodes.time.Moment.WEEK;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.time.Frequency.Scale;

/**
 * Takes the weekdays and hours that never have a row off a series' axis. They are those of the whole table, and those
 * of the series itself if it is otherwise well filled. Safe for concurrent use once all series are added.
 */
@Internal
public final class ClosedTimes {
    /** The latest rows tell enough, and bound the work. */
    private static final int MOST_TIMES = 100_000;

    private final BitSet minutesWithRows = new BitSet();
    private final Map<Long, BitSet> ofTableByStep = new ConcurrentHashMap<>();
    private long[] longest = {};

    ClosedTimes() {}

    void add(List<Moment> sorted) {
        for (Moment time : sorted) {
            minutesWithRows.set(Attendance.place(time.clock(), MINUTE));
        }
        if (Math.min(sorted.size(), MOST_TIMES) >= longest.length) {
            offer(latest(sorted));
        }
    }

    /** Of equally long series the later one counts, so that their order does not matter. */
    private void offer(long[] times) {
        if (times.length > longest.length || (times.length == longest.length && Arrays.compare(times, longest) > 0)) {
            longest = times;
        }
    }

    record Stored(byte[] minutesWithRows, long[] longest) {}

    Stored stored() {
        return new Stored(minutesWithRows.toByteArray(), longest);
    }

    void merge(Stored other) {
        minutesWithRows.or(BitSet.valueOf(other.minutesWithRows()));
        offer(other.longest());
    }

    private static long[] latest(List<Moment> sorted) {
        return sorted.subList(Math.max(0, sorted.size() - MOST_TIMES), sorted.size()).stream()
                .mapToLong(Moment::clock)
                .toArray();
    }

    /**
     * The axis without the closed times; the same axis if there are none.
     *
     * @param axis with its point 0 at the first of the times
     * @param sorted the points of that axis at which the series has rows
     */
    public TimeAxis leftOutOf(TimeAxis axis, List<Moment> sorted) {
        Frequency frequency = axis.frequency();
        boolean business = frequency.equals(Frequency.BUSINESS_DAILY);
        long step = (long) frequency.length();
        if (!(business || dividesDays(frequency))) {
            return axis;
        }
        BitSet closed = new BitSet();
        closed.or(ofTableByStep.computeIfAbsent(step, this::ofTable));
        if (axis.nearest(sorted.get(sorted.size() - 1)) >= sorted.size()) {
            Attendance own = new Attendance(latest(sorted), step);
            if (own.isWellFilled()) {
                closed.or(own.closed());
            }
        }
        if (business) {
            closed.set(5, 7);
        }
        int always = business ? 2 : 0;
        for (int i = 0; i < sorted.size() && !closed.isEmpty(); i++) {
            closed.clear(Attendance.place(sorted.get(i).clock(), step));
        }
        int places = (int) (WEEK / step);
        if (closed.cardinality() <= always || places - closed.cardinality() < 2 || clockGoesBack(sorted)) {
            return axis;
        }
        closed.flip(0, places);
        Frequency open = new OpeningTimes(step, closed.stream().boxed().toList()).frequency();
        return TimeAxis.startingAt(axis.moment(0), open, axis.spelling(), axis.type());
    }

    private static boolean dividesDays(Frequency frequency) {
        boolean byClock = frequency.scale() == Scale.CLOCK || frequency.scale() == Scale.ELAPSED;
        return byClock
                && frequency.timetable() == null
                && frequency.step() % MINUTE == 0
                && DAY % frequency.step() == 0;
    }

    /** The share of the points of that frequency at which the table is not closed. */
    public double openShare(Frequency frequency) {
        long step = frequency.step();
        return dividesDays(frequency)
                ? 1
                        - (double) ofTableByStep
                                        .computeIfAbsent(step, this::ofTable)
                                        .cardinality()
                                * step
                                / WEEK
                : 1;
    }

    /** Opening times go by the clock, which cannot tell the two hours apart that it shows when summer time ends. */
    private static boolean clockGoesBack(List<Moment> sorted) {
        for (int i = 1; i < sorted.size(); i++) {
            Moment earlier = sorted.get(i - 1);
            if (sorted.get(i).clock() <= earlier.clock() && sorted.get(i).instant() > earlier.instant()) {
                return true;
            }
        }
        return false;
    }

    private BitSet ofTable(long step) {
        BitSet closed = longest.length == 0 ? new BitSet() : new Attendance(longest, step).closed();
        minutesWithRows.stream().forEach(minute -> closed.clear((int) (minute * MINUTE / step)));
        return closed;
    }
}
