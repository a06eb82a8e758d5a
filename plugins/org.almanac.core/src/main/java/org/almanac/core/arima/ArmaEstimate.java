package org.almanac.core.arima;

import org.almanac.core.model.Criteria;
import org.almanac.core.model.Criterion;

/**
 * The ARMA coefficients of one order on one design.
 *
 * @param deviance minus twice the log-likelihood; infinite if the order could not be estimated
 * @param freeCount the ARMA coefficients that are not pinned
 * @param abandoned whether estimation stopped early because another order is clearly better
 */
record ArmaEstimate(Design design, ArimaOrder order, double[] arma, double deviance, int freeCount, boolean abandoned) {
    /** Forecasts from roots nearer to the unit circle than this are unstable (Hyndman and Khandakar 2008). */
    private static final double SAFE_RADIUS = 1.01;

    boolean exists() {
        return Double.isFinite(deviance);
    }

    /** A seasonal moving average is exempt: its unit root is how the model says that the season does not change. */
    boolean hasSafeRoots() {
        for (ArmaPart part : ArmaPart.ALL) {
            if (part != ArmaPart.SEASONAL_MA && !Polynomials.rootsOutside(arma, order, part, SAFE_RADIUS)) {
                return false;
            }
        }
        return true;
    }

    int parameterCount() {
        return freeCount + design.terms().count() + 1;
    }

    /** The criterion, with further parameters that were estimated elsewhere. */
    double score(Criterion criterion, int furtherParameters) {
        return criterion.of(
                new Criteria(-deviance / 2, parameterCount() + furtherParameters, design.rows(), Double.NaN));
    }

    /** These coefficients for another order, cut or padded with zeros. */
    double[] startFor(ArimaOrder other) {
        double[] start = new double[other.armaCount()];
        for (ArmaPart part : ArmaPart.ALL) {
            int shared = Math.min(order.count(part), other.count(part));
            System.arraycopy(arma, order.offset(part), start, other.offset(part), shared);
        }
        return start;
    }
}
