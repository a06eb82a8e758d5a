package org.almanac.core.auto;

import org.almanac.core.internal.Internal;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.internal.demand.DemandCalibration;
import org.almanac.core.internal.demand.DemandShape;
import org.almanac.core.internal.effects.Adjustment;
import org.almanac.core.internal.effects.Effects;
import org.almanac.core.internal.history.History;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.TimeSeries;
import org.jspecify.annotations.Nullable;

/**
 * What stands between a series and the members of its combination.
 *
 * @param effectsFrom the first point from which the effects were estimated
 * @param intermittent whether demand is occasional
 * @param demand the distribution of low counts or skewed demand; null where the symmetric one serves
 * @param table the model of the whole table, for new products, even if it is no member; null if none was learned
 */
@Internal
public record Steps(
        AutoRules rules,
        History history,
        Effects effects,
        int effectsFrom,
        Bounds bounds,
        boolean intermittent,
        @Nullable SkewedDemand demand,
        @Nullable ModelParameters table) {

    /** A series' own scatter, and the correction that backtests showed it to need. */
    public record SkewedDemand(DemandShape shape, DemandCalibration calibration) {}

    Steps withHistory(History other) {
        return new Steps(rules, other, effects, effectsFrom, bounds, intermittent, demand, table);
    }

    Steps withDemand(SkewedDemand other) {
        return new Steps(rules, history, effects, effectsFrom, bounds, intermittent, other, table);
    }

    Steps withTable(ModelParameters other) {
        return new Steps(rules, history, effects, effectsFrom, bounds, intermittent, demand, other);
    }

    Adjustment effectsOver(TimeSeries whole) {
        return effects.over(whole.slice(effectsFrom, whole.length()));
    }
}
