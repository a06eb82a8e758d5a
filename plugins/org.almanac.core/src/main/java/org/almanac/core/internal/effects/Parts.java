package org.almanac.core.internal.effects;

import java.util.Arrays;
import java.util.Map;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/**
 * Forecasts split into amounts that add up to them, one for each step.
 *
 * @param regressors by the names of the user's regressors that are in use
 */
public record Parts(double[] base, double[] season, double[] calendar, Map<String, double[]> regressors) {
    /**
     * Works from the forecast alone, and so for any model or combination.
     *
     * @param forecast on the user's scale, as it is reported
     * @param rest the history as {@link Effects#remove} left it
     */
    public static Parts of(double[] forecast, Adjustment ahead, TimeSeries rest) {
        double[] plain = new double[forecast.length];
        Arrays.setAll(plain, step -> ahead.remove(step, forecast[step]));
        double[] base = level(plain, rest);
        Arrays.setAll(plain, step -> Double.isNaN(plain[step]) ? base[step] : plain[step]);
        Parts effects = ahead.parts(plain);
        double[] season = effects.season.clone();
        Arrays.setAll(season, step -> season[step] + plain[step] - base[step]);
        // A bound may have moved the forecast of a closed step off zero.
        Arrays.setAll(base, step -> ahead.isShut(step) ? base[step] + forecast[step] : base[step]);
        return new Parts(base, season, effects.calendar, effects.regressors);
    }

    /** The mean of one cycle around each step. The forecast is continued by repeating its last cycle. */
    private static double[] level(double[] forecast, TimeSeries past) {
        int period = (int) Math.round(past.periods().stream()
                .filter(length -> length <= past.length())
                .reduce(1.0, Math::max));
        int start = Math.min(past.length(), 2 * period);
        int end = start + forecast.length;
        double[] all = new double[end + period];
        Arrays.setAll(
                all,
                t -> t < start ? past.value(past.length() - start + t) : t < end ? forecast[t - start] : Double.NaN);
        double[] level = new double[forecast.length];
        if (period == 1 || hasNoTurn(Descriptive.observed(forecast))) {
            double[] known = Arrays.copyOf(all, end);
            double[] filled = Descriptive.count(known) == 0 ? new double[end] : Sequences.interpolate(known);
            return Arrays.copyOfRange(filled, start, end);
        }
        double[] changes = new double[period];
        Arrays.setAll(changes, i -> end - 1 - i < period ? Double.NaN : all[end - 1 - i] - all[end - 1 - i - period]);
        double change = Descriptive.count(changes) == 0 ? 0 : Descriptive.mean(changes);
        for (int t = end; t < all.length; t++) {
            all[t] = all[t - period] + change;
        }
        // Where the forecast holds a whole cycle, the history's noise stays out.
        for (int t = start - 1; forecast.length >= period && t >= 0; t--) {
            all[t] = all[t + period] - change;
        }
        double[] sums = new double[all.length + 1];
        int[] counts = new int[all.length + 1];
        for (int t = 0; t < all.length; t++) {
            sums[t + 1] = sums[t] + (Double.isNaN(all[t]) ? 0 : all[t]);
            counts[t + 1] = counts[t] + (Double.isNaN(all[t]) ? 0 : 1);
        }
        for (int step = 0; step < level.length; step++) {
            int early = start + step - period / 2;
            int late = start + step - (period - 1) / 2;
            double sum = sums[early + period] - sums[early] + sums[late + period] - sums[late];
            int count = counts[early + period] - counts[early] + counts[late + period] - counts[late];
            level[step] = sum / Math.max(1, count);
        }
        return level;
    }

    /** A forecast that bends no more than a damped trend does has no season. */
    private static boolean hasNoTurn(double[] values) {
        if (values.length < 3) {
            return false;
        }
        double[] steps = new double[values.length - 1];
        Arrays.setAll(steps, i -> values[i + 1] - values[i]);
        double rounding = 1e-9 * Descriptive.magnitude(values);
        for (int i = 1; i < steps.length; i++) {
            if (Math.abs(steps[i] - steps[i - 1]) > 0.25 * Math.abs(steps[i - 1]) + rounding) {
                return false;
            }
        }
        return true;
    }
}
