package org.almanac.core.optimize;

import java.util.Arrays;
import org.almanac.core.Cancellation;
import org.almanac.core.internal.Internal;
import org.almanac.core.stats.Products;

/**
 * Minimises a smooth function of up to about a hundred variables within bounds, by BFGS with Powell's damping and a
 * backtracking line search that retreats from infeasible points. Variables should be of order one.
 *
 * <p>An instance is a workspace for one thread: it allocates only when constructed, and can be used many times.
 */
public final class QuasiNewton {
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int MAX_BACKTRACKS = 25;
    private static final double FORWARD_DIFFERENCE = 1e-7;
    private static final double CENTRAL_DIFFERENCE = 1e-5;
    /** A search is given up when this many steps as good as the last, or as the next promises, would miss its target. */
    private static final double PATIENCE = 10;

    private static final int FEWEST_ITERATIONS = 3;

    /**
     * When to stop, and how boldly to start.
     *
     * @param tolerance the search ends when the last gain and the gain still expected are both below this absolute
     *     amount; 1e-4 is ample for a log-likelihood
     * @param firstStep the most that a variable moves in the first step, when no curvature is given
     */
    public record Settings(double tolerance, int maxIterations, double firstStep) {
        public static final Settings DEFAULT = new Settings(1e-6, 200, 0.1);

        public Settings withTolerance(double value) {
            return new Settings(value, maxIterations, firstStep);
        }

        public Settings withMaxIterations(int count) {
            return new Settings(tolerance, count, firstStep);
        }

        public Settings withFirstStep(double length) {
            return new Settings(tolerance, maxIterations, length);
        }
    }

    private final double[] lower;
    private final double[] upper;
    private final BoxedNewtonStep newton;
    private final double[][] curvature;
    private final double[] gradient;
    private final double[] gradientChange;
    private final double[] step;
    private final double[] curvedStep;
    private final double[] trial;
    private boolean centralDifferences;
    private boolean converged;
    private int iterations;
    private double target = Double.POSITIVE_INFINITY;

    /** Bounds may be infinite. Equal bounds fix a variable. */
    public QuasiNewton(double[] lower, double[] upper) {
        int size = lower.length;
        this.lower = lower.clone();
        this.upper = upper.clone();
        newton = new BoxedNewtonStep(this.lower, this.upper);
        curvature = new double[size][size];
        gradient = new double[size];
        gradientChange = new double[size];
        step = new double[size];
        curvedStep = new double[size];
        trial = new double[size];
    }

    /** Lets later searches stop early, once they clearly will not get below this value. */
    @Internal
    public QuasiNewton aimingAt(double value) {
        target = value;
        return this;
    }

    public static QuasiNewton unbounded(int size) {
        double[] lower = new double[size];
        double[] upper = new double[size];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new QuasiNewton(lower, upper);
    }

    /**
     * Moves {@code x} to the best point found and returns its value, which is positive infinity if the start is
     * infeasible. Gradients come from finite differences unless the objective is {@link Objective.Differentiable}.
     * The objective's last call need not have been at the result.
     */
    public double minimize(Objective objective, double[] x, Settings settings) {
        return search(objective, x, settings, false);
    }

    /** The same from a guess at the Hessian, such as Gauss-Newton's or a similar problem's {@link #curvature()}. */
    public double minimize(Objective objective, double[] x, double[][] hessian, Settings settings) {
        for (int i = 0; i < x.length; i++) {
            System.arraycopy(hessian[i], 0, curvature[i], 0, x.length);
        }
        return search(objective, x, settings, true);
    }

    /** Whether the last search met its tolerance, rather than the iteration limit or the edge of the feasible set. */
    public boolean converged() {
        return converged;
    }

    public int iterations() {
        return iterations;
    }

    /** The live BFGS matrix: good for a warm start, too rough for standard errors. */
    public double[][] curvature() {
        return curvature;
    }

    private double search(Objective objective, double[] x, Settings settings, boolean curvatureGiven) {
        converged = false;
        centralDifferences = false;
        iterations = 0;
        for (int i = 0; i < x.length; i++) {
            x[i] = clamp(x[i], i);
        }
        double value = objective.value(x);
        if (!Double.isFinite(value)) {
            return Double.POSITIVE_INFINITY;
        }
        differentiate(objective, x, value);
        boolean fresh = !curvatureGiven;
        double gain = Double.POSITIVE_INFINITY;
        while (iterations < settings.maxIterations()) {
            Cancellation.check();
            iterations++;
            if (fresh) {
                resetCurvature(steepestFreeSlope(x) / settings.firstStep());
            }
            double slope = newton.solve(curvature, x, gradient, step) ? Products.dot(gradient, step) : Double.NaN;
            boolean flat = -slope <= settings.tolerance();
            if (flat && (gain <= settings.tolerance() || slope == 0)) {
                converged = true;
                break;
            }
            if (iterations > FEWEST_ITERATIONS && value - target > PATIENCE * Math.max(gain, -slope)) {
                break;
            }
            double next = slope < 0 ? backtrack(objective, x, value, slope) : value;
            if (next < value) {
                gain = value - next;
                value = next;
                accept(objective, x, value, fresh);
                fresh = false;
            } else if (flat || fresh) {
                converged = flat;
                break;
            } else {
                // The curvature or a one-sided gradient misled the search: start afresh, with better gradients.
                fresh = true;
                centralDifferences = true;
                differentiate(objective, x, objective.value(x));
            }
        }
        return value;
    }

    /** Leaves the point in {@code trial} and returns its value, or the old value if no step lowers it. */
    private double backtrack(Objective objective, double[] x, double value, double slope) {
        double length = 1;
        for (int attempt = 0; attempt < MAX_BACKTRACKS && value + length * slope < value; attempt++) {
            for (int i = 0; i < x.length; i++) {
                trial[i] = snap(x[i] + length * step[i], i);
            }
            double next = objective.value(trial);
            if (!Double.isFinite(next)) {
                length *= 0.3;
            } else if (next <= value + SUFFICIENT_DECREASE * length * slope) {
                return next;
            } else {
                double parabola = -slope * length / (2 * (next - value - slope * length));
                length *= Math.max(0.1, Math.min(0.5, parabola));
            }
        }
        return value;
    }

    private void accept(Objective objective, double[] x, double value, boolean fresh) {
        for (int i = 0; i < x.length; i++) {
            step[i] = trial[i] - x[i];
            x[i] = trial[i];
            gradientChange[i] = -gradient[i];
        }
        differentiate(objective, x, value);
        for (int i = 0; i < x.length; i++) {
            gradientChange[i] += gradient[i];
        }
        double observed = Products.dot(step, gradientChange);
        if (fresh && observed > 0) {
            resetCurvature(observed / Products.dot(step, step));
        }
        Products.dots(step, curvature, x.length, curvedStep);
        double modelled = Products.dot(step, curvedStep);
        if (observed < 0.2 * modelled) {
            double weight = 0.8 * modelled / (modelled - observed);
            for (int i = 0; i < x.length; i++) {
                gradientChange[i] = weight * gradientChange[i] + (1 - weight) * curvedStep[i];
            }
            observed = 0.2 * modelled;
        }
        for (int i = 0; i < x.length; i++) {
            double[] row = curvature[i];
            double added = gradientChange[i] / observed;
            double removed = curvedStep[i] / modelled;
            for (int j = 0; j < row.length; j++) {
                row[j] += added * gradientChange[j] - removed * curvedStep[j];
            }
        }
    }

    private void differentiate(Objective objective, double[] x, double value) {
        if (objective instanceof Objective.Differentiable exact) {
            exact.gradient(x, gradient);
            return;
        }
        for (int i = 0; i < x.length; i++) {
            double width = (centralDifferences ? CENTRAL_DIFFERENCE : FORWARD_DIFFERENCE) * Math.max(1, Math.abs(x[i]));
            double ahead = difference(objective, x, value, i, width);
            double behind =
                    centralDifferences || Double.isNaN(ahead) ? difference(objective, x, value, i, -width) : ahead;
            if (Double.isNaN(ahead)) {
                gradient[i] = Double.isNaN(behind) ? 0 : behind;
            } else {
                gradient[i] = Double.isNaN(behind) ? ahead : (ahead + behind) / 2;
            }
        }
    }

    /** A one-sided difference quotient; NaN if the neighbour is out of bounds or infeasible. */
    private double difference(Objective objective, double[] x, double value, int i, double width) {
        double centre = x[i];
        double moved = centre + width;
        if (moved < lower[i] || moved > upper[i]) {
            return Double.NaN;
        }
        x[i] = moved;
        double quotient = (objective.value(x) - value) / (moved - centre);
        x[i] = centre;
        return Double.isFinite(quotient) ? quotient : Double.NaN;
    }

    private double steepestFreeSlope(double[] x) {
        double steepest = 1e-100;
        for (int i = 0; i < x.length; i++) {
            if (gradient[i] > 0 ? x[i] > lower[i] : x[i] < upper[i]) {
                steepest = Math.max(steepest, Math.abs(gradient[i]));
            }
        }
        return steepest;
    }

    private void resetCurvature(double diagonal) {
        for (int i = 0; i < curvature.length; i++) {
            Arrays.fill(curvature[i], 0);
            curvature[i][i] = diagonal;
        }
    }

    private double clamp(double value, int i) {
        return Math.max(lower[i], Math.min(upper[i], value));
    }

    /** A step that ends on a bound must land on it exactly, whatever the rounding. */
    private double snap(double value, int i) {
        double margin = 1e-14 * (1 + Math.abs(value));
        if (value <= lower[i] + margin) {
            return lower[i];
        }
        return value >= upper[i] - margin ? upper[i] : value;
    }
}
