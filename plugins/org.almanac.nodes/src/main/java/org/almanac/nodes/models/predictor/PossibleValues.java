package org.almanac.nodes.models.predictor;

import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.Steps;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.internal.bounds.WholeNumbers;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.forecast.Fan;
import org.almanac.nodes.internal.bounds.ValueSettings;

/**
 * Keeps one series' forecast to the values that it can take.
 *
 * @param seed for rounding; series must differ in it, or their remainders would all fall the same way
 */
record PossibleValues(PredictorSettings settings, BoundRules.Percent percent, long seed) {

    Fan fan(FittedModel model, int horizon, Regressors futureRegressors) {
        ValueSettings values = settings.values();
        Bounds bounds = bounds(model);
        Forecast forecast = settings.intervals().distribution(model, horizon, futureRegressors);
        forecast = bounds.clamp(forecast);
        if (values.wholeNumbers()) {

            forecast = whole(bounds)
                    .clamp(forecast.map(Math::rint).withPoints(WholeNumbers.round(forecast.points(), seed)));
        }
        Fan fan = Fan.of(forecast, settings.intervals().levels());
        return values.median() ? fan.withMedians(forecast) : fan;
    }

    private Bounds bounds(FittedModel model) {
        // Auto Forecast has judged by the history itself, under its own settings.
        boolean byHistory = settings.keepPlausible() && !(model.parameters() instanceof AutoParameters);
        return settings.values()
                .rules(byHistory ? percent : BoundRules.Percent.NO)
                .of(model.series().values(), !byHistory);
    }

    /** With those that a model of Auto Forecast keeps to by itself. The settings outrank them. */
    Bounds allBounds(FittedModel model) {
        Bounds given = bounds(model);
        if (!(model.parameters() instanceof AutoParameters auto)) {
            return given;
        }
        Steps steps = auto.steps();
        Bounds own =
                steps == null ? BoundRules.AUTOMATIC.of(model.series().values(), auto.allowNegative()) : steps.bounds();
        return new Bounds(given.clamp(own.lowest()), given.clamp(own.highest()));
    }

    static Bounds whole(Bounds bounds) {
        return new Bounds(Math.ceil(bounds.lowest()), Math.floor(bounds.highest()));
    }
}
