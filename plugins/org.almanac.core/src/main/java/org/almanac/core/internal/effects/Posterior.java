package org.almanac.core.internal.effects;

import org.almanac.core.stats.Products;

/**
 * A regression whose coefficients have independent normal priors, kept so that one prior variance can be changed at
 * the cost of a rank-one update (Tipping and Faul, 2003). A variance of 0 leaves a column out.
 */
final class Posterior {
    /** A wider prior changes no estimate, and would cost the updates their digits. */
    private static final double WIDEST = 1e7;

    private final double[][] precisions;
    private final double[] scores;
    private final double[] variances;
    private final double[] alone;

    /** Takes over X'PX and X'Py. */
    Posterior(double[][] gram, double[] scores) {
        this.precisions = gram;
        this.scores = scores;
        variances = new double[scores.length];
        alone = new double[scores.length];
        for (int j = 0; j < alone.length; j++) {
            alone[j] = gram[j][j];
        }
    }

    double priorVariance(int j) {
        return variances[j];
    }

    double coefficient(int j) {
        return variances[j] * scores[j];
    }

    /** The degrees of freedom that the column takes, from 0 to 1. */
    double freedom(int j) {
        return variances[j] * precisions[j][j];
    }

    /** The variance of the coefficient if all others were known. */
    double conditionalVariance(int j) {
        return variances[j] / (1 + variances[j] * alone[j]);
    }

    /** The precision of the column's estimate with no prior of its own; 0 if the other columns say the same. */
    double precision(int j) {
        double precision = precisions[j][j] / (1 - freedom(j));
        return precision > 1e-6 * alone[j] && alone[j] > 0 ? precision : 0;
    }

    /** That estimate times its precision. */
    double score(int j) {
        return scores[j] / (1 - freedom(j));
    }

    /** The precision of a column that is left out, if it took the place of another. */
    double precisionInstead(int j, int other) {
        double shared = precisions[other][j];
        double precision = precisions[j][j] + shared * shared * variances[other] / (1 - freedom(other));
        return precision > 1e-6 * alone[j] ? precision : 0;
    }

    double scoreInstead(int j, int other) {
        return scores[j] + precisions[other][j] * variances[other] * score(other);
    }

    void setPriorVariance(int j, double wanted) {
        double variance = alone[j] > 1e-100 ? Math.min(wanted, WIDEST / alone[j]) : 0;
        double change = variance - variances[j];
        if (change == 0) {
            return;
        }
        double kept = 1 / (1 + change * precisions[j][j]);
        double[] pivot = precisions[j];
        for (int k = 0; k < scores.length; k++) {
            if (k != j) {
                double factor = -change * kept * pivot[k];
                Products.addMultiple(precisions[k], factor, pivot);
                precisions[k][j] = pivot[k] * kept;
                scores[k] += factor * scores[j];
            }
        }
        for (int k = 0; k < scores.length; k++) {
            pivot[k] *= kept;
        }
        scores[j] *= kept;
        variances[j] = variance;
    }
}
