package org.almanac.core.auto;

import java.util.Arrays;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.internal.effects.Adjustment;
import org.almanac.core.internal.effects.Effects;
import org.almanac.core.internal.history.Finding;
import org.almanac.core.internal.history.History;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** A series as the members of a combination see it, and the way back to the user's scale. */
final class PreparedSeries {
    private final TimeSeries whole;
    private final Preparation preparation;
    private final Steps steps;
    private final TimeSeries cleaned;
    private final TimeSeries rest;
    private final Adjustment pastEffects;

    PreparedSeries(TimeSeries series, Preparation preparation, Steps steps) {
        this(series, preparation, steps, steps.effectsOver(series));
    }

    /** @param effects those over this series or a longer one, where they are at hand */
    PreparedSeries(TimeSeries series, Preparation preparation, Steps steps, Adjustment effects) {
        this.whole = series.withPeriods(preparation.periods());
        this.preparation = preparation;
        this.steps = steps;
        pastEffects = effects;
        cleaned = steps.history().apply(whole);
        int from = steps.effectsFrom();
        rest = steps.effects()
                .remove(cleaned.slice(from, whole.length()), effects)
                .slice(preparation.start() - from, whole.length() - from);
    }

    /** Format 1: the members take the regressors themselves, and only a few spikes are left out. */
    PreparedSeries(TimeSeries series, Preparation preparation, boolean allowNegative) {
        this.whole = series.withPeriods(preparation.periods());
        this.preparation = preparation;
        Bounds bounds = !allowNegative && Descriptive.min(series.values()) >= 0 ? Bounds.NON_NEGATIVE : Bounds.NONE;
        steps = new Steps(AutoRules.DEFAULT, History.NONE, Effects.NONE, 0, bounds, false, null, null);
        pastEffects = steps.effectsOver(whole);
        cleaned = whole;
        rest = preparation.apply(series);
    }

    TimeSeries whole() {
        return whole;
    }

    Preparation preparation() {
        return preparation;
    }

    Steps steps() {
        return steps;
    }

    /** The recent part, with history and effects taken out. */
    TimeSeries rest() {
        return rest;
    }

    TimeSeries seenBy(Contender member) {
        return seesEffects(member) ? cleaned : rest;
    }

    /** The table's model learns effects itself, and last season needs the season even where the effects took it out. */
    private boolean seesEffects(Contender member) {
        return member.learnsAcrossSeries()
                || (member == Contender.SEASONAL_LAST_VALUE
                        && rest.periods().isEmpty()
                        && steps.effects().yearly());
    }

    /** The values that count as real: NaN where the history left one out. */
    double[] actuals() {
        double[] actuals = whole.values();
        for (Finding finding : steps.history().findings()) {
            if (finding.action() == Finding.Action.LEFT_OUT) {
                Arrays.fill(actuals, finding.from(), Math.min(finding.to() + 1, actuals.length), Double.NaN);
            }
        }
        return actuals;
    }

    Adjustment effectsAhead(Future future) {
        return steps.effects().ahead(future, whole.length() - steps.effectsFrom());
    }

    /** A member's forecast on the user's scale, before any bounds. */
    Forecast restore(Contender member, Forecast forecast, Adjustment ahead) {
        Forecast withEffects = seesEffects(member) ? forecast : ahead.restore(forecast);
        double[] points = withEffects.points();
        Arrays.setAll(points, step -> restoreAhead(step, points[step], ahead));
        return Forecast.of(
                points, (step, probability) -> restoreAhead(step, withEffects.quantile(step, probability), ahead));
    }

    private double restoreAhead(int step, double value, Adjustment ahead) {
        return ahead.isShut(step) ? 0 : steps.history().restore(whole.length() + step, value);
    }

    /** A member's one-step forecasts on the user's scale, for every point of the whole series. */
    double[] restoreFitted(Contender member, double[] fitted) {
        double[] restored = Sequences.constant(whole.length(), Double.NaN);
        int offset = whole.length() - fitted.length;
        for (int t = Math.max(offset, steps.effectsFrom()); t < restored.length; t++) {
            double value = fitted[t - offset];
            if (Double.isFinite(value)) {
                value = seesEffects(member) ? value : pastEffects.restore(t - steps.effectsFrom(), value);
                restored[t] = steps.bounds().clamp(steps.history().restore(t, value));
            }
        }
        return restored;
    }
}
