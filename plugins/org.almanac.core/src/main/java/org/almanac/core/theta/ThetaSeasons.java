package org.almanac.core.theta;

import java.util.List;
import org.almanac.core.decompose.Composition;
import org.almanac.core.decompose.Decomposition;
import org.almanac.core.decompose.SeasonalAdjustment;
import org.almanac.core.decompose.UsablePeriods;
import org.almanac.core.internal.seasons.SeasonTests;
import org.almanac.core.internal.seasons.SeasonalAdjuster;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.theta.ThetaSpec.Seasonality;

/** Decides which seasons Theta takes out. */
final class ThetaSeasons {
    private static final double STRONG_SEASON = 0.64;

    private ThetaSeasons() {}

    static SeasonalAdjustment find(ThetaSpec spec, TimeSeries series, List<String> notes) {
        if (spec.seasonality() == Seasonality.NEVER || Descriptive.isConstant(series.values())) {
            return SeasonalAdjustment.NONE;
        }
        List<Double> periods = UsablePeriods.moreThanTwoCycles(series, notes);
        if (periods.isEmpty()) {
            return SeasonalAdjustment.NONE;
        }
        Composition composition =
                switch (spec.adjustment()) {
                    case AUTOMATIC -> SeasonalAdjuster.compositionFor(series);
                    case ADDITIVE -> Composition.ADDITIVE;
                    case MULTIPLICATIVE -> Composition.MULTIPLICATIVE;
                };
        SeasonalAdjuster adjuster = new SeasonalAdjuster(periods, composition, false);
        boolean tested = spec.seasonality() == Seasonality.TEST;
        boolean correlated =
                !tested || periods.stream().anyMatch(period -> SeasonTests.isCorrelated(series.values(), period));
        SeasonalAdjustment found = SeasonalAdjustment.NONE;
        if (adjuster.suitsFixedSeason()) {
            found = correlated ? adjuster.fixed(series) : found;
        } else {
            Decomposition parts = adjuster.decompose(series);
            // The autocorrelation test is blind to a long, smooth season, which inflates its own standard error.
            if (correlated || periods.stream().anyMatch(period -> parts.seasonalStrength(period) > STRONG_SEASON)) {
                found = parts.adjustment();
            }
        }
        notes.add(
                found.isEmpty()
                        ? "The seasonality test found no season, so the series was not adjusted."
                        : "The series was seasonally adjusted (" + found.label() + ").");
        return found;
    }
}
