package org.almanac.core.arima;

import java.util.Arrays;

/**
 * Minimises an exact likelihood that is costly, in few evaluations. The approximate one is tilted to have the same slope
 * at the current point, and its minimum is the next point. That converges on the exact optimum, as fast as the two
 * agree in curvature.
 */
final class GuidedOptimizer {
    private static final int MOST_ROUNDS = 10;
    private static final int MOST_HALVINGS = 3;
    private static final double DIFFERENCE = 1e-6;
    private static final double GUIDE_TOLERANCE = 1e-4;
    /** A round leaves a small share of what it gains, so after one that gains less than this, little is left. */
    private static final double LAST_GAIN = 0.05;

    private final Likelihood exact;
    private final Likelihood guide;
    private final ArmaOptimizer optimizer;
    private final int[] free;
    private final double[] residuals;
    private final double[] guideResiduals;

    GuidedOptimizer(Likelihood exact, Design design, ArimaOrder order, int[] free) {
        this.exact = exact;
        this.free = free;
        guide = new Likelihood(design, order, LikelihoodKind.FACTORED);
        optimizer = new ArmaOptimizer(guide, order, free);
        residuals = new double[exact.rows()];
        guideResiduals = new double[guide.rows()];
    }

    /** Moves the coefficients and returns their deviance; NaN if the guide led only part of the way. */
    double minimise(double[] arma) {
        double deviance = exact.deviance(arma, residuals);
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(deviance); round++) {
            double[] next = arma.clone();
            optimizer.tiltBy(missingSlopes(arma, deviance));
            boolean moved = Double.isFinite(optimizer.minimise(next, GUIDE_TOLERANCE, Double.POSITIVE_INFINITY));
            double reached = moved ? exact.deviance(next, residuals) : Double.NaN;
            // Along a ridge the guide can overshoot.
            for (int halving = 0; moved && halving < MOST_HALVINGS && reached > deviance + GUIDE_TOLERANCE; halving++) {
                Arrays.setAll(next, i -> (next[i] + arma[i]) / 2);
                reached = exact.deviance(next, residuals);
            }
            if (!(reached <= deviance + GUIDE_TOLERANCE)) {
                return Double.NaN;
            }
            System.arraycopy(next, 0, arma, 0, arma.length);
            if (deviance - reached < LAST_GAIN) {
                return reached;
            }
            deviance = reached;
        }
        return Double.NaN;
    }

    /** The exact slopes less the guide's, with the regression held where the exact likelihood was last evaluated. */
    private double[] missingSlopes(double[] arma, double deviance) {
        exact.freezeAt(exact);
        guide.freezeAt(exact);
        double distance = deviance - guide.deviance(arma, guideResiduals);
        double[] slopes = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            double[] moved = arma.clone();
            moved[free[i]] += DIFFERENCE;
            slopes[i] =
                    (exact.deviance(moved, residuals) - guide.deviance(moved, guideResiduals) - distance) / DIFFERENCE;
        }
        exact.thaw();
        return slopes;
    }
}
