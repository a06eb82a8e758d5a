package org.almanac.core.decompose;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Products;

/**
 * Seasonal-trend decomposition by loess (Cleveland et al. 1990), and for several periods MSTL (Bandara, Hyndman and
 * Bergmeir 2021). Periods may be fractional and values missing. The defaults are those of R's {@code mstl}.
 *
 * @param seasonalWindow the cycles over which a season is smoothed; {@link #AUTOMATIC} takes 11, 15, 19… from the
 *     shortest period up, and {@link #PERIODIC} a season that never changes
 * @param trendWindow the points over which the trend is smoothed, or {@link #AUTOMATIC}
 * @param linearSeason whether a season is smoothed by local lines rather than local means
 * @param robust whether outliers are weighted down, so that they end up in the remainder
 * @param composition the multiplicative form decomposes the logarithms
 */
public record Stl(int seasonalWindow, int trendWindow, boolean linearSeason, boolean robust, Composition composition) {
    public static final int AUTOMATIC = 0;
    public static final int PERIODIC = -1;
    public static final Stl DEFAULT = new Stl(AUTOMATIC, AUTOMATIC, false, false, Composition.ADDITIVE);

    public static final int MAX_WINDOW = 100_000_000;

    public Stl {
        if (seasonalWindow != PERIODIC) {
            checkWindow("seasonal", seasonalWindow);
        }
        checkWindow("trend", trendWindow);
    }

    private static void checkWindow(String which, int window) {
        if (window != AUTOMATIC && (window < 3 || window > MAX_WINDOW)) {
            throw new DataException("The " + which + " window is " + window + ". Choose from 3 to " + MAX_WINDOW
                    + ", or leave it automatic.");
        }
    }

    public Stl withSeasonalWindow(int cycles) {
        return new Stl(cycles, trendWindow, linearSeason, robust, composition);
    }

    public Stl withTrendWindow(int points) {
        return new Stl(seasonalWindow, points, linearSeason, robust, composition);
    }

    public Stl withLinearSeason(boolean linear) {
        return new Stl(seasonalWindow, trendWindow, linear, robust, composition);
    }

    public Stl withRobust(boolean enabled) {
        return new Stl(seasonalWindow, trendWindow, linearSeason, enabled, composition);
    }

    public Stl withComposition(Composition form) {
        return new Stl(seasonalWindow, trendWindow, linearSeason, robust, form);
    }

    /** Uses each period of which the series holds more than two cycles. With none, the trend is a plain loess. */
    public Decomposition decompose(TimeSeries series) {
        List<String> notes = new ArrayList<>();
        List<Double> periods = UsablePeriods.moreThanTwoCycles(series, notes);
        double[] adjusted = composition.toAdditive(series.values());
        int n = adjusted.length;
        double[][] seasonal = new double[periods.size()][n];
        double[] trend = periods.isEmpty() ? StlLoops.trendAlone(adjusted, this) : new double[0];
        int rounds = periods.size() > 1 ? 2 : 1;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < periods.size(); i++) {
                double period = periods.get(i);
                Products.addMultiple(adjusted, 1, seasonal[i]);
                StlLoops loops = new StlLoops(Resampling.toGrid(adjusted, period), period, windowOfSeason(i), this);
                loops.run();
                seasonal[i] = Resampling.fromGrid(loops.seasonal(), period, n);
                trend = Resampling.fromGrid(loops.trend(), period, n);
                Products.addMultiple(adjusted, -1, seasonal[i]);
            }
        }
        List<Season> seasons = new ArrayList<>();
        for (int i = 0; i < periods.size(); i++) {
            seasons.add(new Season(periods.get(i), composition.fromAdditive(seasonal[i])));
        }
        return Decomposition.of(composition, series.values(), composition.fromAdditive(trend), seasons, notes);
    }

    private int windowOfSeason(int index) {
        return seasonalWindow == AUTOMATIC ? 11 + 4 * index : seasonalWindow;
    }
}
