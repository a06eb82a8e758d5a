package org.almanac.core.internal.boosted;

import java.util.List;

/**
 * The two seasons that the model follows, and the lengths that follow from them.
 *
 * @param shortCycle such as the week of daily data; 1 where there is only one season
 * @param longCycle such as the year; 0 where there is no season
 */
public record Cycles(int shortCycle, double longCycle) {
    /** A week of five-minute points. Each forecast reads several long cycles, so longer ones cost too much. */
    static final double LONGEST = 2100;

    private static final double USUAL_WINDOW = 1500;
    private static final int SHORTEST_WINDOW = 200;
    private static final int MOST_CYCLES = 8;

    static Cycles of(List<Double> periods) {
        // Holidays come back with the year, even where the user named only the week.
        if (periods.equals(List.of(7.0))) {
            return new Cycles(7, 365.25);
        }
        List<Double> usable =
                periods.stream().filter(period -> period <= LONGEST).toList();
        return usable.isEmpty()
                ? new Cycles(1, 0)
                : new Cycles(usable.size() > 1 ? (int) Math.round(usable.get(0)) : 1, usable.get(usable.size() - 1));
    }

    /** How many earlier long cycles are compared. */
    int remembered() {
        return longCycle == 0 ? 0 : (int) Math.max(2, Math.min(MOST_CYCLES, USUAL_WINDOW / longCycle));
    }

    /** The points before an origin that a forecast reads. */
    int window() {
        return (int) Math.max(SHORTEST_WINDOW, longCycle * (remembered() + 0.25));
    }

    /** The lengths of the rolling means, shortest first: 1, 3, 7, 26, 98 and 365 for daily data. */
    int[] levelLengths() {
        double shortest = Math.max(3, shortCycle);
        double longest = Math.max(longCycle, shortCycle > 1 ? 28 * shortCycle : 24);
        double ratio = StrictMath.cbrt(longest / shortest);
        return new int[] {
            1,
            shortCycle > 3 ? 3 : 2,
            (int) shortest,
            (int) Math.round(shortest * ratio),
            (int) Math.round(shortest * ratio * ratio),
            (int) Math.round(longest)
        };
    }

    /** The width over which a long cycle's pattern is smoothed. */
    int smoothing() {
        return shortCycle > 1 ? 2 * shortCycle + 1 : longCycle > 20 ? 5 : 3;
    }

    /** How long a new product is taken to ramp up. */
    int rampLength() {
        return (int) Math.min(120, Math.max(6, longCycle / 4));
    }

    /** Seven weeks of days, a week of hours, half a year of weeks, a year of months. */
    int usualHorizon() {
        return shortCycle > 1 ? (int) Math.min(longCycle, 7 * shortCycle) : (int) Math.max(12, longCycle / 2);
    }

    int phase(long time) {
        return Math.floorMod(time, shortCycle);
    }
}
