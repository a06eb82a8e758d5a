package org.almanac.core.internal.effects;

import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.TimeSeries;

/** The saved form of an {@link EffectsModel}. */
public record EffectsParameters(ModelParameters inner, Effects effects, boolean calendarOnly)
        implements ModelParameters {
    public EffectsParameters(ModelParameters inner, Effects effects) {
        this(inner, effects, false);
    }

    @Override
    public FittedModel applyTo(TimeSeries series) {
        return new EffectsModel(this, series, inner.applyTo(rest(series, effects, calendarOnly)));
    }

    /** What the inner model sees. */
    static TimeSeries rest(TimeSeries series, Effects effects, boolean calendarOnly) {
        TimeSeries rest = effects.remove(series);
        return calendarOnly ? rest.withRegressors(CalendarColumn.without(series.regressors())) : rest;
    }
}
