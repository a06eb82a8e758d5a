package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Whether a peak or a dip shows in other cycles too. */
final class Recurrence {
    /** The share of a peak that another must reach to be the same one; in logs, where effects are ratios. */
    private static final double ALIKE = 0.45;

    /** A feast that moves has more places to be matched by chance. */
    private static final double MUCH_ALIKE = 0.65;

    private static final double NOTICEABLE = 1.5;

    private final Baseline plain;
    private final Spans spans;

    Recurrence(Baseline plain, Spans spans) {
        this.plain = plain;
        this.spans = spans;
    }

    /** The lags at which the cycles before it, and then those after it, show the same without a break. */
    List<Integer> matches(Excursion peak) {
        List<Integer> lags = new ArrayList<>();
        for (int direction = -1; direction <= 1; direction += 2) {
            int lag = best(peak, 0, direction, spans.sameTime(), ALIKE);
            for (; lag != 0; lag = best(peak, lag, direction, spans.sameTime(), ALIKE)) {
                lags.add(lag);
            }
        }
        return lags;
    }

    /** Which of the lags, counted on from an offset, best shows the same; 0 if none does. */
    private int best(Excursion peak, int offset, int direction, int[] lags, double share) {
        double own = peak.distance(plain, 0);
        double usual = plain.noiseOnScale(peak.from());
        double best = Math.max(share * own, NOTICEABLE * usual / Math.sqrt(Math.min(4, peak.length())));
        int found = 0;
        for (int lag : lags) {
            double distance = peak.distance(plain, offset + direction * lag);
            // The likelier lags come first.
            if (own > 0
                    && distance > best
                    && distance < own / ALIKE / ALIKE
                    && isAsLong(peak, offset + direction * lag, own)) {
                best = 1.2 * distance;
                found = offset + direction * lag;
            }
        }
        return found;
    }

    /** A short, high rush has the same mean as a long, lower step, but is not the same thing. */
    private boolean isAsLong(Excursion peak, int lag, double height) {
        int alike = 0;
        int seen = 0;
        for (int t = peak.from(); t <= peak.to(); t++) {
            double distance = new Excursion(t, t, peak.sign(), 0, 0).distance(plain, lag);
            seen += Double.isNaN(distance) ? 0 : 1;
            alike += distance > height / 3 ? 1 : 0;
        }
        return seen < 5 || 3 * alike > 2 * seen;
    }

    /** In how many cycles in a row it shows. Two do not count if later cycles were without it. */
    int cycles(Excursion peak) {
        int count = 1;
        int last = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            last = 0;
            for (int lag = next(peak, 0, direction); lag != 0 && count < 4; lag = next(peak, lag, direction)) {
                count++;
                last = lag;
            }
        }
        boolean lapsed = !Double.isNaN(peak.distance(plain, last + spans.wholeCycle()));
        return count == 2 && lapsed && !spans.isDaily() ? 1 : count;
    }

    private int next(Excursion peak, int offset, int direction) {
        int lag = best(peak, offset, direction, spans.sameTime(), ALIKE);
        return lag != 0 || peak.length() > 2 * spans.week()
                ? lag
                : best(peak, offset, direction, spans.movingFeast(), MUCH_ALIKE);
    }

    /** Whether it comes month after month, as a pay day does. */
    boolean isMonthly(Excursion peak) {
        int[] lags = spans.month();
        int count = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            int lag = best(peak, 0, direction, lags, ALIKE);
            for (; lag != 0 && count < 3; lag = best(peak, lag, direction, lags, ALIKE)) {
                count++;
            }
        }
        return count
                >= Math.min(
                        3,
                        Math.max(
                                2,
                                plain.level.length / Arrays.stream(lags).max().orElse(1) - 1));
    }
}
