package org.almanac.core.internal.boosted;

import java.util.Arrays;
import org.almanac.core.internal.bounds.Returns;
import org.almanac.core.stats.Descriptive;

/**
 * The points before an origin, free of closures, the short cycle, the regressors and a ramp-up. All that follows works
 * with ratios, so a signed series is first lifted well above zero, where ratios act as differences do.
 */
final class Adjusted {
    private final Track track;
    private final Peers peers;
    private final int from;
    private final double lift;
    private final double typicalChange;
    private final Closures closures;
    private final Pattern pattern;
    private final double[] values;
    private final double[] ratios;

    Adjusted(Track track, Peers peers, int origin, int window) {
        this.track = track;
        this.peers = peers;
        from = Math.max(0, origin - window);
        values = Arrays.copyOfRange(track.values(), from, origin);
        typicalChange = meanChange(values, track.cycles().shortCycle());
        lift = Returns.areFew(values) ? 0 : liftOf(values);
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] + lift < 0 ? 0 : values[i] + lift;
        }
        closures = new Closures(track, values, from);
        for (int i = 0; i < values.length; i++) {
            values[i] = closures.isShut(from + i) ? Double.NaN : values[i];
        }
        pattern = new Pattern(track, values, from, peers.phases());
        for (int i = 0; i < values.length; i++) {
            double factor = factor(from + i);
            // Dividing by next to nothing would turn noise into a level.
            values[i] = factor > 4 * Pattern.SMALLEST_FACTOR ? values[i] / factor : Double.NaN;
        }
        double cycle = track.cycles().longCycle();
        ratios = Moving.centredMean(values, cycle > 0 ? (int) Math.round(cycle) : 13);
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = ratios[i] > 0 ? values[i] / ratios[i] : Double.NaN;
        }
    }

    private static double liftOf(double[] values) {
        double lowest = Descriptive.min(values);
        double range = Descriptive.max(values) - lowest;
        return (range > 0 ? range : -lowest) - lowest;
    }

    private static double meanChange(double[] values, int lag) {
        double sum = 0;
        int count = 0;
        for (int i = lag; i < values.length; i++) {
            double change = Math.abs(values[i] - values[i - lag]);
            if (!Double.isNaN(change)) {
                sum += change;
                count++;
            }
        }
        return sum / count;
    }

    /** What was taken out of the row, apart from a closure. */
    double factor(int row) {
        return pattern.cycleFactor(row) * pattern.effect(row) * peers.ramp(track.time(row));
    }

    boolean isShut(int row) {
        return closures.isShut(row);
    }

    Track track() {
        return track;
    }

    Pattern pattern() {
        return pattern;
    }

    /** The row of the first value. */
    int from() {
        return from;
    }

    int origin() {
        return from + values.length;
    }

    /** What was added to every value; 0 unless the series is signed. */
    double lift() {
        return lift;
    }

    /** The mean absolute change from one short cycle to the next, before adjusting; NaN if there is none. */
    double typicalChange() {
        return typicalChange;
    }

    double[] values() {
        return values;
    }

    /** Each value over the mean of the long cycle around it. */
    double[] ratios() {
        return ratios;
    }
}
