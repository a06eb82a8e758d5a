package org.almanac.core.internal.demand;

import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.pooling.PooledSums;
import org.almanac.core.internal.pooling.StepKnots;
import org.almanac.core.stats.Distributions;

/** The backtest errors of any number of series, in constant space. The order in which they come changes no bit. */
public final class DemandPool {
    /** Before any backtest, forecasts are taken to be a little too sure, with the weight of this many errors. */
    private static final double PRIOR_ERRORS = 20;

    private static final double PRIOR_SPREAD = 1.1;
    private static final int TOTAL = DemandCalibration.LEVELS;
    private static final double[] CLAIMED = IntStream.range(0, TOTAL)
            .mapToDouble(level -> Distributions.normalCdf(DemandCalibration.claimedScore(level)))
            .toArray();

    /** For each knot, the weight under each claimed quantile and then the whole weight. */
    private final StepKnots sums = new StepKnots(TOTAL + 1);

    private int seriesCount;

    /** The errors of one series. */
    public void add(List<DemandError> errors) {
        seriesCount += errors.isEmpty() ? 0 : 1;
        for (DemandError error : errors) {
            sums.add(error.step(), TOTAL, error.weight());
            for (int level = TOTAL - 1; level >= 0 && CLAIMED[level] >= error.below(); level--) {
                sums.add(error.step(), level, error.weight() * error.shareUnder(CLAIMED[level]));
            }
        }
    }

    public PooledSums sums() {
        return new PooledSums(sums.knots(), seriesCount);
    }

    public void merge(PooledSums other) {
        seriesCount += other.series();
        sums.merge(other.knots());
    }

    public DemandCalibration calibration() {
        return new DemandCalibration(
                sums.knots().stream().map(DemandPool::scores).toList(), seriesCount);
    }

    private static double[] scores(double[] under) {
        double[] scores = new double[TOTAL];
        for (int level = 0; level < TOTAL; level++) {
            double prior = Distributions.normalCdf(DemandCalibration.claimedScore(level) / PRIOR_SPREAD);
            scores[level] =
                    Distributions.normalQuantile((under[level] + PRIOR_ERRORS * prior) / (under[TOTAL] + PRIOR_ERRORS));
        }
        return scores;
    }
}
