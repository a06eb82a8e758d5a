package org.almanac.core.ets;

import java.util.List;
import org.almanac.core.model.Criterion;
import org.almanac.core.model.ModelSpec;

/** How an {@link EtsSpec} is fitted. */
record EtsMethod(EtsSpec spec) implements SmoothingMethod {
    @Override
    public Variant variant() {
        return spec.robust() ? Variant.ROBUST_ETS : Variant.ETS;
    }

    @Override
    public List<EtsForm> forms() {
        return spec.forms().forms();
    }

    @Override
    public Smoothing fixed() {
        return spec.fixed();
    }

    @Override
    public Criterion criterion() {
        return spec.criterion();
    }

    @Override
    public Selection selection() {
        return spec.selection();
    }

    @Override
    public Estimator estimator(ScaledSeries sample) {
        return spec.robust()
                ? new RobustEstimator(sample)
                : new GradientEstimator(sample, Variant.ETS, spec.loss(), spec.steps());
    }

    @Override
    public String name(EtsForm form) {
        return spec.robust() ? "Robust " + form.label() : form.label();
    }

    @Override
    public ModelSpec only(EtsForm form) {
        return spec.withForms(FormChoice.only(form));
    }
}
