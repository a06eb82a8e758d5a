package org.almanac.core.tbats;

import org.almanac.core.model.Criteria;

/** A form with a point in its {@link Coordinates}, and how well that fits. */
record FormEstimate(TbatsForm form, double[] point, double lambda, double damping, Criteria criteria) {
    String name() {
        return form.name(lambda, damping);
    }
}
