package org.almanac.core.internal.boosted.trees;

import org.apache.commons.math3.util.FastMath;

/** FastMath gives the same bits on every machine, and is quicker than StrictMath. */
final class PoissonLoss implements TreeLoss {
    /** Newton's step overshoots where the mean is far too low. */
    private static final double LARGEST_STEP = 3;

    @Override
    public double of(double target, double score) {
        return FastMath.exp(score) - target * score;
    }

    @Override
    public void derive(double target, double score, double[] gradientAndCurvature) {
        double mean = FastMath.exp(score);
        gradientAndCurvature[0] = mean - target;
        gradientAndCurvature[1] = mean;
    }

    @Override
    public double step(int[] rows, int from, int to, Booster.Targets targets, double[] scores) {
        double observed = 0;
        double expected = 0;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            observed += targets.weights()[row] * targets.values()[row];
            expected += targets.weights()[row] * FastMath.exp(scores[row]);
        }
        return expected > 0 ? Math.min(LARGEST_STEP, observed / expected - 1) : 0;
    }
}
