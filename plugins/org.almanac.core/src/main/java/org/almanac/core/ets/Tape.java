package org.almanac.core.ets;

import java.util.Arrays;

/**
 * Runs a recursion over a series and records it, so that one backward pass gives the derivatives of any function of
 * the one-step forecasts with respect to all weights and initial states.
 */
final class Tape {
    final double[] values;
    final double[] forecasts;
    /** The input of {@link #reverse}: the derivative with respect to each forecast. */
    final double[] byForecast;

    private final LinearTrendTape linear;
    private final double[] levels;
    private final double[] slopes;
    private final double[] dampedSlopes;
    private final double[] effects;

    Tape(double[] values) {
        this.values = values;
        forecasts = new double[values.length];
        byForecast = new double[values.length];
        levels = new double[values.length];
        slopes = new double[values.length];
        dampedSlopes = new double[values.length];
        effects = new double[values.length];
        linear = new LinearTrendTape(values, dampedSlopes, effects);
    }

    /** Runs from slot 0 over the first points, which uses up the states; false if the recursion leaves its domain. */
    boolean record(Recursion recursion, int length) {
        return LinearTrendTape.serves(recursion)
                ? linear.record(recursion, length, forecasts)
                : recordAny(recursion, length);
    }

    private boolean recordAny(Recursion recursion, int length) {
        for (int t = 0; t < length; t++) {
            double forecast = recursion.predict();
            if (!recursion.isInDomain(forecast)) {
                return false;
            }
            forecasts[t] = forecast;
            levels[t] = recursion.level;
            slopes[t] = recursion.slope;
            dampedSlopes[t] = recursion.dampedSlope;
            effects[t] = recursion.season[recursion.slot];
            recursion.advance(Double.isNaN(values[t]) ? 0 : values[t] - forecast);
        }
        return true;
    }

    /** Fills the weights and states of {@code derivatives} with the derivatives with respect to those of the run. */
    void reverse(Recursion run, Recursion derivatives) {
        if (LinearTrendTape.serves(run)) {
            linear.reverse(run, byForecast, derivatives);
        } else {
            reverseAny(run, derivatives);
        }
    }

    private void reverseAny(Recursion run, Recursion derivatives) {
        double[] bySeason = derivatives.season;
        Arrays.fill(bySeason, 0);
        double byAlpha = 0;
        double byBeta = 0;
        double byGamma = 0;
        double byPhi = 0;
        double byLevel = 0;
        double bySlope = 0;
        int slot = run.slot;
        for (int t = values.length - 1; t >= 0; t--) {
            slot = (slot == 0 ? bySeason.length : slot) - 1;
            boolean gap = Double.isNaN(values[t]);
            double error = gap ? 0 : values[t] - forecasts[t];
            double trend = run.growthFactor ? levels[t] * dampedSlopes[t] : levels[t] + dampedSlopes[t];
            double perEffect = run.seasonalFactors ? 1 / effects[t] : 1;
            double perLevel = run.growthFactor ? 1 / levels[t] : 1;
            double surprise = error * perEffect;
            double byEffect = bySeason[slot];
            double byTrend;
            if (run.seasonalFactors) {
                double perBase = 1 / (run.againstNewLevel ? trend + run.alpha * surprise : trend);
                double bySeasonError = byEffect * run.gamma * perBase;
                double byBase = -bySeasonError * error * perBase;
                byGamma += byEffect * error * perBase;
                byLevel += run.againstNewLevel ? byBase : 0;
                double byError = (byLevel * run.alpha + bySlope * (run.beta * perLevel)) * perEffect;
                double byPrediction = gap ? 0 : byForecast[t] - bySeasonError - byError;
                byTrend = byLevel + (run.againstNewLevel ? 0 : byBase) + byPrediction * effects[t];
                bySeason[slot] = byEffect + byPrediction * trend - byError * surprise;
            } else {
                byGamma += byEffect * error;
                double byError = byLevel * run.alpha + bySlope * (run.beta * perLevel);
                double byPrediction = gap ? 0 : byForecast[t] - byEffect * run.gamma - byError;
                byTrend = byLevel + byPrediction;
                bySeason[slot] = byEffect + byPrediction;
            }
            byAlpha += byLevel * surprise;
            byBeta += bySlope * surprise * perLevel;
            if (run.growthFactor) {
                double byLogDamped = (bySlope + byTrend * levels[t]) * dampedSlopes[t];
                byLevel = byTrend * dampedSlopes[t] - bySlope * run.beta * surprise * perLevel * perLevel;
                byPhi += byLogDamped * Math.log(slopes[t]);
                bySlope = byLogDamped * run.phi / slopes[t];
            } else {
                double byDamped = bySlope + byTrend;
                byLevel = byTrend;
                byPhi += byDamped * slopes[t];
                bySlope = byDamped * run.phi;
            }
        }
        derivatives.alpha = byAlpha;
        derivatives.beta = byBeta;
        derivatives.gamma = byGamma;
        derivatives.phi = byPhi;
        derivatives.level = byLevel;
        derivatives.slope = bySlope;
    }
}
