package org.almanac.core.tbats;

import java.util.Arrays;
import org.almanac.core.stats.Products;

/**
 * Finds the seed states with the least sum of squared innovations, which are linear in them. Without gaps that is one
 * Newton step. With gaps the same equations precondition conjugate gradients, which start from the last seeds.
 */
final class SeedSolver {
    private static final double TOLERANCE = 1e-10;
    private static final double ROUGH_TOLERANCE = 1e-7;
    private static final int MAX_STEPS = 40;

    final double[] seed;

    private final Filter filter;
    private final SeedGramian gramian;
    private final double tolerance;
    private final double[] zerosAndGaps;
    private final boolean hasGaps;
    private final double[] gradient;
    private final double[] step;
    private final double[] direction;
    private boolean solved;

    /** Only the pattern of gaps is taken from the values, whose first is observed. A rough solver serves for ranking. */
    SeedSolver(Dynamics dynamics, Filter filter, double[] values, boolean rough) {
        this.filter = filter;
        tolerance = rough ? ROUGH_TOLERANCE : TOLERANCE;
        gramian = new SeedGramian(dynamics, values.length);
        zerosAndGaps = new double[values.length];
        boolean anyGap = false;
        for (int t = 0; t < values.length; t++) {
            zerosAndGaps[t] = 0 * values[t];
            anyGap |= Double.isNaN(values[t]);
        }
        hasGaps = anyGap;
        seed = new double[dynamics.size()];
        gradient = new double[seed.length];
        step = new double[seed.length];
        direction = new double[seed.length];
    }

    /** Sets {@link #seed}, leaves the filter run from it, and returns the sum of squares. */
    double solve(double[] values) {
        if (!hasGaps || !solved) {
            Arrays.fill(seed, 0);
            seed[Dynamics.LEVEL] = values[0];
        }
        double squares = filter.forward(values, seed);
        filter.backward(values);
        gramian.factor();
        gramian.solve(filter.bySeed, step);
        if (hasGaps) {
            descend(squares);
        } else {
            Products.addMultiple(seed, -1, step);
        }
        squares = filter.forward(values, seed);
        solved = Double.isFinite(squares);
        return squares;
    }

    private void descend(double startSquares) {
        System.arraycopy(filter.bySeed, 0, gradient, 0, seed.length);
        System.arraycopy(step, 0, direction, 0, seed.length);
        double squares = startSquares;
        double promised = Products.dot(gradient, step);
        for (int i = 0; i < MAX_STEPS && promised > tolerance * Math.max(squares, TOLERANCE * startSquares); i++) {
            double curvature = filter.forward(zerosAndGaps, direction);
            if (!(curvature > TOLERANCE * promised)) {
                return;
            }
            filter.backward(zerosAndGaps);
            double distance = promised / curvature;
            Products.addMultiple(seed, -distance, direction);
            Products.addMultiple(gradient, -distance, filter.bySeed);
            squares -= distance * promised;
            gramian.solve(gradient, step);
            double next = Products.dot(gradient, step);
            for (int k = 0; k < direction.length; k++) {
                direction[k] = step[k] + next / promised * direction[k];
            }
            promised = next;
        }
    }
}
