package org.almanac.core.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.model.Criteria;
import org.jspecify.annotations.Nullable;

/** Ranks ARMA orders, with and without a constant, by an information criterion. */
final class OrderSearch {
    static final String UNSAFE_ROOT = "A root is too close to the unit circle";

    private static final int MAX_STEPWISE_MODELS = 94;
    private static final int MAX_EXHAUSTIVE_MODELS = 5000;
    private static final int ROWS_FOR_FULL_START = 10;

    /** Changes to an autoregressive and a moving-average order, in the sequence in which they are tried. */
    private static final int[][] MOVES = {{-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}};

    /**
     * One model that was tried.
     *
     * @param design its index among the designs
     * @param score NaN if it is rejected
     */
    record Trial(int design, ArmaEstimate estimate, double score, String remark) {}

    private final Search search;
    private final OrderRange range;
    private final List<Design> designs;
    private final ArmaEstimator estimator;
    private final int heldTerms;
    private final List<Trial> trials = new ArrayList<>();
    private @Nullable Trial best;
    /** Whether the last gain came from the ordinary orders, so that the next is likely to as well. */
    private boolean ordinaryFirst;

    /**
     * The designs differ in their constant, and the one with a constant comes last.
     *
     * @param heldTerms regression coefficients that count as parameters although they are not in the designs
     */
    OrderSearch(Search search, OrderRange range, List<Design> designs, ArmaEstimator estimator, int heldTerms) {
        this.search = search;
        this.range = range;
        this.designs = designs;
        this.estimator = estimator;
        this.heldTerms = heldTerms;
    }

    /** Best first. Where the series is too short for any finite score, the smallest model leads. */
    List<Trial> run() {
        if (search.strategy() == Search.Strategy.STEPWISE) {
            stepwise();
        } else {
            exhaustive();
        }
        return trials.stream()
                .sorted(Comparator.comparingDouble(Trial::score)
                        .thenComparingInt(trial -> trial.estimate().parameterCount()))
                .toList();
    }

    private void stepwise() {
        int withConstant = designs.size() - 1;
        attempt(range.lowest(), withConstant);
        attempt(range.nearest(1, 0, 1, 0), withConstant);
        attempt(range.nearest(0, 1, 0, 1), withConstant);
        boolean isShort = designs.get(0).rows() < ROWS_FOR_FULL_START;
        attempt(isShort ? range.nearest(1, 1, 0, 0) : range.nearest(2, 2, 1, 1), withConstant);
        attempt(range.lowest(), 0);
        // The simplest model is only a mark to beat: even when it leads, its neighbours are tried with the constant.
        int design = withConstant;
        while (best != null && trials.size() < MAX_STEPWISE_MODELS) {
            ArimaOrder at = best.estimate().order();
            if (!improve(at, design)) {
                design = withConstant - design;
                if (!attempt(at, design)) {
                    return;
                }
            }
        }
    }

    private boolean improve(ArimaOrder at, int design) {
        for (boolean ordinary : new boolean[] {ordinaryFirst, !ordinaryFirst}) {
            for (int[] move : MOVES) {
                ArimaOrder neighbour = ordinary
                        ? range.nearest(at.p() + move[0], at.q() + move[1], at.seasonalP(), at.seasonalQ())
                        : range.nearest(at.p(), at.q(), at.seasonalP() + move[0], at.seasonalQ() + move[1]);
                if (attempt(neighbour, design)) {
                    ordinaryFirst = ordinary;
                    return true;
                }
            }
        }
        return false;
    }

    private void exhaustive() {
        ArimaOrder low = range.lowest();
        ArimaOrder high = range.highest();
        int total = Math.max(search.maxTotalOrder(), low.armaCount());
        List<ArimaOrder> orders = new ArrayList<>();
        for (int p = low.p(); p <= high.p(); p++) {
            for (int q = low.q(); q <= high.q(); q++) {
                for (int sp = low.seasonalP(); sp <= high.seasonalP(); sp++) {
                    for (int sq = low.seasonalQ(); sq <= high.seasonalQ() && p + q + sp + sq <= total; sq++) {
                        orders.add(low.withArma(p, q, sp, sq));
                    }
                }
            }
        }
        if (orders.size() > MAX_EXHAUSTIVE_MODELS) {
            throw new DataException("An exhaustive search would try " + orders.size() + " orders; the limit is "
                    + MAX_EXHAUSTIVE_MODELS + ". Lower the largest orders, or search stepwise.");
        }
        orders.sort(Comparator.comparingInt(ArimaOrder::armaCount));
        for (ArimaOrder order : orders) {
            for (int design = 0; design < designs.size(); design++) {
                attempt(order, design);
            }
        }
    }

    /** Estimates a model unless that has been done, and tells whether it is the new best. */
    private boolean attempt(ArimaOrder order, int designIndex) {
        ArmaEstimate nested = null;
        for (Trial trial : trials) {
            ArmaEstimate earlier = trial.estimate();
            if (earlier.order().isWithin(order)) {
                if (trial.design() == designIndex && order.isWithin(earlier.order())) {
                    return false;
                }
                if (!Double.isNaN(trial.score()) && (nested == null || earlier.deviance() < nested.deviance())) {
                    nested = earlier;
                }
            }
        }
        Design design = designs.get(designIndex);
        int parameters = order.armaCount() + design.terms().count() + heldTerms + 1;
        double target = Double.POSITIVE_INFINITY;
        if (best != null
                && search.strategy() == Search.Strategy.STEPWISE
                && estimator.pins().isEmpty()) {
            target = best.score() - search.criterion().of(new Criteria(0, parameters, design.rows(), 1));
        }
        double[] start = nested == null ? new double[order.armaCount()] : nested.startFor(order);
        if (order.p() > 0 && order.q() > 0) {
            // A smaller model's optimum lies on the ridge where AR and MA factors cancel, which traps the optimiser.
            Arrays.fill(start, 0, order.p() + order.q(), 0);
        }
        if (best != null
                && best.estimate().order().p() == order.p()
                && best.estimate().order().q() == order.q()) {
            // Other seasonal orders, or another constant, hardly move the ordinary coefficients.
            System.arraycopy(best.estimate().arma(), 0, start, 0, order.p() + order.q());
        }
        Trial trial = judge(designIndex, estimator.roughly(design, order, start, target));
        trials.add(trial);
        if (best == null ? Double.isNaN(trial.score()) : !(trial.score() < best.score())) {
            return false;
        }
        best = trial;
        return true;
    }

    private Trial judge(int design, ArmaEstimate estimate) {
        if (!estimate.exists()) {
            return new Trial(design, estimate, Double.NaN, "Cannot be estimated");
        }
        double score = estimate.score(search.criterion(), heldTerms);
        if (estimate.abandoned()) {
            return new Trial(design, estimate, score, "Stopped early, as it would not beat the best");
        }
        return estimate.hasSafeRoots()
                ? new Trial(design, estimate, score, "")
                : new Trial(design, estimate, Double.NaN, UNSAFE_ROOT);
    }
}
