package org.almanac.core.auto;

import java.util.List;

/** Which of one series' candidates take part in its combination, and with what share. */
record Weighing(BacktestResult result, AutoSpec.Strategy strategy, TableWeights table) {

    /** The last value joins a combination only if no candidate beats it. */
    List<TestedCandidate> field() {
        List<TestedCandidate> tested =
                result.candidates.stream().filter(TestedCandidate::isTested).toList();
        double least = tested.stream()
                .mapToDouble(candidate -> result.loss(candidate.score()))
                .min()
                .orElse(0);
        return tested.stream()
                .filter(candidate -> candidate.contender() != Contender.LAST_VALUE
                        || (!result.intermittent
                                && (strategy == AutoSpec.Strategy.BEST || result.loss(candidate.score()) <= least)))
                .toList();
    }

    /** From the errors of one part. Models that have none there count equally. */
    double[] weights(List<TestedCandidate> field, Backtest.Part part) {
        double[] losses = field.stream()
                .mapToDouble(candidate -> result.loss(result.backtest.score(candidate.forecasts(), part)))
                .map(loss -> Double.isNaN(loss) ? 1 : loss)
                .toArray();
        return strategy == AutoSpec.Strategy.BEST
                ? Weights.best(losses)
                : Weights.combining(losses, result.backtest.points());
    }
}
