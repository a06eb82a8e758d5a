package org.almanac.core.arima;

import java.util.List;

/**
 * Estimates given orders.
 *
 * @param conditional whether by the conditional sum of squares, and not the exact likelihood
 */
record ArmaEstimator(List<Pin> pins, boolean conditional) {
    private static final double ROUGH = 0.01;
    private static final double PRECISE = 1e-7;
    private static final double NO_TARGET = Double.POSITIVE_INFINITY;

    /** Well enough to rank the order. Gives up when the deviance will stay above the target. */
    ArmaEstimate roughly(Design design, ArimaOrder order, double[] start, double target) {
        return run(design, order, start, ROUGH, target);
    }

    ArmaEstimate roughly(Design design, ArimaOrder order) {
        return roughly(design, order, new double[order.armaCount()], NO_TARGET);
    }

    ArmaEstimate precisely(Design design, ArimaOrder order, double[] start) {
        return run(design, order, start, PRECISE, NO_TARGET);
    }

    /** The better optimum of those reached from zero and, if asked, from the conditional estimates. */
    ArmaEstimate thoroughly(Design design, ArimaOrder order, boolean fromConditional) {
        ArmaEstimate best = precisely(design, order, new double[order.armaCount()]);
        if (fromConditional && best.freeCount() > 0) {
            ArmaEstimate start = new ArmaEstimator(pins, true).roughly(design, order);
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

    /** The likelihood, last evaluated at the estimate. */
    Likelihood evaluate(ArmaEstimate estimate) {
        Likelihood likelihood = new Likelihood(estimate.design(), estimate.order(), conditional);
        likelihood.deviance(estimate.arma(), new double[likelihood.rows()]);
        return likelihood;
    }

    private ArmaEstimate run(Design design, ArimaOrder order, double[] start, double tolerance, double target) {
        int[] free = Pin.freeIndexes(pins, order);
        double[] arma = pinned(start, order);
        Likelihood likelihood = new Likelihood(design, order, conditional);
        if (likelihood.rows() <= free.length + design.terms().count()) {
            return new ArmaEstimate(design, order, arma, Double.POSITIVE_INFINITY, free.length, false);
        }
        ArmaOptimizer optimizer = new ArmaOptimizer(likelihood, order, free);
        double deviance = optimizer.minimise(arma, tolerance, target);
        if (Double.isInfinite(deviance)) {
            arma = pinned(new double[arma.length], order);
            deviance = optimizer.minimise(arma, tolerance, target);
        }
        return new ArmaEstimate(design, order, arma, deviance, free.length, optimizer.abandoned());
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
