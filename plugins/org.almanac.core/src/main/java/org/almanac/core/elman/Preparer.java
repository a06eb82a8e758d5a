package org.almanac.core.elman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.decompose.Composition;
import org.almanac.core.decompose.Decomposition;
import org.almanac.core.decompose.SeasonalAdjustment;
import org.almanac.core.decompose.UsablePeriods;
import org.almanac.core.internal.seasons.SeasonTests;
import org.almanac.core.internal.seasons.SeasonalAdjuster;
import org.almanac.core.model.Component;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.unitroot.Differencing;

/** Decides on a whole series what to take out of it, and then estimates that from any leading part. */
final class Preparer {
    /** A season is used when it holds at least this share of signal. */
    private static final double CLEAR_SEASON = 0.5;
    /** A regressor of which the seasons leave less than this share is left to them. */
    private static final double NEARLY_SEASONAL = 0.05;

    final Detrending detrending;

    private final TimeSeries whole;
    private final SeasonalAdjuster adjuster;
    private final boolean shrinks;

    Preparer(ElmanSpec spec, TimeSeries series, List<String> notes) {
        whole = series;
        Composition composition =
                series.regressors().isEmpty() ? SeasonalAdjuster.compositionFor(series) : Composition.ADDITIVE;
        shrinks = spec.deseasoning() == Deseasoning.AUTOMATIC;
        List<Double> usable =
                spec.deseasoning() == Deseasoning.NEVER ? List.of() : UsablePeriods.moreThanTwoCycles(series, notes);
        SeasonalAdjuster all = new SeasonalAdjuster(usable, composition, false);
        adjuster = shrinks && !usable.isEmpty() ? all.withPeriods(clearPeriods(all, notes)) : all;
        detrending = spec.detrending() == Detrending.AUTOMATIC ? chooseDetrending() : spec.detrending();
    }

    private List<Double> clearPeriods(SeasonalAdjuster all, List<String> notes) {
        Decomposition parts = all.decompose(withoutRegression(whole, effects(whole, Detrending.SMOOTHED_LEVEL, all)));
        List<Double> clear = new ArrayList<>();
        for (double period : all.periods()) {
            if (SeasonTests.signalShare(parts, period) >= CLEAR_SEASON) {
                clear.add(period);
            } else {
                notes.add("No clear season of period " + Component.periodText(period)
                        + " was found, so none was taken out.");
            }
        }
        return clear;
    }

    private Detrending chooseDetrending() {
        double[] adjusted = prepare(whole, Detrending.SMOOTHED_LEVEL).adjusted(whole);
        return Differencing.DEFAULT.ordinary(adjusted, 1) == 0 ? Detrending.MEAN : Detrending.SMOOTHED_LEVEL;
    }

    /** Learned from the first points alone. Only a season of which they hold too little comes from the whole series. */
    Preparation prepare(int points) {
        return prepare(whole.slice(0, points), detrending);
    }

    private Preparation prepare(TimeSeries part, Detrending kind) {
        boolean showsSeasons = UsablePeriods.moreThanTwoCycles(part.withPeriods(adjuster.periods()), new ArrayList<>())
                .equals(adjuster.periods());
        TimeSeries seasonal = showsSeasons ? part : whole;
        List<RegressorEffect> effects = effects(seasonal, kind, adjuster);
        SeasonalAdjustment seasons = seasons(withoutRegression(seasonal, effects));
        double[] adjusted = seasons.remove(withoutRegression(part, effects).values());
        return new Preparation(
                effects, seasons, Level.fit(kind, adjusted, List.of()).level());
    }

    /** Shrunk to their share of signal, unless the user asked for them as they are. */
    private SeasonalAdjustment seasons(TimeSeries series) {
        return shrinks ? adjuster.shrunk(series) : adjuster.changing(series);
    }

    /** Seasons are taken out of both sides first, or a seasonal regressor would be credited with the whole season. */
    private List<RegressorEffect> effects(TimeSeries series, Detrending kind, SeasonalAdjuster seasonal) {
        Regressors regressors = series.regressors();
        if (regressors.isEmpty()) {
            return List.of();
        }
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i < regressors.count(); i++) {
            double[] column = where(series, regressors.column(i));
            double[] adjusted = withoutSeasons(column, seasonal);
            boolean informs = !Descriptive.isConstant(column)
                    && Descriptive.standardDeviation(adjusted)
                            > NEARLY_SEASONAL * Descriptive.standardDeviation(column);
            columns.add(informs ? Descriptive.centred(adjusted) : new double[column.length]);
        }
        double[] coefficients = Level.fit(kind, withoutSeasons(series.values(), seasonal), columns)
                .effects();
        List<RegressorEffect> effects = new ArrayList<>();
        for (int i = 0; i < regressors.count(); i++) {
            double[] column = where(series, regressors.column(i));
            double spread = Descriptive.isConstant(column) ? 0 : Descriptive.standardDeviation(column);
            effects.add(
                    new RegressorEffect(regressors.names().get(i), Descriptive.mean(column), spread, coefficients[i]));
        }
        return effects;
    }

    private static double[] where(TimeSeries series, double[] column) {
        Arrays.setAll(column, t -> Double.isNaN(series.value(t)) ? Double.NaN : column[t]);
        return column;
    }

    private static double[] withoutSeasons(double[] values, SeasonalAdjuster seasonal) {
        return seasonal.changing(TimeSeries.of(values)).remove(values);
    }

    private static TimeSeries withoutRegression(TimeSeries series, List<RegressorEffect> effects) {
        return series.withValues(
                new Preparation(effects, SeasonalAdjustment.NONE, new Level(0, 0, 0, 0)).adjusted(series));
    }
}
