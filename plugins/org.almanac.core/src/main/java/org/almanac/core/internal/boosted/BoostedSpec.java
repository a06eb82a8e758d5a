package org.almanac.core.internal.boosted;

import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.almanac.core.internal.table.SeriesSet;
import org.almanac.core.internal.table.TableModelSpec;

/**
 * Boosted trees for all series and steps of a table.
 *
 * @param horizon the most steps ahead that are trained; {@link #AUTOMATIC} lets the seasons decide
 * @param probability of the quantile, for that loss
 */
public record BoostedSpec(int horizon, Loss loss, double probability, long seed) implements TableModelSpec {
    public static final int AUTOMATIC = 0;

    /** With fewer observations in the table, trees add nothing to a model of each series. */
    public static final int ENOUGH_POINTS = 1000;

    private static final int FEWEST_POINTS = 20;

    /** What the trees learn. With each, the forecast is a whole distribution. */
    public enum Loss {
        /** The median. The point forecast is the mean, which follows from the errors' skew. */
        ABSOLUTE,
        /** The mean, which is the point forecast. */
        POISSON,
        /** A quantile, which is the point forecast. */
        QUANTILE
    }

    public BoostedSpec {
        if (horizon < 0 || horizon > Limits.MAX_HORIZON) {
            throw new DataException("The horizon is " + horizon + ". Choose up to " + Limits.MAX_HORIZON + " steps.");
        }
        if (!(probability > 0 && probability < 1)) {
            throw new DataException("The quantile's probability is " + probability + ". Choose one between 0 and 1.");
        }
    }

    public static BoostedSpec of(int horizon) {
        return new BoostedSpec(horizon, Loss.ABSOLUTE, 0.5, 1);
    }

    public BoostedSpec withHorizon(int steps) {
        return new BoostedSpec(steps, loss, probability, seed);
    }

    double learnedProbability() {
        return loss == Loss.QUANTILE ? probability : 0.5;
    }

    /** The ratio of outcome to baseline that a score stands for. */
    double ratio(double score) {
        return loss == Loss.POISSON ? StrictMath.exp(score) : Math.max(0, score);
    }

    @Override
    public String id() {
        return "boosted";
    }

    @Override
    public boolean usesRegressors() {
        return true;
    }

    @Override
    public BoostedTrees fit(SeriesSet table) {
        return fit(table, Budget.FULL);
    }

    public BoostedTrees fit(SeriesSet table, Budget budget) {
        Census census = Training.census(table);
        if (census.points() < FEWEST_POINTS) {
            throw new DataException(
                    "Boosted trees need at least " + FEWEST_POINTS + " observations in all, and there are "
                            + census.points() + ". Add series or history, or use another model.");
        }
        return Training.run(this, table, census, budget)
                .orElseThrow(() -> new DataException("Boosted trees have too little to learn from: the series are very"
                        + " short, or hold only zeros. Add history, or use another model."));
    }

    /** Empty if the table is too small to teach the trees more than each series can tell alone. */
    public Optional<BoostedTrees> fitIfLargeEnough(SeriesSet table, Budget budget) {
        Census census = Training.census(table);
        return census.points() < ENOUGH_POINTS ? Optional.empty() : Training.run(this, table, census, budget);
    }
}
