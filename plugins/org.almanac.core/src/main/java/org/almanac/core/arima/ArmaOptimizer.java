package org.almanac.core.arima;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.almanac.core.stats.Products;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Minimises the deviance by Levenberg-Marquardt steps. Far from the optimum the curvature is Gauss-Newton's. Near it,
 * where that converges slowly because the residuals are large, it is corrected by BFGS (Fletcher and Xu 1987).
 */
final class ArmaOptimizer {
    private static final int MAX_ITERATIONS = 200;
    private static final double[] DIFFERENCES = {1e-7, -1e-7};
    private static final double FIRST_DAMPING = 0.02;
    private static final double MAX_DAMPING = 1e9;
    private static final double GAUSS_NEWTON_GAIN = 2;

    /** A candidate is given up when this many more steps as good as the last would not make it the best. */
    private static final double PATIENCE = 20;

    /** A moving-average root may wander this far inside the unit circle before it is mirrored. */
    private static final double MIRROR_RADIUS = 0.95;

    private final Likelihood likelihood;
    private final ArimaOrder order;
    private final int[] free;
    private final double[][] jacobian;
    private final double[] residuals;
    private final double[] products;
    private final double[] gradient;
    private final double[] gradientChange;
    private final DMatrixRMaj curvature;
    private final DMatrixRMaj damped;
    private final DMatrixRMaj step;
    private final LinearSolverDense<DMatrixRMaj> solver;
    private final double[] tilt;
    private double damping;
    private boolean abandoned;

    ArmaOptimizer(Likelihood likelihood, ArimaOrder order, int[] free) {
        this.likelihood = likelihood;
        this.order = order;
        this.free = free;
        jacobian = new double[free.length][likelihood.rows()];
        residuals = new double[likelihood.rows()];
        products = new double[free.length];
        gradient = new double[free.length];
        tilt = new double[free.length];
        gradientChange = new double[free.length];
        curvature = new DMatrixRMaj(free.length, free.length);
        damped = new DMatrixRMaj(free.length, free.length);
        step = new DMatrixRMaj(free.length, 1);
        solver = LinearSolverFactory_DDRM.chol(free.length);
    }

    /**
     * Moves the coefficients to a local minimum, and returns its deviance; infinite if the start has none.
     *
     * @param tolerance the gain in deviance that is not worth another step
     * @param target the deviance above which the result is of no interest
     */
    double minimise(double[] arma, double tolerance, double target) {
        double deviance = tilted(arma, residuals);
        damping = FIRST_DAMPING;
        abandoned = false;
        double gain = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS && free.length > 0; iteration++) {
            if (Double.isInfinite(deviance) || !differentiate(arma)) {
                break;
            }
            if (gain > GAUSS_NEWTON_GAIN || !correctCurvature()) {
                useGaussNewton();
            }
            double lastGain = gain;
            gain = deviance - descend(arma, deviance, tolerance);
            deviance -= gain;
            boolean converged = gain == 0 || Math.max(gain, 0.1 * lastGain) < tolerance;
            abandoned = !converged && deviance - target > PATIENCE * Math.max(gain, lastGain);
            if (converged || abandoned) {
                break;
            }
            if (mirror(arma, MIRROR_RADIUS)) {
                deviance = tilted(arma, residuals);
                gain = Double.POSITIVE_INFINITY;
            }
        }
        mirror(arma, 1);
        return deviance;
    }

    /** From now on, adds this slope for each free coefficient to the deviance. */
    void tiltBy(double[] slopes) {
        System.arraycopy(slopes, 0, tilt, 0, tilt.length);
    }

    private double tilted(double[] arma, double[] errors) {
        double value = likelihood.deviance(arma, errors);
        for (int i = 0; i < free.length; i++) {
            value += tilt[i] * arma[free[i]];
        }
        return value;
    }

    /** Whether the last run stopped short because it would not reach its target. */
    boolean abandoned() {
        return abandoned;
    }

    private boolean differentiate(double[] arma) {
        likelihood.holdRegression();
        double weight = weight();
        for (int i = 0; i < free.length; i++) {
            if (!differentiate(arma, free[i], jacobian[i])) {
                return false;
            }
        }
        Products.dots(residuals, jacobian, free.length, products);
        for (int i = 0; i < free.length; i++) {
            double slope = weight * products[i] + tilt[i];
            gradientChange[i] = slope - gradient[i];
            gradient[i] = slope;
        }
        return true;
    }

    /** Forwards, or else backwards. A single call of the filter, as Java's compiler copies it whole into each. */
    private boolean differentiate(double[] arma, int coefficient, double[] column) {
        double original = arma[coefficient];
        for (double difference : DIFFERENCES) {
            arma[coefficient] = original + difference;
            boolean feasible = likelihood.heldResiduals(arma, column);
            arma[coefficient] = original;
            if (feasible) {
                toSlopes(column, 1 / difference);
                return true;
            }
        }
        return false;
    }

    private void toSlopes(double[] moved, double inverseDifference) {
        for (int t = 0; t < moved.length; t++) {
            moved[t] = (moved[t] - residuals[t]) * inverseDifference;
        }
    }

    private double weight() {
        return 2 * likelihood.observations() / Products.dot(residuals, residuals);
    }

    private void useGaussNewton() {
        double weight = weight();
        for (int i = 0; i < free.length; i++) {
            Products.dots(jacobian[i], jacobian, i + 1, products);
            for (int j = 0; j <= i; j++) {
                curvature.set(i, j, weight * products[j]);
                curvature.set(j, i, curvature.get(i, j));
            }
        }
    }

    /** The BFGS update, with Powell's damping so that the curvature stays positive. */
    private boolean correctCurvature() {
        double[] expectedChange = curvatureTimesStep();
        double expected = Products.dot(step.data, expectedChange);
        double found = Products.dot(step.data, gradientChange);
        if (!(expected > 0)) {
            return false;
        }
        double trust = found < 0.2 * expected ? 0.8 * expected / (expected - found) : 1;
        found = trust * found + (1 - trust) * expected;
        for (int i = 0; i < free.length; i++) {
            gradientChange[i] = trust * gradientChange[i] + (1 - trust) * expectedChange[i];
        }
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                double added = gradientChange[i] * gradientChange[j] / found;
                curvature.add(i, j, added - expectedChange[i] * expectedChange[j] / expected);
            }
        }
        return true;
    }

    private double[] curvatureTimesStep() {
        DMatrixRMaj product = new DMatrixRMaj(free.length, 1);
        CommonOps_DDRM.mult(curvature, step, product);
        return product.data;
    }

    /** Takes one step that lowers the deviance, if one is to be had, and returns the deviance after it. */
    private double descend(double[] arma, double deviance, double tolerance) {
        double[] trial = arma.clone();
        for (; damping < MAX_DAMPING; damping = Math.max(6 * damping, 1e-3)) {
            if (!solveStep()) {
                continue;
            }
            for (int i = 0; i < free.length; i++) {
                trial[free[i]] = arma[free[i]] + step.get(i);
            }
            double promised = -Products.dot(step.data, gradient) - Products.dot(step.data, curvatureTimesStep()) / 2;
            if (!(promised > 0.01 * tolerance)) {
                break;
            }
            double reached = tilted(trial, residuals);
            if (reached < deviance) {
                double kept = (deviance - reached) / promised;
                damping *= kept > 0.6 ? 0.2 : kept < 0.25 ? 2 : 1;
                System.arraycopy(trial, 0, arma, 0, arma.length);
                return reached;
            }
        }
        return deviance;
    }

    private boolean solveStep() {
        damped.setTo(curvature);
        for (int i = 0; i < free.length; i++) {
            damped.add(i, i, damping * 2 * likelihood.observations());
            step.set(i, -gradient[i]);
        }
        if (!solver.setA(damped)) {
            return false;
        }
        solver.solve(step, step);
        return true;
    }

    /** A part with a pinned coefficient is left as it is, since mirroring would move the pin. */
    private boolean mirror(double[] arma, double radius) {
        boolean mirrored = false;
        for (ArmaPart part : ArmaPart.ALL) {
            if (!part.isAutoregressive() && !Polynomials.rootsOutside(arma, order, part, radius) && isFree(part)) {
                Polynomials.makeInvertible(arma, order, part);
                mirrored = true;
            }
        }
        return mirrored;
    }

    private boolean isFree(ArmaPart part) {
        int from = order.offset(part);
        return IntStream.range(from, from + order.count(part)).allMatch(i -> Arrays.binarySearch(free, i) >= 0);
    }
}
