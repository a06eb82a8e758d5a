package org.almanac.core.model;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.almanac.core.internal.Internal;
import org.almanac.core.stats.Distributions;

/** A distribution for each future step. Steps count from 0. */
public final class Forecast {
    /** The quantile function of every step. */
    @FunctionalInterface
    public interface Quantiles {
        double at(int step, double probability);
    }

    /** The narrowest interval that must hold the mean of a skewed distribution, in per cent. */
    private static final double WIDE_LEVEL = 50;

    private final double[] points;
    private final Quantiles quantiles;
    private final boolean skewed;

    private Forecast(double[] points, Quantiles quantiles, boolean skewed) {
        this.skewed = skewed;
        this.points = points.clone();
        this.quantiles = quantiles;
    }

    public static Forecast of(double[] points, Quantiles quantiles) {
        return new Forecast(points, quantiles, false);
    }

    /** The means lie apart from the medians. An interval under 50% stays around the median, and may not hold the mean. */
    @Internal
    public static Forecast skewed(double[] means, Quantiles quantiles) {
        return new Forecast(means, quantiles, true);
    }

    public static Forecast normal(double[] means, double[] standardDeviations) {
        double[] centres = means.clone();
        double[] spreads = standardDeviations.clone();
        return of(
                centres,
                (step, probability) -> centres[step] + spreads[step] * Distributions.normalQuantile(probability));
    }

    /** The paths, as {@code [path][step]}, are drawn only if an interval is asked for. */
    public static Forecast simulated(double[] points, Supplier<double[][]> paths) {
        return of(points, new PathQuantiles(paths));
    }

    public int horizon() {
        return points.length;
    }

    public double point(int step) {
        return points[step];
    }

    public double[] points() {
        return points.clone();
    }

    public double quantile(int step, double probability) {
        return quantiles.at(step, probability);
    }

    /** The lower end of the central interval at a level in per cent, widened if need be to hold the point. */
    public double lower(int step, double level) {
        double quantile = quantile(step, 0.5 - level / 200);
        return skewed && level < WIDE_LEVEL ? quantile : Math.min(points[step], quantile);
    }

    /** The upper end of the central interval at a level in per cent, widened if need be to hold the point. */
    public double upper(int step, double level) {
        double quantile = quantile(step, 0.5 + level / 200);
        return skewed && level < WIDE_LEVEL ? quantile : Math.max(points[step], quantile);
    }

    /** The forecast on another scale; the function must never decrease. */
    public Forecast map(DoubleUnaryOperator increasing) {
        double[] mapped = new double[points.length];
        for (int step = 0; step < mapped.length; step++) {
            mapped[step] = increasing.applyAsDouble(points[step]);
        }
        return new Forecast(
                mapped, (step, probability) -> increasing.applyAsDouble(quantile(step, probability)), skewed);
    }

    /** The same intervals around other point forecasts. */
    public Forecast withPoints(double[] replacement) {
        return new Forecast(replacement, quantiles, skewed);
    }
}
