package org.almanac.core.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.series.TimeSeries;

/**
 * What was read from a series, as a wrapper for any model: fit it to {@link #apply}, and pass what it gives through
 * {@link #restore}. Points are counted from the start of the series that was read, and go on into the future.
 *
 * @param start the first point that models should use
 * @param signed whether negative values are the series' nature, and not just a few returns or codes
 * @param findings in order of time
 * @param shifts in order of time
 * @param factors what is divided out; the first that holds a point counts
 * @param doubts by how much a future value would differ if weak evidence was read wrongly
 */
public record History(
        int start,
        Demand demand,
        boolean signed,
        List<Finding> findings,
        List<Shift> shifts,
        List<Stretch> factors,
        List<Stretch> doubts) {
    /** Changes nothing. */
    public static final History NONE = new History(0, Demand.REGULAR, true, List.of(), List.of(), List.of(), List.of());

    /** A value divided by less than this is mostly noise. */
    private static final double SMALLEST_DIVISOR = 0.1;

    private static final double PEAK = 1.25;

    /** How far from the median a quantile must lie to take in a doubt whole: the bounds of the 80% interval. */
    private static final double DOUBT_COVERED = 0.4;

    /** The series that models see, at the same length. It may have points after those that were read. */
    public TimeSeries apply(TimeSeries series) {
        if (changesNothing()) {
            return series;
        }
        double[] values = series.values();
        for (int t = 0; t < values.length; t++) {
            double factor = factor(t);
            values[t] = factor < SMALLEST_DIVISOR ? Double.NaN : moved(t, values[t] / factor);
        }
        for (Finding finding : findings) {
            int from = Math.min(finding.from(), values.length);
            int to = Math.min(finding.to() + 1, values.length);
            if (finding.action() == Action.LEFT_OUT || finding.action() == Action.COVERED || isStop(finding)) {
                Arrays.fill(values, from, to, Double.NaN);
            } else if (finding.action() == Action.ZERO) {
                Arrays.fill(values, from, to, 0);
            }
        }
        return series.withValues(values);
    }

    private double moved(int t, double value) {
        double moved = value;
        for (Shift shift : shifts) {
            // A closed day stays closed.
            if (t < shift.at() && (signed || moved != 0)) {
                moved = moved * shift.factor() + shift.offset();
            }
        }
        return moved;
    }

    /** A model's value for a point, past or future, on the user's scale. Never decreasing in the value. */
    public double restore(int t, double value) {
        if (Double.isNaN(value) || (demand == Demand.STOPPED && t >= stop())) {
            return Double.isNaN(value) ? value : 0;
        }
        double restored = value;
        for (int i = shifts.size() - 1; i >= 0 && t < shifts.get(i).at(); i--) {
            restored = (restored - shifts.get(i).offset()) / shifts.get(i).factor();
        }
        double factor = factor(t);
        return factor == 0 ? 0 : restored * factor;
    }

    /**
     * A restored quantile of the forecast for a point, moved outwards where the evidence was weak, so that the 80%
     * interval holds both readings. The median stays, and quantiles keep their order.
     */
    public double widen(int t, double probability, double quantile) {
        double widened = quantile;
        for (Stretch doubt : doubts) {
            double change = doubt.at(t);
            if (change * (probability - 0.5) > 0) {
                widened += change * Math.min(1, Math.abs(probability - 0.5) / DOUBT_COVERED);
            }
        }
        double factor = factor(t);
        if (factor > PEAK && quantile > 0) {
            // Without the peak its scatter goes too.
            widened = Math.max(widened, quantile / factor);
        }
        return signed ? widened : Math.max(widened, Math.min(quantile, 0));
    }

    /** This history for a series that has new points: a stop after which sales came back was a stock-out. */
    public History continuedBy(TimeSeries longer) {
        boolean resumed = findings.stream()
                .filter(History::isStop)
                .flatMapToInt(stop -> IntStream.range(stop.to() + 1, longer.length()))
                .anyMatch(t -> longer.value(t) > 0);
        if (!resumed) {
            return this;
        }
        List<Finding> revised = findings.stream()
                .map(found -> isStop(found)
                        ? new Finding(Kind.STOCK_OUT, found.from(), found.to(), 0, found.expected(), Action.LEFT_OUT)
                        : found)
                .toList();
        return new History(start, Demand.REGULAR, signed, revised, shifts, factors, List.of());
    }

    /** Whether {@link #apply}, {@link #restore} and {@link #widen} all give back what they get. */
    public boolean changesNothing() {
        return findings.stream().allMatch(finding -> finding.action() == Action.KEPT);
    }

    private double factor(int t) {
        for (Stretch stretch : factors) {
            double factor = stretch.at(t);
            if (!Double.isNaN(factor)) {
                return factor;
            }
        }
        return 1;
    }

    private int stop() {
        for (Finding finding : findings) {
            if (isStop(finding)) {
                return finding.from();
            }
        }
        return Integer.MAX_VALUE;
    }

    private static boolean isStop(Finding finding) {
        return finding.kind() == Kind.STOPPED && finding.action() == Action.ZERO;
    }
}
