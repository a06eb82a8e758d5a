package org.almanac.core.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.stats.Descriptive;

/**
 * Which of one series' candidates take part in its combination, and with what share.
 *
 * @param young whether the series is too short to show what the table's model knows of such series
 */
record Weighing(BacktestResult result, AutoSpec.Strategy strategy, TableWeights table, boolean young) {
    /** The table's many errors rank models far more surely than the few of one series. */
    private static final double TABLE_SHARPNESS = 3;

    /** Last season repeats its noise too, which a short backtest often flatters. */
    private static final double LAST_SEASON_PRIOR = 0.35;

    /** The models of one series are much alike, so the table's model stands against all of them together. */
    private static final double TREES_PRIOR = 0.38;

    private static final double TREES_PRIOR_WHEN_YOUNG = 0.9;
    private static final double TREES_TABLE_SHARPNESS = 5;
    private static final double TREES_OWN_SHARPNESS = 1;

    /** There are only two models of occasional demand, and they differ where it matters: when demand fades. */
    private static final int OCCASIONAL_EVIDENCE = 10;

    /**
     * The last value joins a combination only if no candidate beats it. Robust smoothing would take the high values of skewed
     * demand for errors, and fall short of its mean.
     */
    List<TestedCandidate> field() {
        List<TestedCandidate> tested =
                result.candidates.stream().filter(TestedCandidate::isTested).toList();
        double least = tested.stream()
                .mapToDouble(candidate -> result.loss(candidate.score()))
                .min()
                .orElse(0);
        return tested.stream()
                .filter(candidate -> candidate.contender() != Contender.ROBUST_ETS || result.shape == null)
                .filter(candidate -> candidate.contender() != Contender.LAST_VALUE
                        || (!result.intermittent
                                && (strategy == AutoSpec.Strategy.BEST || result.loss(candidate.score()) <= least)))
                .toList();
    }

    /** From the errors of one part of the backtest. */
    double[] weights(List<TestedCandidate> field, Backtest.Part part) {
        double[] losses = result.losses(field, part);
        if (strategy == AutoSpec.Strategy.BEST || field.size() == 1) {
            return Weights.best(losses);
        }
        // The table's model is the last candidate.
        int own = field.size() - (field.get(field.size() - 1).contender().learnsAcrossSeries() ? 1 : 0);
        double[] priors = new double[own];
        Arrays.setAll(priors, i -> prior(field.get(i).contender(), part));
        double[] weights = Arrays.copyOf(
                Weights.combining(
                        Arrays.copyOf(losses, own),
                        priors,
                        result.backtest.points(),
                        result.intermittent ? OCCASIONAL_EVIDENCE : 1),
                field.size());
        if (own < field.size()) {
            double trees = shareOfTrees(excess(field, losses)[own], part);
            Arrays.setAll(weights, i -> i == own ? trees : (1 - trees) * weights[i]);
        }
        return weights;
    }

    private double prior(Contender contender, Backtest.Part part) {
        return (contender == Contender.SEASONAL_LAST_VALUE ? LAST_SEASON_PRIOR : 1)
                * StrictMath.exp(-TABLE_SHARPNESS * table.excess(result.intermittent, part, contender));
    }

    private double shareOfTrees(double ownExcess, Backtest.Part part) {
        double prior = young ? TREES_PRIOR_WHEN_YOUNG : TREES_PRIOR;
        double against = TREES_TABLE_SHARPNESS * table.excess(result.intermittent, part, Contender.BOOSTED)
                + TREES_OWN_SHARPNESS * ownExcess;
        return prior / (prior + (1 - prior) * StrictMath.exp(against));
    }

    /** The logarithm of each loss over the median one of the series' own models, held within 1 either way. */
    static double[] excess(List<TestedCandidate> candidates, double[] losses) {
        double median = Descriptive.median(IntStream.range(0, losses.length)
                .filter(i -> !candidates.get(i).contender().learnsAcrossSeries()
                        && !candidates.get(i).contender().isYardstick())
                .mapToDouble(i -> losses[i])
                .toArray());
        return Arrays.stream(losses)
                .map(loss -> median > 0 ? Math.max(-1, Math.min(1, StrictMath.log(loss / median))) : 0)
                .toArray();
    }
}
