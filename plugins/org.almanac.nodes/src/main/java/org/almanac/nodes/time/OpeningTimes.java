package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;
import static org.almanac.nodes.time.Moment.MINUTE;
import static org.almanac.nodes.time.Moment.WEEK;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The days or hours of the week at which a series has points.
 *
 * @param open ascending, in steps since Monday's midnight
 */
record OpeningTimes(long step, List<Integer> open) implements Slots {
    /** From the Monday before 1970 to its first day. */
    static final long SINCE_MONDAY = 3 * DAY;

    private static final double WEEKS_A_YEAR = 365.25 / 7;

    Frequency frequency() {
        return new Frequency(Frequency.Scale.CLOCK, step, new Timetable(Timetable.Kind.OPENING_TIMES, open));
    }

    @Override
    public long slot(long clock) {
        int found = Collections.binarySearch(open, (int) (Math.floorMod(clock + SINCE_MONDAY, WEEK) / step));
        return Math.floorDiv(clock + SINCE_MONDAY, WEEK) * open.size() + (found < 0 ? -found - 2 : found);
    }

    @Override
    public long clock(long slot) {
        return Math.floorDiv(slot, open.size()) * WEEK
                + open.get(Math.floorMod(slot, open.size())) * step
                - SINCE_MONDAY;
    }

    @Override
    public List<Double> periods() {
        double week = open.size();
        if (step == DAY) {
            return List.of(week, Math.rint(100 * week * WEEKS_A_YEAR) / 100);
        }
        int[] lengths =
                Arrays.stream(pointsByDay()).filter(n -> n > 0).distinct().toArray();
        if (lengths.length > 1 || lengths[0] == 1 || lengths[0] == week) {
            return List.of(week);
        }
        return step < 5 * MINUTE ? List.of((double) lengths[0]) : List.of((double) lengths[0], week);
    }

    /** The points that are left of a cycle that was counted with its closed times; other cycles stay as they are. */
    double withoutClosed(double period) {
        List<Double> own = periods();
        if (period * step == WEEK) {
            return open.size();
        } else if (period * step == DAY && step < DAY) {
            return own.get(0);
        }
        return step == DAY && Math.abs(period - 365) <= 1 ? own.get(1) : period;
    }

    private int[] pointsByDay() {
        int[] points = new int[7];
        open.forEach(place -> points[(int) (place * step / DAY)]++);
        return points;
    }

    @Override
    public String describe() {
        int[] points = pointsByDay();
        String closedDays = IntStream.range(0, 7)
                .filter(day -> points[day] == 0)
                .mapToObj(day -> DayOfWeek.of(day + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s")
                .collect(Collectors.joining(", "));
        long[] times = open.stream()
                .mapToLong(place -> place * step % DAY)
                .distinct()
                .sorted()
                .toArray();
        long days = Arrays.stream(points).filter(n -> n > 0).count();
        long span = times[times.length - 1] - times[0] + step;
        String hours = open.size() * step == days * DAY
                ? ""
                : open.size() * step == days * span
                        ? " from " + time(times[0]) + " to " + time(times[times.length - 1])
                        : " at " + open.size() + " times of the week";
        return new Frequency(Frequency.Scale.CLOCK, step).describe()
                + hours
                + (closedDays.isEmpty() ? "" : ", closed on " + closedDays);
    }

    private static LocalTime time(long millis) {
        return LocalTime.ofSecondOfDay(millis / 1000);
    }
}
