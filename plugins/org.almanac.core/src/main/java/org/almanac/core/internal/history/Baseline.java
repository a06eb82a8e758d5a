package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** What is usual at each point, and how much the series scatters around that, from medians alone. */
final class Baseline {
    static final int FEWEST_VALUES = 7;

    private static final int FEWEST_REACH = 6;
    private static final int PROFILE_CYCLES = 26;
    private static final int OTHER_CYCLES = 4;
    private static final double SMALLEST_FACTOR = 0.02;
    private static final double LEAST_NOISE = 0.002;
    private static final double WIDE = 0.33;
    private static final double VERY_WIDE = 0.6;
    private static final double SKEWED = 1.5;

    /** Whole numbers that hardly vary still move by one. */
    private static final double COUNT_NOISE = 0.6;

    /** Whether effects are ratios; otherwise they are differences. */
    final boolean proportional;

    /** The values without the season and the regressors' events. */
    final double[] adjusted;

    /** The running median of those. */
    final double[] level;

    /** How many points on either side make the level. */
    final int reach;

    /** Whether the longest cycle was taken out. */
    final boolean seasonal;

    private final double[] values;

    /** The season and the events: a factor, or a difference. */
    private final double[] effects;

    private final double typical;
    private final double floor;
    private final double leastNoise;
    private final double noise;

    /** Whether high values are usual, as for amounts that are about log-normal. */
    private final boolean skewed;

    private Baseline(Baseline plain, double[] effects, double[] strictEffects, boolean seasonal) {
        values = plain.values;
        proportional = plain.proportional;
        reach = plain.reach;
        typical = plain.typical;
        floor = plain.floor;
        leastNoise = plain.leastNoise;
        this.effects = effects;
        this.seasonal = seasonal;
        adjusted = without(effects);
        level = Medians.running(adjusted, reach);
        noise = noiseOf(without(strictEffects));
        skewed = isSkewed();
    }

    private Baseline(Reading reading) {
        values = reading.values.clone();
        int count = Descriptive.count(values);
        reach = Math.min(Math.max(FEWEST_REACH, reading.spans.episode()), (count - 1) / 2);
        adjusted = values;
        level = Medians.running(values, reach);
        typical = Descriptive.median(level);
        proportional = !reading.signed && typical > 0;

        boolean whole = true;
        for (double value : values) {
            whole &= !(Math.abs(value - Math.rint(value)) > 0);
        }
        floor = whole ? 1 : SMALLEST_FACTOR * typical;
        leastNoise = whole ? COUNT_NOISE : proportional ? 0 : LEAST_NOISE * Descriptive.magnitude(level);
        effects = Sequences.constant(values.length, proportional ? 1 : 0);
        seasonal = false;
        noise = reading.spans.week() > 1 ? Double.NaN : noiseOf(values);
        skewed = isSkewed();
    }

    /** Without the week and the regressors' events, but with the peaks of the year. */
    static Baseline plain(Reading reading, RegressorEvidence regressors) {
        Baseline raw = new Baseline(reading);
        Spans spans = reading.spans;
        if (spans.week() == 1 && !regressors.hasEvents()) {
            return raw;
        }
        double[] effects = raw.effects.clone();
        int count = reading.values.length - reading.start;
        boolean longer = spans.cycle() == spans.wholeCycle() && count >= 5 * spans.cycle();
        if (spans.week() > 1 && count >= 3 * spans.week()) {
            raw.profile(longer ? spans.wholeCycle() : spans.week(), effects);
        }
        if (regressors.hasEvents()) {
            raw.addEvents(regressors, effects);
        }
        return new Baseline(raw, effects, effects, spans.week() > 1 && longer);
    }

    /** The median of each time of a short cycle, for each half year or so. */
    private void profile(int period, double[] into) {
        int start = Sequences.firstObserved(values);
        int length = values.length - start;
        int blocks = Math.max(1, length / (PROFILE_CYCLES * period));
        double[] found = new double[length / (blocks * period) + 2];
        for (int block = 0; block < blocks; block++) {
            int from = start + (int) ((long) length * block / blocks);
            int to = start + (int) ((long) length * (block + 1) / blocks);
            for (int first = from; first < from + period; first++) {
                int size = 0;
                for (int t = first; t < to; t += period) {
                    size = Double.isNaN(values[t]) ? size : Medians.insert(found, size, relative(t));
                }
                double effect = combined(into[first], Medians.ofSorted(found, size));
                for (int t = first; t < to; t += period) {
                    into[t] = size >= 3 ? effect : into[t >= period ? t - period : t];
                }
            }
        }
    }

    private void addEvents(RegressorEvidence regressors, double[] into) {
        double[] deviations = without(into);
        for (int t = 0; t < deviations.length; t++) {
            deviations[t] = onScale(deviations[t]) - onScale(level[t]);
        }
        double[] found = regressors.effects(deviations);
        for (int t = 0; t < into.length; t++) {
            into[t] = found[t] == 0 ? into[t] : combined(into[t], proportional ? Math.exp(found[t]) : found[t]);
        }
    }

    /** Also without what other cycles show at the same time, if that leaves less scatter. No point judges itself. */
    Baseline withSeason(double cycle) {
        double neutral = proportional ? 1 : 0;
        double[] relative = new double[values.length];
        // Against a whole cycle's level, or a smooth season would stay in the level.
        double[] wide = cycle > 2 * reach + 1 ? Medians.running(adjusted, (int) cycle / 2) : level;
        Arrays.setAll(relative, t -> proportional ? adjusted[t] / Math.max(wide[t], floor) : adjusted[t] - wide[t]);
        double[] lenient = effects.clone();
        double[] strict = effects.clone();
        double[] others = new double[2 * OTHER_CYCLES + 1];
        int[] lags = new int[2 * OTHER_CYCLES];
        Arrays.setAll(lags, k -> (int) Math.round((k / 2 + 1) * cycle) * (k % 2 == 0 ? 1 : -1));
        for (int t = 0; t < values.length; t++) {
            int size = 0;
            for (int lag : lags) {
                if (t + lag >= 0 && t + lag < values.length && !Double.isNaN(relative[t + lag])) {
                    size = Medians.insert(others, size, relative[t + lag]);
                }
            }
            // Of two cycles one may be odd itself, so "no season" has a vote too.
            size = size == 0 || size == 2 ? Medians.insert(others, size, neutral) : size;
            double usual = Medians.ofSorted(others, size);
            strict[t] = combined(effects[t], usual);
            if (size == 1 && !Double.isNaN(relative[t])) {
                usual = Math.max(Math.min(neutral, usual), Math.min(Math.max(neutral, usual), relative[t]));
            }
            lenient[t] = combined(effects[t], usual);
        }
        Baseline candidate = new Baseline(this, lenient, strict, true);
        return candidate.noise < noise ? candidate : this;
    }

    private double combined(double effect, double more) {
        return proportional ? Math.max(SMALLEST_FACTOR, effect * more) : effect + more;
    }

    private double[] without(double[] removed) {
        double[] rest = new double[values.length];
        for (int t = 0; t < rest.length; t++) {
            rest[t] = proportional ? values[t] / removed[t] : values[t] - removed[t];
        }
        return rest;
    }

    /** A running median follows a smooth series too closely, so the changes from point to point count too. */
    private double noiseOf(double[] series) {
        double[] residuals = new double[series.length];
        double[] changes = new double[series.length];
        double previous = Double.NaN;
        for (int t = 0; t < series.length; t++) {
            double weight = weight(t) / noiseUnit(t);
            residuals[t] = (series[t] - level[t]) * weight;
            changes[t] = (series[t] - previous) * weight;
            previous = Double.isNaN(series[t]) ? previous : series[t];
        }
        double spread = Math.max(Medians.spread(residuals), Medians.spread(changes) / Math.sqrt(2));
        return Math.max(spread, proportional ? LEAST_NOISE : Double.MIN_NORMAL);
    }

    /** Positive values that scatter very widely must be; otherwise the ratios to the level tell. */
    private boolean isSkewed() {
        if (!proportional || !(noise > WIDE)) {
            return false;
        }
        double[] ratios = new double[values.length];
        Arrays.setAll(ratios, this::relative);
        double[] sorted = Descriptive.sorted(ratios);
        double above = Descriptive.quantileOfSorted(sorted, 0.85) - 1;
        return noise > VERY_WIDE || above > SKEWED * (1 - Descriptive.quantileOfSorted(sorted, 0.15));
    }

    /** In a trough of the season a ratio is less sure, as it is for counts. */
    private double weight(int t) {
        return proportional && effects[t] < 1 ? Math.sqrt(effects[t]) : 1;
    }

    private double unit(int t) {
        return proportional ? Math.max(level[t], floor) : 1;
    }

    /** Likewise below the series' typical level. */
    private double noiseUnit(int t) {
        return proportional && level[t] < typical ? Math.sqrt(unit(t) * typical) : unit(t);
    }

    /** The usual scatter of an adjusted value. */
    double noise(int t) {
        return Math.max(noise * noiseUnit(t), leastNoise) / weight(t);
    }

    /** The same for the values of {@link #onScale}. */
    double noiseOnScale(int t) {
        return noise(t) / unit(t);
    }

    /** An adjusted value as a ratio to the level, or a difference from it. */
    double relative(int t) {
        return proportional ? adjusted[t] / unit(t) : adjusted[t] - level[t];
    }

    /** The distance from the level in standard deviations. A fall cannot pass zero, so a deep one counts for more;
     * a rise of a skewed series is judged by its fourth root. */
    double score(int t) {
        double distance = adjusted[t] - level[t];
        if (proportional && distance < 0 && level[t] > 0) {
            distance = 2 * (Math.sqrt(Math.max(0, adjusted[t]) * level[t]) - level[t]) + Math.min(0, adjusted[t]);
        }
        if (skewed && distance > 0) {
            distance = 4 * unit(t) * (Math.sqrt(Math.sqrt(1 + distance / unit(t))) - 1);
        }
        return distance / noise(t);
    }

    /** The usual value, on the user's scale. */
    double expected(int t) {
        return proportional ? level[t] * effects[t] : level[t] + effects[t];
    }

    /** Logs where effects are ratios. */
    double onScale(double value) {
        return proportional ? Math.log(Math.max(value, floor / 2)) : value;
    }
}
