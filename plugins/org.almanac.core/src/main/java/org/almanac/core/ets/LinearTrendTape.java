package org.almanac.core.ets;

import java.util.Arrays;

/**
 * The passes of a {@link Tape} for forms whose trend is absent or additive, which are all that a default search tries.
 *
 * <p>A step takes as long as its chain of dependent operations. So the states here are the trend that is about to be
 * used, level + phi * slope, and the damped slope, and the season is taken out of the value rather than put into the
 * forecast. That leaves three operations from one step to the next, where {@link Recursion} has seven.
 */
final class LinearTrendTape {
    private final double[] values;
    private final double[] trends;
    private final double[] dampedSlopes;
    private final double[] effects;
    private final double[] surprises;

    /** Records into the arrays that its {@link Tape} has for the same quantities. */
    LinearTrendTape(double[] values, double[] dampedSlopes, double[] effects) {
        this.values = values;
        this.dampedSlopes = dampedSlopes;
        this.effects = effects;
        trends = new double[values.length];
        surprises = new double[values.length];
    }

    static boolean serves(Recursion run) {
        return !run.growthFactor && !(run.seasonalFactors && run.againstNewLevel);
    }

    /** Starts at slot 0, and changes only the season of the run. */
    boolean record(Recursion run, int length, double[] forecasts) {
        double[] season = run.season;
        boolean factors = run.seasonalFactors;
        boolean positive = run.positiveForecasts;
        double gamma = run.gamma;
        double phi = run.phi;
        double slopeGain = phi * run.beta;
        double trendGain = run.alpha + slopeGain;
        double damped = phi * run.slope;
        double trend = run.level + damped;
        int slot = 0;
        for (int t = 0; t < length; t++) {
            double value = values[t];
            double effect = season[slot];
            double forecast = factors ? trend * effect : trend + effect;
            if ((positive && !(forecast > 0)) || (factors && !(trend > 0 && effect > 0))) {
                return false;
            }
            forecasts[t] = forecast;
            trends[t] = trend;
            dampedSlopes[t] = damped;
            effects[t] = effect;
            damped *= phi;
            if (Double.isNaN(value)) {
                trend += damped;
            } else {
                double surprise = (factors ? value / effect : value - effect) - trend;
                surprises[t] = surprise;
                if (season.length > 1) {
                    season[slot] = effect + gamma * (factors ? value / trend - effect : surprise);
                }
                trend = (trend + damped) + trendGain * surprise;
                damped += slopeGain * surprise;
            }
            slot = slot + 1 == season.length ? 0 : slot + 1;
        }
        return true;
    }

    void reverse(Recursion run, double[] byForecast, Recursion derivatives) {
        double[] bySeason = derivatives.season;
        Arrays.fill(bySeason, 0);
        boolean factors = run.seasonalFactors;
        double gamma = run.gamma;
        double phi = run.phi;
        double slopeGain = phi * run.beta;
        double trendGain = run.alpha + slopeGain;
        double byTrend = 0;
        double byDamped = 0;
        double byTrendGain = 0;
        double bySlopeGain = 0;
        double byGamma = 0;
        double byPhi = 0;
        int slot = values.length % bySeason.length;
        for (int t = values.length - 1; t >= 0; t--) {
            slot = (slot == 0 ? bySeason.length : slot) - 1;
            double byBoth = byTrend + byDamped;
            byPhi += byBoth * dampedSlopes[t];
            double value = values[t];
            if (!Double.isNaN(value)) {
                double surprise = surprises[t];
                byTrendGain += byTrend * surprise;
                bySlopeGain += byDamped * surprise;
                double bySurprise = byTrend * trendGain + byDamped * slopeGain;
                double direct = byForecast[t];
                if (factors) {
                    double effect = effects[t];
                    double perTrend = 1 / trends[t];
                    double ratio = value * perTrend;
                    double byEffect = bySeason[slot];
                    byGamma += byEffect * (ratio - effect);
                    bySeason[slot] =
                            byEffect * (1 - gamma) + direct * trends[t] - bySurprise * (value / (effect * effect));
                    direct = direct * effect - byEffect * gamma * ratio * perTrend;
                } else if (bySeason.length > 1) {
                    double byEffect = bySeason[slot];
                    byGamma += byEffect * surprise;
                    direct -= byEffect * gamma;
                    bySeason[slot] = byEffect + direct - bySurprise;
                }
                byTrend = (byTrend + direct) - bySurprise;
            }
            byDamped = byBoth * phi;
        }
        double byGains = byTrendGain + bySlopeGain;
        derivatives.alpha = byTrendGain;
        derivatives.beta = byGains * phi;
        derivatives.gamma = byGamma;
        derivatives.phi = byPhi + (byTrend + byDamped) * run.slope + byGains * run.beta;
        derivatives.level = byTrend;
        derivatives.slope = (byTrend + byDamped) * phi;
    }
}
