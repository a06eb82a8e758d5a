package org.almanac.nodes.text;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spacing;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/** How one way of reading fares on a column: where it first fails, and how regular the days are that it yields. */
final class Trial {
    private static final int MOST_DAYS = 20_000;

    private final NavigableSet<Long> days = new TreeSet<>();
    private long hits;
    private long misses;
    private long firstMissRow = Long.MAX_VALUE;
    private Object firstMiss = "";
    private long fingerprint;

    void add(@Nullable Moment moment, Object cell, long row) {
        if (moment != null) {
            hits++;
            fingerprint = 1_000_003 * fingerprint + moment.clock();
            if (days.size() < MOST_DAYS) {
                days.add(moment.epochDay());
            }
        } else if (misses++ == 0) {
            firstMissRow = row;
            firstMiss = cell;
        }
    }

    boolean readsAll() {
        return misses == 0;
    }

    double shareRead() {
        return (double) hits / (hits + misses);
    }

    long firstMissRow() {
        return firstMissRow;
    }

    Object firstMiss() {
        return firstMiss;
    }

    boolean agreesWith(Trial other) {
        return fingerprint == other.fingerprint && days.equals(other.days);
    }

    /** Whether it yields months, quarters or years. */
    boolean isMonthly() {
        return frequency(moments()).scale() == Frequency.Scale.MONTH;
    }

    /** The share of its own grid that the days fill: 1 for a regular series without gaps. */
    double density() {
        List<Moment> moments = moments();
        if (moments.isEmpty()) {
            return 0;
        }
        Frequency frequency = frequency(moments);
        long ticks = frequency.tick(moments.get(moments.size() - 1)) - frequency.tick(moments.get(0));
        return Math.min(1, moments.size() / (1 + (double) ticks / frequency.stride()));
    }

    private List<Moment> moments() {
        return days.stream().map(day -> Moment.at(day * Moment.DAY)).toList();
    }

    private static Frequency frequency(List<Moment> moments) {
        return new Spacing(Spelling.DATE).add(moments).frequency().orElse(Frequency.DAILY);
    }
}
