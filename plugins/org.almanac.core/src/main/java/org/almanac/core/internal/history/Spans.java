package org.almanac.core.internal.history;

import java.util.List;

/**
 * The lengths of time that a planner thinks in, in points, as far as a series' periods tell them.
 *
 * @param week the short cycle, such as 7 for days or 24 for hours; 1 for none
 * @param cycle the longest cycle, mostly the year; 0 for none
 */
record Spans(int week, double cycle) {
    private static final int SHORTEST_STOP = 4;
    private static final double TWO_MONTHS = 1 / 6.5;

    static Spans of(List<Double> periods) {
        if (periods.isEmpty()) {
            return new Spans(1, 0);
        }
        double first = periods.get(0);
        double last = periods.get(periods.size() - 1);
        if (periods.size() == 1 && (first == 5 || first == 6 || first == 7)) {
            return new Spans((int) first, first * 365.25 / 7);
        }
        return new Spans(periods.size() > 1 && first == Math.rint(first) ? (int) first : 1, last);
    }

    int wholeCycle() {
        return (int) Math.round(cycle);
    }

    /** The number of zeros from which a product has stopped: two quarters, four months, eight weeks or 28 days. */
    int stop() {
        if (week == 1 && cycle > 0 && cycle <= 4) {
            return 2;
        }
        return week > 1 ? SHORTEST_STOP * week : (int) Math.max(SHORTEST_STOP, Math.round(cycle * TWO_MONTHS));
    }

    /** The longest stretch that counts as an episode, and not as a level of its own. */
    int episode() {
        return week > 1 ? stop() : Math.max(5, (int) Math.min(60, cycle / 4));
    }

    boolean isDaily() {
        return week >= 5 && week <= 7 && Math.abs(cycle / week - 52.18) < 0.3;
    }

    boolean isWeekly() {
        return week == 1 && Math.abs(cycle - 52.18) < 0.3;
    }

    /** The distances at which a peak is the same one as in the cycle before. */
    int[] sameTime() {
        int whole = (int) cycle;
        if (isDaily()) {
            return new int[] {whole, whole + 1, 52 * week, 53 * week};
        } else if (isWeekly()) {
            return new int[] {52, 53, 51};
        }
        return cycle == 0 ? new int[0] : whole == cycle ? new int[] {whole} : new int[] {whole, whole + 1};
    }

    /** The distances from a day of one month to the same day of the next. */
    int[] month() {
        if (isDaily()) {
            int days = (int) (cycle / 12);
            return new int[] {days, days + 1, days - 1, days - 2, days + 2};
        }
        return isWeekly() ? new int[] {4, 5} : new int[0];
    }

    /** The distances from one Easter to the next. */
    int[] movingFeast() {
        return isDaily() || isWeekly() ? new int[] {50 * week, 51 * week, 54 * week, 55 * week} : new int[0];
    }
}
