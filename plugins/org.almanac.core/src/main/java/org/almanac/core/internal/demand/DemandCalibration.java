package org.almanac.core.internal.demand;

import java.util.List;
import org.almanac.core.internal.pooling.StepKnots;
import org.almanac.core.stats.Distributions;

/**
 * How often the demand really stayed under the quantiles that were claimed for it, at steps 1, 2, 4, 8 and so on.
 * Probabilities are held as normal scores. Stored models depend on this arithmetic and its constants.
 *
 * @param observed for each of those steps, the observed score at each claimed one
 * @param seriesCount how many series' backtests went into it
 */
public record DemandCalibration(List<double[]> observed, int seriesCount) {
    static final int LEVELS = 25;
    private static final double SPACING = 0.25;
    private static final double FARTHEST_SCORE = 6;

    static double claimedScore(int level) {
        return SPACING * (level - (LEVELS - 1) / 2.0);
    }

    /** The probability to ask of the uncalibrated distribution, so that its quantile holds as often as wanted. */
    double claimed(int step, double probability) {
        double wanted = Distributions.normalQuantile(probability);
        double position = Math.min(StepKnots.position(step), observed.size() - 1);
        int before = (int) position;
        double score = invert(observed.get(before), wanted);
        if (position > before) {
            score += (position - before) * (invert(observed.get(before + 1), wanted) - score);
        }
        return Distributions.normalCdf(Math.max(-FARTHEST_SCORE, Math.min(FARTHEST_SCORE, score)));
    }

    private static double invert(double[] scores, double wanted) {
        if (wanted <= scores[0]) {
            return claimedScore(0) + wanted - scores[0];
        }
        for (int level = 1; level < LEVELS; level++) {
            if (wanted <= scores[level]) {
                return claimedScore(level) - SPACING * (scores[level] - wanted) / (scores[level] - scores[level - 1]);
            }
        }
        return claimedScore(LEVELS - 1) + wanted - scores[LEVELS - 1];
    }
}
