package org.almanac.core.internal.effects;

import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;

/** Any model, fitted to what calendar and regressor effects leave of a series. The model sees no regressors. */
public record EffectsSpec(ModelSpec inner) implements ModelSpec {
    @Override
    public String id() {
        return inner.id();
    }

    @Override
    public boolean usesRegressors() {
        return true;
    }

    @Override
    public FittedModel fit(TimeSeries series) {
        Effects effects = Effects.estimate(series);
        FittedModel model = inner.fit(effects.remove(series));
        return new EffectsModel(new EffectsParameters(model.parameters(), effects), series, model);
    }
}
