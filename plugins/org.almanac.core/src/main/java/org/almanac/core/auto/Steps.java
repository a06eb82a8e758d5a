package org.almanac.core.auto;

import org.almanac.core.internal.Internal;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.internal.demand.DemandCalibration;
import org.almanac.core.internal.demand.DemandShape;
import org.almanac.core.internal.effects.Effects;
import org.almanac.core.internal.history.History;
import org.jspecify.annotations.Nullable;

/**
 * What stands between a series and the members of its combination.
 *
 * @param effectsFrom the first point from which the effects were estimated
 * @param intermittent whether demand is occasional
 * @param demand the distribution of low counts or skewed demand; null where the symmetric one serves
 */
@Internal
public record Steps(
        AutoRules rules,
        History history,
        Effects effects,
        int effectsFrom,
        Bounds bounds,
        boolean intermittent,
        @Nullable SkewedDemand demand) {

    /** A series' own scatter, and the correction that backtests showed it to need. */
    public record SkewedDemand(DemandShape shape, DemandCalibration calibration) {}

    Steps withHistory(History other) {
        return new Steps(rules, other, effects, effectsFrom, bounds, intermittent, demand);
    }

    Steps withDemand(SkewedDemand other) {
        return new Steps(rules, history, effects, effectsFrom, bounds, intermittent, other);
    }
}
