package org.almanac.core.internal.totals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.Bounds;

/**
 * The nearest values that add up and keep every bottom series within its bounds, by block principal pivoting (Júdice and
 * Pires 1994; Wickramasuriya, Turlach and Hyndman 2020).
 */
final class BoundedProjection {
    private static final double TOLERANCE = 1e-11;

    /** How often all wrong series may change sides without their number falling, before only one does at a time. */
    private static final int PATIENCE = 3;

    /** After these the values are cut off at their bounds: they still add up, but may not be the very nearest. */
    private static final int MOST_ROUNDS = 100;

    private BoundedProjection() {}

    /** The forecasts of the bottom series must lie within their bounds. */
    static double[] solve(Hierarchy hierarchy, Covariance covariance, double[] forecasts, Bounds[] bounds) {
        double[] pins = new double[hierarchy.bottomCount()];
        Arrays.setAll(pins, series -> isFixed(bounds[series]) ? forecasts[series] : Double.NaN);
        int fewest = Integer.MAX_VALUE;
        int patience = PATIENCE;
        for (int round = 1; ; round++) {
            BitSet pinned = new BitSet();
            IntStream.range(0, pins.length).forEach(series -> pinned.set(series, !Double.isNaN(pins[series])));
            Projection.Solution solution =
                    new Projection(hierarchy, covariance, forecasts, pinned).solve(forecasts, pins);
            int[] wrong = IntStream.range(0, pins.length)
                    .filter(series -> isWrong(series, solution, pinned.get(series), bounds[series], covariance))
                    .toArray();
            if (wrong.length == 0 || round == MOST_ROUNDS) {
                return solution.values();
            }
            patience = wrong.length < fewest ? PATIENCE : patience - 1;
            fewest = Math.min(fewest, wrong.length);
            for (int series : patience < 0 ? new int[] {wrong[wrong.length - 1]} : wrong) {
                pins[series] = pinned.get(series) ? Double.NaN : bounds[series].clamp(solution.values()[series]);
            }
        }
    }

    private static boolean isFixed(Bounds bounds) {
        return bounds.lowest() == bounds.highest();
    }

    /** A free series that is out of bounds, or a pinned one that would rather move inwards. */
    private static boolean isWrong(
            int series, Projection.Solution solution, boolean pinned, Bounds bounds, Covariance covariance) {
        double value = solution.values()[series];
        double variance = covariance.diagonal()[series];
        double slack = TOLERANCE * Math.sqrt(variance);
        if (!pinned) {
            return Math.abs(value - bounds.clamp(value)) > slack;
        }
        double move = -variance * solution.slopes()[series];
        return !isFixed(bounds) && (value == bounds.lowest() ? move : -move) > slack;
    }
}
