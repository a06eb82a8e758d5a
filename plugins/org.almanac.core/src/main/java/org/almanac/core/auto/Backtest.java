package org.almanac.core.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.almanac.core.internal.history.Finding;

/** From which origins one series' latest points are forecast, and how such forecasts score. It holds no model. */
final class Backtest {
    private static final int LEAST_POINTS = 12;
    private static final int LEAST_ORIGINS = 12;
    private static final int MOST_ORIGINS = 48;
    private static final int LEAST_FORECASTS = 96;
    private static final int MOST_HORIZONS = 8;

    /** Forecasts this long overlap so much that further origins cost more than they tell. */
    private static final int LONG_HORIZON = 24;

    private static final int ORIGINS_FOR_LONG_HORIZON = 8;

    /** A level shift is known for one only after this many points. */
    private static final int POINTS_TO_SEE_A_SHIFT = 3;

    /** The forecast points, split by time so that the halves share no actual value. */
    enum Part {
        WHOLE,
        EARLIER,
        LATER
    }

    /** Takes one forecast point that has an actual value. */
    interface Visitor {
        void visit(int origin, int step, double actual);
    }

    private final int length;
    private final int horizon;
    private final int[] origins;
    private final int learned;
    private final int middle;
    private final double[] actuals;
    private final List<Finding> findings;

    /** @param mostPoints how many of the last points may be forecast at most */
    Backtest(PreparedSeries series, int horizon, int mostPoints) {
        this.horizon = horizon;
        length = series.whole().length();
        int first = series.steps().effectsFrom();
        int points = Math.min(mostPoints, heldOut(length - first, series.whole().periods(), horizon));
        int least = horizon > LONG_HORIZON ? ORIGINS_FOR_LONG_HORIZON : LEAST_ORIGINS;
        int count = Math.min(points, Math.max(least, Math.min(MOST_ORIGINS, LEAST_FORECASTS / horizon)));
        origins = new int[count];
        Arrays.setAll(origins, i -> length - points + i * points / count);
        learned = Math.min(origins[0] - first, series.rest().length());
        middle = length - points / 2;
        actuals = Arrays.copyOfRange(series.actuals(), origins[0], length);
        findings = series.steps().history().findings();
    }

    /** Two horizons, more in a long series, or the longest season; within a third of the series, leaving two cycles to learn from if it can. */
    static int heldOut(int length, List<Double> periods, int horizon) {
        int wanted = Math.max(Math.max(LEAST_POINTS, 2 * horizon), Math.min(MOST_HORIZONS * horizon, length / 8));
        for (double period : periods) {
            wanted = Math.max(wanted, (int) period);
        }
        int points = Math.min(wanted, length / 3);
        for (double period : periods) {
            int spare = length - (int) (2 * period) - 1;
            points = spare >= Math.max(3, Math.min(horizon, points / 3)) ? Math.min(points, spare) : points;
        }
        return points;
    }

    int originCount() {
        return origins.length;
    }

    /** How many points of the whole series lie before an origin. */
    int known(int origin) {
        return origins[origin];
    }

    /** How many points the models learn from. */
    int learned() {
        return learned;
    }

    /** How many of the last points are forecast. */
    int points() {
        return length - origins[0];
    }

    int steps(int origin) {
        return Math.min(horizon, length - origins[origin]);
    }

    Part part(int origin, int step) {
        return origins[origin] + step < middle ? Part.EARLIER : Part.LATER;
    }

    void forEach(Part part, Visitor visitor) {
        for (int origin = 0; origin < origins.length; origin++) {
            for (int step = 0; step < steps(origin); step++) {
                double actual = actuals[origins[origin] - origins[0] + step];
                if (!Double.isNaN(actual) && (part == Part.WHOLE || part == part(origin, step))) {
                    visitor.visit(origin, step, actual);
                }
            }
        }
    }

    /**
     * Leaves out the forecasts that a level shift overtook, or that were made in the middle of a one-off. They would widen the
     * intervals for as long as it is recent.
     */
    void forEachForeseeable(Visitor visitor) {
        int[] ends = Arrays.stream(origins).map(this::endOfForeseeable).toArray();
        forEach(Part.WHOLE, (origin, step, actual) -> {
            if (origins[origin] + step < ends[origin]) {
                visitor.visit(origin, step, actual);
            }
        });
    }

    private int endOfForeseeable(int known) {
        int end = length;
        for (Finding found : findings) {
            if (found.action() == Finding.Action.PAST_MOVED && known < found.from() + POINTS_TO_SEE_A_SHIFT) {
                end = Math.min(end, found.from());
            } else if (found.kind() == Finding.Kind.EPISODE
                    && found.action() == Finding.Action.LEFT_OUT
                    && known > found.from()
                    && known <= found.to() + 1) {
                end = known;
                break;
            }
        }
        return end;
    }

    /** Neighbouring origins and neighbouring steps share most of a far error. */
    double independence(int step) {
        return Math.min(1, (double) points() / origins.length / (step + 1)) / (step + 1);
    }

    /** @param forecasts the points from each origin */
    Score score(IntFunction<double[]> forecasts, Part part) {
        double[] sums = new double[3];
        forEach(part, (origin, step, actual) -> {
            double error = actual - forecasts.apply(origin)[step];
            sums[0] += Math.abs(error);
            sums[1] += error * error;
            sums[2]++;
        });
        return new Score(sums[0] / sums[2], Math.sqrt(sums[1] / sums[2]));
    }

    Score score(List<Outlook> outlooks, Part part) {
        return score(origin -> outlooks.get(origin).points(), part);
    }
}
