package org.almanac.core.internal.boosted.trees;

/** What the trees minimise. */
public interface TreeLoss {
    /** The loss of a row of weight 1, but for a term that the score does not change. */
    double of(double target, double score);

    /** The first and second derivative by the score, for a row of weight 1. */
    void derive(double target, double score, double[] gradientAndCurvature);

    /** The addition to the scores of the rows from one position up to another that suits them best. */
    double step(int[] rows, int from, int to, Booster.Targets targets, double[] scores);

    /** The pinball loss; the score is the quantile. At 0.5 it is half the absolute error. */
    static TreeLoss quantile(double probability) {
        return new QuantileLoss(probability);
    }

    /** The Poisson deviance, for targets that are not negative; the score is the logarithm of the mean. */
    static TreeLoss poisson() {
        return new PoissonLoss();
    }
}
