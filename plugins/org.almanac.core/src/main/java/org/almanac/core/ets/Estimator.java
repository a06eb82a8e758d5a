package org.almanac.core.ets;

import java.util.Optional;

/** Fits forms to one sample. */
interface Estimator {
    /**
     * A first fit; empty if no weights keep the form in its domain and admissible.
     *
     * @param target the deviance above which the form is of no interest, so that its search may stop short
     */
    Optional<SmootherEstimate> estimate(EtsForm form, WeightSpace weights, double target);

    /** Searches further, which only pays for a form that may yet win. */
    default SmootherEstimate improve(EtsForm form, WeightSpace weights, SmootherEstimate first) {
        return first;
    }

    /** How many of the first points only set the initial states, and are not forecast. */
    default int warmUp(EtsForm form) {
        return 0;
    }
}
