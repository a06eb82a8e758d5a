package org.almanac.core.arima;

import java.util.List;

/** Estimates given orders. */
record ArmaEstimator(List<Pin> pins, LikelihoodKind kind) {
    private static final double ROUGH = 0.01;
    private static final double PRECISE = 1e-7;
    /** Leaves the coefficients within about a hundredth of a standard error. */
    private static final double SUFFICIENT = 1e-4;

    private static final int MOST_JOINT_TERMS = 6;
    private static final int MOST_TURNS = 5;
    private static final double NO_TARGET = Double.POSITIVE_INFINITY;

    /** Well enough to rank the order. Gives up when the deviance will stay above the target. */
    ArmaEstimate roughly(Design design, ArimaOrder order, double[] start, double target) {
        return run(design, order, start, ROUGH, target);
    }

    ArmaEstimate roughly(Design design, ArimaOrder order) {
        return roughly(design, order, new double[order.armaCount()], NO_TARGET);
    }

    /** Well enough to weigh the regression terms. In a long series, least squares leaves errors that are good enough. */
    ArmaEstimate pilot(Design design, ArimaOrder order) {
        if (!design.isLong() || !hasManyTerms(design)) {
            return roughly(design, order);
        }
        int[] free = Pin.freeIndexes(pins, order);
        double[] arma = pinned(new double[order.armaCount()], order);
        Likelihood likelihood = new Likelihood(design, order, kind);
        likelihood.freezeAt(likelihood);
        double deviance = isEstimable(likelihood, design, free)
                ? new ArmaOptimizer(likelihood, order, free).minimise(arma, ROUGH, NO_TARGET)
                : Double.POSITIVE_INFINITY;
        return new ArmaEstimate(design, order, arma, deviance, free.length, false);
    }

    private static boolean isEstimable(Likelihood likelihood, Design design, int[] free) {
        return likelihood.rows() > free.length + design.terms().count();
    }

    ArmaEstimate precisely(Design design, ArimaOrder order, double[] from) {
        double[] start = pinned(from, order);
        int[] free = Pin.freeIndexes(pins, order);
        if (design.isLong()
                && design.gapCount() > 0
                && free.length > 0
                && !approximation(order).equals(this)) {
            Likelihood exact = new Likelihood(design, order, kind);
            double deviance = isEstimable(exact, design, free)
                    ? new GuidedOptimizer(exact, design, order, free).minimise(start)
                    : Double.NaN;
            if (!Double.isNaN(deviance)) {
                return new ArmaEstimate(design, order, start, deviance, free.length, false);
            }
        }
        return run(
                design,
                order,
                start,
                isCostly(design) || kind == LikelihoodKind.FACTORED ? SUFFICIENT : PRECISE,
                NO_TARGET);
    }

    ArmaEstimator using(LikelihoodKind other) {
        return new ArmaEstimator(pins, other);
    }

    /** Whether one evaluation costs many times what the ARMA filter alone would. */
    static boolean isCostly(Design design) {
        return design.isLong() && (design.gapCount() > 0 || hasManyTerms(design));
    }

    static boolean hasManyTerms(Design design) {
        return design.terms().count() > MOST_JOINT_TERMS;
    }

    /** The quickest estimator whose optimum lies near this one's, for orders up to the given one. */
    ArmaEstimator approximation(ArimaOrder highest) {
        return kind == LikelihoodKind.EXACT && FactoredWhitener.serves(highest) ? using(LikelihoodKind.FACTORED) : this;
    }

    /** The better optimum of those reached from zero and, if asked, from the conditional estimates. */
    ArmaEstimate thoroughly(Design design, ArimaOrder order, boolean fromConditional) {
        ArmaEstimator guide = approximation(order);
        if (design.isLong() && !guide.equals(this)) {
            return precisely(
                    design,
                    order,
                    guide.thoroughly(design, order, fromConditional).arma());
        }
        ArmaEstimate best = precisely(design, order, new double[order.armaCount()]);
        if (fromConditional && best.freeCount() > 0) {
            ArmaEstimate start = using(LikelihoodKind.CONDITIONAL).roughly(design, order);
            ArmaEstimate other = start.exists() ? precisely(design, order, start.arma()) : best;
            // The margin keeps rounding from deciding between two runs to the same optimum.
            return other.deviance() < best.deviance() - 1e-4 ? other : best;
        }
        return best;
    }

    /** Zero for every coefficient that is not pinned, where the data leaves nothing to estimate them from. */
    ArmaEstimate unestimated(Design design, ArimaOrder order) {
        return new ArmaEstimate(design, order, pinned(new double[order.armaCount()], order), Double.NaN, 0, false);
    }

    /** The same order and design at other coefficients. */
    ArmaEstimate movedTo(ArmaEstimate estimate, double[] arma) {
        Likelihood likelihood = new Likelihood(estimate.design(), estimate.order(), kind);
        double deviance = likelihood.deviance(arma, new double[likelihood.rows()]);
        return new ArmaEstimate(estimate.design(), estimate.order(), arma, deviance, estimate.freeCount(), false);
    }

    /** The likelihood, last evaluated at the estimate. */
    Likelihood evaluate(ArmaEstimate estimate) {
        Likelihood likelihood = new Likelihood(estimate.design(), estimate.order(), kind);
        likelihood.deviance(estimate.arma(), new double[likelihood.rows()]);
        return likelihood;
    }

    private ArmaEstimate run(Design design, ArimaOrder order, double[] start, double tolerance, double target) {
        int[] free = Pin.freeIndexes(pins, order);
        double[] arma = pinned(start, order);
        Likelihood likelihood = new Likelihood(design, order, kind);
        if (!isEstimable(likelihood, design, free)) {
            return new ArmaEstimate(design, order, arma, Double.POSITIVE_INFINITY, free.length, false);
        }
        ArmaOptimizer optimizer = new ArmaOptimizer(likelihood, order, free);
        double deviance = design.isLong() && hasManyTerms(design)
                ? inTurns(likelihood, optimizer, arma, tolerance)
                : optimizer.minimise(arma, tolerance, target);
        if (Double.isInfinite(deviance)) {
            arma = pinned(new double[arma.length], order);
            deviance = optimizer.minimise(arma, tolerance, target);
        }
        return new ArmaEstimate(design, order, arma, deviance, free.length, optimizer.abandoned());
    }

    /** In a long series the two sets of coefficients hardly depend on each other, so a few regressions are enough. */
    private static double inTurns(Likelihood likelihood, ArmaOptimizer optimizer, double[] arma, double tolerance) {
        double[] residuals = new double[likelihood.rows()];
        double deviance = likelihood.deviance(arma, residuals);
        for (int turn = 0; turn < MOST_TURNS && Double.isFinite(deviance); turn++) {
            likelihood.freezeAt(likelihood);
            double held = optimizer.minimise(arma, tolerance, NO_TARGET);
            likelihood.thaw();
            deviance = likelihood.deviance(arma, residuals);
            // The next turn would gain a small share of what this regression did.
            if (held - deviance < 100 * tolerance) {
                return deviance;
            }
        }
        return optimizer.minimise(arma, tolerance, NO_TARGET);
    }

    private double[] pinned(double[] start, ArimaOrder order) {
        double[] arma = start.clone();
        for (Pin pin : pins) {
            if (pin.appliesTo(order)) {
                arma[pin.index(order)] = pin.value();
            }
        }
        return arma;
    }
}
