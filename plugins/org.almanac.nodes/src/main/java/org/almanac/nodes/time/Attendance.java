package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;
import static org.almanac.nodes.time.Moment.WEEK;
import static org.almanac.nodes.time.OpeningTimes.SINCE_MONDAY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** How often one series has a row at each place of the week, and where chance cannot explain that it never has. */
final class Attendance {
    /** The risk that any place of a series is taken for closed although its rows are missing at random. */
    private static final double RISK = 0.01;

    /** Two Mondays in a row can be holidays. */
    private static final int FEWEST_CHANCES = 3;

    private static final double WELL_FILLED = 0.75;

    private final int perDay;
    private final Tally places;
    private final Tally weekdays;

    /** For each place in a cycle, how often it came round and how often it had a row. */
    private static final class Tally {
        private final long[] chances;
        private final long[] hits;

        Tally(int places) {
            chances = new long[places];
            hits = new long[places];
        }

        static Tally of(long[] clocks, long step) {
            Tally tally = new Tally((int) (WEEK / step));
            int count = tally.hits.length;
            long first = Math.floorDiv(clocks[0] + SINCE_MONDAY, step);
            long last = first - 1;
            for (long clock : clocks) {
                long point = Math.floorDiv(clock + SINCE_MONDAY, step);
                if (point > last) {
                    tally.hits[Math.floorMod(point, count)]++;
                    last = point;
                }
            }
            for (int place = 0; place < count; place++) {
                tally.chances[place] = Math.floorDiv(last - place, count) - Math.floorDiv(first - 1 - place, count);
            }
            return tally;
        }

        /** By the rule of succession, among the places that ever have a row. */
        double missRate() {
            long open = IntStream.range(0, hits.length)
                    .mapToLong(place -> hits[place] > 0 ? chances[place] : 0)
                    .sum();
            return (open - Arrays.stream(hits).sum() + 1.0) / (open + 2);
        }

        IntStream closed() {
            double needed = Math.max(FEWEST_CHANCES, Math.log(RISK / hits.length) / Math.log(missRate()));
            return IntStream.range(0, hits.length).filter(place -> hits[place] == 0 && chances[place] >= needed);
        }
    }

    /** @param clocks ascending, and at least one */
    Attendance(long[] clocks, long step) {
        perDay = (int) (DAY / step);
        places = Tally.of(clocks, step);
        weekdays = step == DAY ? places : Tally.of(clocks, DAY);
    }

    /** In steps since Monday's midnight. */
    static int place(long clock, long step) {
        return (int) (Math.floorMod(clock + SINCE_MONDAY, WEEK) / step);
    }

    boolean isWellFilled() {
        return places.missRate() <= 1 - WELL_FILLED;
    }

    /** Whole weekdays and times of every day show sooner than single places, such as Saturday afternoon, do. */
    BitSet closed() {
        BitSet closed = new BitSet();
        places.closed().forEach(closed::set);
        weekdays.closed().forEach(day -> closed.set(day * perDay, (day + 1) * perDay));
        Tally times = new Tally(perDay);
        for (int place = 0; place < 7 * perDay; place++) {
            if (weekdays.hits[place / perDay] > 0) {
                times.chances[place % perDay] += places.chances[place];
                times.hits[place % perDay] += places.hits[place];
            }
        }
        times.closed().forEach(time -> IntStream.range(0, 7).forEach(day -> closed.set(day * perDay + time)));
        return closed;
    }
}
