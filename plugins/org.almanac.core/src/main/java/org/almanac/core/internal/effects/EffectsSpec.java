package org.almanac.core.internal.effects;

import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;

/**
 * Any model, fitted to what calendar and regressor effects leave of a series.
 *
 * @param calendarOnly whether the user's own regressors are left to the model; otherwise it sees none
 */
public record EffectsSpec(ModelSpec inner, boolean calendarOnly) implements ModelSpec {
    public EffectsSpec(ModelSpec inner) {
        this(inner, false);
    }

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
        Regressors all = series.regressors();
        Effects effects = Effects.estimate(
                calendarOnly
                        ? series.withRegressors(all.select(all.names().stream()
                                .filter(CalendarColumn::isCalendar)
                                .toList()))
                        : series);
        FittedModel model = inner.fit(EffectsParameters.rest(series, effects, calendarOnly));
        return new EffectsModel(new EffectsParameters(model.parameters(), effects, calendarOnly), series, model);
    }
}
