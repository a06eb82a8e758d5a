package org.almanac.core.internal.effects;

import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.TimeSeries;

/** The saved form of an {@link EffectsModel}. */
public record EffectsParameters(ModelParameters inner, Effects effects) implements ModelParameters {
    @Override
    public FittedModel applyTo(TimeSeries series) {
        return new EffectsModel(this, series, inner.applyTo(effects.remove(series)));
    }
}
