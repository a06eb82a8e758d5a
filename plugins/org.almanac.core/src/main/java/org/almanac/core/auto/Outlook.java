package org.almanac.core.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.model.Forecast;
import org.almanac.core.stats.Distributions;

/**
 * Point forecasts, with the standard deviation below and above each that their 80% interval implies.
 *
 * <p>This arithmetic acts when a stored model predicts, so it and its constants are part of the model file from format 1
 * on. Other arithmetic needs a stored component that chooses it.
 */
record Outlook(double[] points, double[] below, double[] above) {
    static final double Z_80 = Distributions.normalQuantile(0.9);

    /** How fast the variance grows with the share of its history that a model is asked to forecast. */
    private static final double ESTIMATION_RISK = 2;

    /** How far a member may lie from the median, and how wide it may be, in median standard deviations. */
    private static final double FARTHEST = 2;

    private static final double WIDEST = 4;

    static Outlook of(Forecast forecast, Bounds bounds) {
        int horizon = forecast.horizon();
        Outlook outlook = new Outlook(forecast.points(), new double[horizon], new double[horizon]);
        for (int step = 0; step < horizon; step++) {
            double point = forecast.point(step);
            outlook.below[step] = (point - forecast.lower(step, 80)) / Z_80;
            outlook.above[step] = (forecast.upper(step, 80) - point) / Z_80;
            if (!Double.isFinite(point + outlook.below[step] + outlook.above[step])) {
                throw new DataException(
                        "The forecast grows beyond all bounds at step " + (step + 1) + ". Shorten the horizon.");
            }
            outlook.points[step] = bounds.clamp(point);
        }
        return outlook;
    }

    /** For a symmetric distribution, whose centre is the median: the table's model gives its mean as the point. */
    static Outlook aroundMedian(Forecast forecast, Bounds bounds) {
        double[] medians = new double[forecast.horizon()];
        Arrays.setAll(medians, step -> forecast.quantile(step, 0.5));
        return of(forecast.withPoints(medians), bounds);
    }

    /** The intervals of occasional demand say nothing about a spread, so it gets the plain weighted mean and none. */
    static Outlook combine(List<Outlook> members, double[] weights, boolean intermittent) {
        if (!intermittent) {
            return blend(members, weights);
        }
        double[] points = new double[members.get(0).points.length];
        for (int i = 0; i < weights.length; i++) {
            for (int step = 0; step < points.length; step++) {
                points[step] += weights[i] * members.get(i).points[step];
            }
        }
        return new Outlook(points, new double[points.length], new double[points.length]);
    }

    /**
     * The weighted mean, after a member that strays far from the others is pulled in. Where the members disagree, that
     * adds to their own uncertainty.
     */
    private static Outlook blend(List<Outlook> members, double[] weights) {
        int horizon = members.get(0).points.length;
        Outlook blend = new Outlook(new double[horizon], new double[horizon], new double[horizon]);
        double[] points = new double[weights.length];
        double[] spreads = new double[weights.length];
        for (int step = 0; step < horizon; step++) {
            for (int i = 0; i < weights.length; i++) {
                points[i] = members.get(i).points[step];
                spreads[i] = members.get(i).spread(step);
            }
            double centre = Weights.median(points, weights);
            double usual = Weights.median(spreads, weights);
            for (int i = 0; i < weights.length; i++) {
                points[i] = Math.max(centre - FARTHEST * usual, Math.min(centre + FARTHEST * usual, points[i]));
                blend.points[step] += weights[i] * points[i];
                blend.below[step] += weights[i] * Math.min(WIDEST * usual, members.get(i).below[step]);
                blend.above[step] += weights[i] * Math.min(WIDEST * usual, members.get(i).above[step]);
            }
            double disagreement = 0;
            for (int i = 0; i < weights.length; i++) {
                disagreement += weights[i] * (points[i] - blend.points[step]) * (points[i] - blend.points[step]);
            }
            blend.below[step] = Math.hypot(blend.below[step], Math.sqrt(disagreement));
            blend.above[step] = Math.hypot(blend.above[step], Math.sqrt(disagreement));
        }
        return blend;
    }

    /**
     * Textbook intervals take the parameters for certain. Allowing for them also makes a backtest, which learns from
     * fewer points, comparable with the real forecast.
     */
    Outlook learnedFrom(int length) {
        Outlook wider = new Outlook(points, below.clone(), above.clone());
        for (int step = 0; step < points.length; step++) {
            double factor = Math.sqrt(1 + ESTIMATION_RISK * Math.min(1, (step + 1.0) / length));
            wider.below[step] *= factor;
            wider.above[step] *= factor;
        }
        return wider;
    }

    /** This outlook, with the other's values at the chosen steps. */
    Outlook spliced(IntPredicate chosen, Outlook other) {
        Outlook spliced = new Outlook(points.clone(), below.clone(), above.clone());
        IntStream.range(0, points.length).filter(chosen).forEach(step -> {
            spliced.points[step] = other.points[step];
            spliced.below[step] = other.below[step];
            spliced.above[step] = other.above[step];
        });
        return spliced;
    }

    double spread(int step) {
        return (below[step] + above[step]) / 2;
    }

    /** How many standard deviations a value lies from the point; not finite where there is no spread. */
    double standardise(int step, double value) {
        double spread = value < points[step] ? below[step] : above[step];
        return spread > 1e-9 * Math.abs(points[step]) ? (value - points[step]) / spread : Double.NaN;
    }

    double value(int step, double deviations) {
        return points[step] + deviations * (deviations < 0 ? below[step] : above[step]);
    }
}
