package org.almanac.core.ets;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.almanac.core.decompose.Composition;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** First guesses at the initial states: a season from the whole sample, then a line through its first points. */
final class StartingStates {
    private static final double SMALLEST_FACTOR = 1e-3;
    private static final double HUBER_LIMIT = 2;

    private final ScaledSeries sample;
    private final boolean robust;
    private final Map<SeasonType, double[]> seasons = new EnumMap<>(SeasonType.class);

    StartingStates(ScaledSeries sample, boolean robust) {
        this.sample = sample;
        this.robust = robust;
    }

    States of(EtsForm form) {
        return of(form, Math.max(10, 2 * (form.hasSeason() ? sample.period() : 1)));
    }

    /** With the level and slope taken from at most this many observations. */
    States of(EtsForm form, int points) {
        double[] season = seasons.computeIfAbsent(form.season(), this::season);
        double[] values = sample.values();
        double[] times = new double[Math.min(points, sample.observed())];
        double[] adjusted = new double[times.length];
        boolean growth = form.trend().isMultiplicative();
        for (int t = 0, count = 0; count < times.length; t++) {
            if (!Double.isNaN(values[t])) {
                double value = form.hasSeason()
                        ? form.season().composition().remove(values[t], season[t % season.length])
                        : values[t];
                times[count] = t + 1;
                adjusted[count++] = growth ? Math.log(Math.max(value, SMALLEST_FACTOR * values[t])) : value;
            }
        }
        double slope = form.hasTrend() ? slope(times, adjusted) : 0;
        for (int i = 0; i < times.length; i++) {
            adjusted[i] -= slope * times[i];
        }
        double level = centre(adjusted);
        return growth ? new States(Math.exp(level), Math.exp(slope), season) : new States(level, slope, season);
    }

    /** The first value with no slope and no season: a poor guess, but inside the domain where a better one is not. */
    States flat(EtsForm form) {
        double[] season = Sequences.constant(
                form.hasSeason() ? sample.period() : 0,
                form.season().composition().neutral());
        return new States(sample.values()[0], form.trend().isMultiplicative() ? 1 : 0, season);
    }

    /** The mean, or the median moved by one Huber step, which wins back most of the precision that a median loses. */
    private double centre(double[] values) {
        if (!robust) {
            return Descriptive.mean(values);
        }
        double median = Descriptive.median(values);
        double limit = HUBER_LIMIT * Descriptive.mad(values);
        double[] clipped = new double[values.length];
        Arrays.setAll(clipped, i -> Math.max(-limit, Math.min(limit, values[i] - median)));
        return median + Descriptive.mean(clipped);
    }

    /** By least squares, or as Siegel's repeated median. */
    private double slope(double[] times, double[] values) {
        if (times.length < 2) {
            return 0;
        }
        if (robust) {
            double[] medians = new double[times.length];
            double[] slopes = new double[times.length];
            for (int i = 0; i < times.length; i++) {
                for (int j = 0; j < times.length; j++) {
                    slopes[j] = i == j ? Double.NaN : (values[i] - values[j]) / (times[i] - times[j]);
                }
                medians[i] = Descriptive.median(slopes);
            }
            return Descriptive.median(medians);
        }
        double[] centred = Descriptive.centred(times);
        double product = 0;
        for (int i = 0; i < times.length; i++) {
            product += centred[i] * values[i];
        }
        return product / Descriptive.sumOfSquares(centred);
    }

    private double[] season(SeasonType type) {
        if (type == SeasonType.NONE) {
            return new double[0];
        }
        Composition composition = type.composition();
        double[] complete = Sequences.interpolate(sample.values());
        double[] season = season(composition, trend(complete));
        if (!robust) {
            return season;
        }
        // A moving median follows the trend well only once most of the season is gone.
        Arrays.setAll(complete, t -> composition.remove(complete[t], season[t % season.length]));
        return season(composition, trend(complete));
    }

    private double[] season(Composition composition, double[] trend) {
        double[] values = sample.values();
        int period = sample.period();
        double[] season = new double[period];
        for (int slot = 0; slot < period; slot++) {
            double[] effects = new double[(values.length - slot + period - 1) / period];
            for (int cycle = 0; cycle < effects.length; cycle++) {
                effects[cycle] = composition.remove(values[slot + cycle * period], trend[slot + cycle * period]);
            }
            season[slot] = Descriptive.count(effects) == 0 ? composition.neutral() : centre(effects);
        }
        double mean = Descriptive.mean(season);
        for (int slot = 0; slot < period; slot++) {
            season[slot] = composition.remove(season[slot], mean);
        }
        return season;
    }

    /** A centred moving average over one cycle, or for robust starts a moving median. */
    private double[] trend(double[] complete) {
        int period = sample.period();
        double[] trend = new double[complete.length];
        Arrays.fill(trend, Double.NaN);
        int half = period / 2;
        for (int t = half; t + half < complete.length; t++) {
            if (robust) {
                trend[t] = Descriptive.median(Arrays.copyOfRange(complete, t - half, t + half + 1));
            } else {
                double sum = period % 2 == 0 ? -(complete[t - half] + complete[t + half]) / 2 : 0;
                for (int i = t - half; i <= t + half; i++) {
                    sum += complete[i];
                }
                trend[t] = sum / period;
            }
        }
        return trend;
    }
}
