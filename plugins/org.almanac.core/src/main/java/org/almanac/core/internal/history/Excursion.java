package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.stats.Descriptive;

/**
 * A stretch of values on one side of the level, and clearly away from it.
 *
 * @param to the last point, included
 * @param sign 1 above the level, -1 below
 * @param score how far away, in standard deviations; a little more for several points, and for a deep slump
 * @param ratio how many times larger or smaller than usual; NaN where effects are differences
 */
record Excursion(int from, int to, int sign, double score, double ratio) {
    /** The score from which a value is looked at. */
    static final double NOTICED = 2.5;

    private static final double CLEARLY_PART = 3.5;
    private static final double LENGTH_POWER = 0.15;
    private static final double LARGE_RATIO = 3;
    private static final double LARGE_WEIGHT = 1.2;
    private static final int NEARBY = 12;
    private static final double NEARBY_ALLOWANCE = 1.5;

    /** In order of time. */
    static List<Excursion> all(Baseline baseline) {
        double[] scores = new double[baseline.adjusted.length];
        Arrays.setAll(scores, baseline::score);
        List<Excursion> found = new ArrayList<>();
        int free = 0;
        for (int t = 0; t < scores.length; t++) {
            if (Math.abs(scores[t]) >= NOTICED) {
                int sign = scores[t] > 0 ? 1 : -1;
                int top = t;
                while (top + 1 < scores.length && sign * scores[top + 1] > sign * scores[top]) {
                    top++;
                }
                for (int i = edge(scores, top, 1, scores.length - 1); i > top; i--) {
                    top = sign * scores[i] > 3 * sign * scores[top] ? i : top;
                }
                int from = edge(scores, top, -1, free);
                t = edge(scores, top, 1, scores.length - 1);
                found.add(of(baseline, scores, from, t, sign));
                free = t + 1;
            }
        }
        return found;
    }

    /** How far the stretch reaches. After two points it may pass over one that is only a little out. */
    private static int edge(double[] scores, int top, int step, int limit) {
        int sign = scores[top] > 0 ? 1 : -1;
        double peak = sign * scores[top];
        int edge = top;
        int weak = 0;
        for (int t = top + step; step * t <= step * limit && weak < 2; t += step) {
            double score = sign * scores[t];
            // An episode may fade out, but a typing error takes no neighbour with it.
            double least = Math.max(CLEARLY_PART, peak / (edge == top ? 3 : 10));
            if (score >= Math.max(2, Math.min(peak / 2, least))) {
                peak = Math.max(peak, score);
                edge = t;
                weak = 0;
            } else if (!Double.isNaN(score)) {
                weak += edge != top && score > 0.5 ? 1 : 2;
            } else if (Math.abs(t - edge) > 2) {
                break;
            }
        }
        return edge;
    }

    private static Excursion of(Baseline baseline, double[] scores, int from, int to, int sign) {
        double sum = 0;
        double values = 0;
        double levels = 0;
        int count = 0;
        for (int t = from; t <= to; t++) {
            if (!Double.isNaN(scores[t])) {
                sum += sign * scores[t];
                values += baseline.adjusted[t];
                levels += baseline.level[t];
                count++;
            }
        }
        double score = sum / count;
        if (score > CLEARLY_PART) {
            // Scatter is not the same at all times and levels.
            double nearby = nearbyNoise(baseline.adjusted, from, to);
            score = Math.min(score, Math.max(NOTICED, NEARBY_ALLOWANCE * score * baseline.noise(from) / nearby));
        }
        double ratio = sign > 0 ? values / Math.max(0, levels) : levels / Math.max(0, values);
        double several = Math.pow(Math.min(count, 6), LENGTH_POWER);
        double large = baseline.proportional && sign < 0 && count > 1 && ratio >= LARGE_RATIO ? LARGE_WEIGHT : 1;
        return new Excursion(from, to, sign, score * several * large, baseline.proportional ? ratio : Double.NaN);
    }

    private static double nearbyNoise(double[] adjusted, int from, int to) {
        int first = Math.max(1, from - NEARBY);
        double[] changes = new double[Math.min(adjusted.length, to + NEARBY + 2) - first];
        Arrays.setAll(
                changes,
                i -> first + i >= from && first + i <= to + 1
                        ? Double.NaN
                        : Math.abs(adjusted[first + i] - adjusted[first + i - 1]));
        double typical = Descriptive.median(changes) * Descriptive.MAD_TO_SIGMA / Math.sqrt(2);
        return typical > 0 ? typical : Double.MIN_NORMAL;
    }

    int length() {
        return to - from + 1;
    }

    /** The mean distance from the level, in the stretch's direction, of the points that lie {@code lag} later. */
    double distance(Baseline baseline, int lag) {
        double sum = 0;
        int count = 0;
        for (int t = Math.max(0, from + lag); t <= to + lag && t < baseline.level.length; t++) {
            if (!Double.isNaN(baseline.adjusted[t])) {
                sum += baseline.onScale(baseline.adjusted[t]) - baseline.onScale(baseline.level[t]);
                count++;
            }
        }
        return sign * sum / count;
    }

    /** The mean usual value, on the user's scale. */
    double expected(Baseline baseline) {
        double sum = 0;
        for (int t = from; t <= to; t++) {
            sum += baseline.expected(t);
        }
        return sum / length();
    }
}
