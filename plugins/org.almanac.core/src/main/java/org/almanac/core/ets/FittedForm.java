package org.almanac.core.ets;

import org.almanac.core.model.Criteria;

/**
 * A form with its estimate and criteria.
 *
 * @param requested the form as it was asked for, with the season that an adjustment may have taken over
 */
record FittedForm(
        String name,
        EtsForm requested,
        FormFitter fitter,
        SmootherEstimate estimate,
        Smoother smoother,
        Criteria criteria) {

    /** The weights as the variant defines them. */
    Smoothing shownWeights() {
        double[] x = estimate.coordinates();
        return smoother.variant() == Variant.HOLT_WINTERS ? new Smoothing(x[0], x[1], x[2], x[3]) : smoother.weights();
    }
}
