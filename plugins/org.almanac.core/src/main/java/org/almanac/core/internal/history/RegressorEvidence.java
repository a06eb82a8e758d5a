package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.series.Regressors;
import org.almanac.core.stats.Descriptive;

/** What a series' regressors can account for. It errs on their side, as the models estimate their effects later. */
final class RegressorEvidence {
    private static final double CLOSED_SHARE = 0.8;
    private static final double UNUSUAL = 2;
    private static final int FEWEST_FOR_EFFECT = 3;

    private final Regressors regressors;

    /** For each regressor that mostly has one value, such as a promotion or a holiday, the points where it has not. */
    private final List<int[]> events = new ArrayList<>();

    private final List<Integer> continuous = new ArrayList<>();
    private final CalendarDays calendar;
    private final int length;

    RegressorEvidence(Regressors all, int length) {
        this.length = length;
        regressors = CalendarColumn.without(all);
        calendar = new CalendarDays(all);
        int[] points = new int[regressors.isEmpty() ? 0 : length];
        for (int j = 0; j < regressors.count(); j++) {
            double[] column = regressors.column(j);
            double usual = majority(column);
            int count = 0;
            for (int t = 0; t < length; t++) {
                if (column[t] != usual && !Double.isNaN(column[t])) {
                    points[count++] = t;
                }
            }
            if (2 * count > length) {
                continuous.add(j);
            } else if (count > 0) {
                events.add(Arrays.copyOf(points, count));
            }
        }
    }

    /** The value that more than half have, if there is one (Boyer and Moore's vote). */
    private static double majority(double[] column) {
        double leader = 0;
        int lead = 0;
        for (double value : column) {
            if (!Double.isNaN(value)) {
                leader = lead == 0 ? value : leader;
                lead += value == leader ? 1 : -1;
            }
        }
        return leader;
    }

    /** Marks the zeros on holidays, and at events that mostly come with one, such as open = 0. */
    void markClosed(double[] values, boolean[] closed) {
        for (int t = 0; t < length; t++) {
            closed[t] |= values[t] <= 0 && calendar.fallsOn(t);
        }
        List<int[]> states = new ArrayList<>(events);
        for (int j = 0; j < regressors.count(); j++) {
            double[] column = regressors.column(j);
            int[] off = IntStream.range(0, length).filter(t -> column[t] == 0).toArray();
            if (off.length < length) {
                states.add(off);
            }
        }
        for (int[] points : states) {
            int zeros = 0;
            int seen = 0;
            for (int t : points) {
                zeros += values[t] <= 0 ? 1 : 0;
                seen += Double.isNaN(values[t]) ? 0 : 1;
            }
            for (int i = 0; zeros >= CLOSED_SHARE * seen && i < points.length; i++) {
                closed[points[i]] |= values[points[i]] <= 0;
            }
        }
    }

    /** The sum of the events' median effects on the deviations, which are differences or logs of ratios. */
    double[] effects(double[] deviations) {
        double[] effects = new double[deviations.length];
        for (int[] points : events) {
            double[] during = new double[points.length];
            Arrays.setAll(during, i -> deviations[points[i]] - effects[points[i]]);
            if (Descriptive.count(during) >= FEWEST_FOR_EFFECT) {
                double effect = Descriptive.median(during);
                if (points.length > deviations.length / 10) {
                    // So frequent an event has pulled the level towards it.
                    double[] outside = new double[deviations.length];
                    Arrays.setAll(outside, t -> deviations[t] - effects[t]);
                    Arrays.stream(points).forEach(t -> outside[t] = Double.NaN);
                    double rest = Descriptive.median(outside);
                    effect -= Double.isNaN(rest) ? 0 : rest;
                }
                for (int t : points) {
                    effects[t] += effect;
                }
            }
        }
        return effects;
    }

    boolean hasEvents() {
        return !events.isEmpty();
    }

    /** A gross excursion is explained only by an event that is too rare to have a known effect. */
    boolean explains(Excursion one, Baseline plain, boolean gross) {
        return explainsByOwn(one, gross) || calendar.explains(one, plain);
    }

    /** The same, without the holidays that are part of the season anyway. */
    boolean explainsBeyondSeason(Excursion one, Baseline plain) {
        return explainsByOwn(one, false) || (!calendar.isCoarse() && calendar.explains(one, plain));
    }

    private boolean explainsByOwn(Excursion one, boolean gross) {
        for (int[] points : events) {
            int inside = countIn(points, one.from(), one.to());
            if (2 * inside >= one.length() && (!gross || points.length - inside < FEWEST_FOR_EFFECT - 1)) {
                return true;
            }
        }
        int from = one.from() - Math.max(3, one.length());
        double unusual = gross ? 2 * UNUSUAL : UNUSUAL;
        return continuous.stream().anyMatch(j -> differs(j, from, one.from(), one.to() + 1, unusual));
    }

    /** Whether a holiday, or an event that is not frequent, falls on the point. */
    boolean isSpecial(int t) {
        return calendar.fallsOn(t)
                || events.stream().anyMatch(points -> 10 * points.length < length && countIn(points, t, t) > 0);
    }

    /** Whether a regressor takes a lasting step at the point. */
    boolean stepsAt(int t, int reach) {
        int from = Math.max(0, t - reach);
        int to = Math.min(length, t + reach);
        for (int[] points : events) {
            double before = (double) countIn(points, from, t - 1) / (t - from);
            if (Math.abs((double) countIn(points, t, to - 1) / (to - t) - before) > 0.6) {
                return true;
            }
        }
        return continuous.stream().anyMatch(j -> differs(j, from, t, to, UNUSUAL));
    }

    private static int countIn(int[] points, int from, int to) {
        int first = Arrays.binarySearch(points, from);
        int end = Arrays.binarySearch(points, to + 1);
        return (end < 0 ? -end - 1 : end) - (first < 0 ? -first - 1 : first);
    }

    /** Whether a regressor's mean changes at a point by more than it usually does from one point to the next. */
    private boolean differs(int regressor, int from, int at, int to, double times) {
        double[] column = regressors.column(regressor);
        double[] steps = new double[column.length - 1];
        Arrays.setAll(steps, t -> Math.abs(column[t + 1] - column[t]));
        double after = Descriptive.mean(Arrays.copyOfRange(column, at, to));
        double before = Descriptive.mean(
                at > 0
                        ? Arrays.copyOfRange(column, Math.max(0, from), at)
                        : Arrays.copyOfRange(column, Math.min(to, column.length - 1), column.length));
        // A regressor that only counts time changes by that much between any two stretches.
        double drift = Math.abs(column[column.length - 1] - column[0]) / steps.length * (to - from) / 2;
        return Math.abs(after - before) > times * Descriptive.mean(steps) + (Double.isNaN(drift) ? 0 : drift);
    }
}
