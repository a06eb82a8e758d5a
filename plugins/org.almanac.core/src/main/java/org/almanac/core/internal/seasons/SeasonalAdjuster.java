package org.almanac.core.internal.seasons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.decompose.Classical;
import org.almanac.core.decompose.Composition;
import org.almanac.core.decompose.Decomposition;
import org.almanac.core.decompose.Season;
import org.almanac.core.decompose.SeasonalAdjustment;
import org.almanac.core.decompose.Stl;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/**
 * Estimates the seasons that a forecaster takes out of a series.
 *
 * @param periods those of which the series holds more than two cycles; with none, nothing is taken out
 */
public record SeasonalAdjuster(List<Double> periods, Composition composition, boolean robust) {
    private static final int LONGEST_CLASSICAL_PERIOD = 24;

    /** Factors where all values are above zero, and amounts otherwise. */
    public static Composition compositionFor(TimeSeries series) {
        return Descriptive.min(series.values()) > 0 ? Composition.MULTIPLICATIVE : Composition.ADDITIVE;
    }

    public SeasonalAdjuster withPeriods(List<Double> others) {
        return new SeasonalAdjuster(others, composition, robust);
    }

    /** Seasons that may change from cycle to cycle, by STL. */
    public SeasonalAdjustment changing(TimeSeries series) {
        return periods.isEmpty() ? SeasonalAdjustment.NONE : decompose(series).adjustment();
    }

    /** The changing seasons, each shrunk to its {@link SeasonTests#signalShare}. */
    public SeasonalAdjustment shrunk(TimeSeries series) {
        if (periods.isEmpty()) {
            return SeasonalAdjustment.NONE;
        }
        Decomposition parts = decompose(series);
        List<Season> seasons = new ArrayList<>();
        for (Season season : parts.seasons()) {
            double share = SeasonTests.signalShare(parts, season.period());
            double[] additive = Arrays.stream(composition.toAdditive(season.values()))
                    .map(value -> share * value)
                    .toArray();
            seasons.add(new Season(season.period(), composition.fromAdditive(additive)));
        }
        return new SeasonalAdjustment(composition, seasons);
    }

    /** Whether there is one short, whole period, as {@link #fixed} needs. */
    public boolean suitsFixedSeason() {
        return periods.size() == 1
                && periods.get(0) == Math.rint(periods.get(0))
                && periods.get(0) <= LONGEST_CLASSICAL_PERIOD;
    }

    /** The season of the classical decomposition. It never changes, so one cycle is all that a model has to store. */
    public SeasonalAdjustment fixed(TimeSeries series) {
        TimeSeries usable = series.withPeriods(periods);
        double[] season =
                Classical.decompose(usable, composition).seasons().get(0).values();
        return new SeasonalAdjustment(
                composition, List.of(new Season(usable.period(), Arrays.copyOf(season, usable.wholePeriod()))));
    }

    public Decomposition decompose(TimeSeries series) {
        return Stl.DEFAULT.withComposition(composition).withRobust(robust).decompose(series.withPeriods(periods));
    }
}
