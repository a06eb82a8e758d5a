package org.almanac.nodes.internal.totals.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.model.Forecast;
import org.almanac.nodes.forecast.Fan;

/** Intervals around reconciled points. */
record Fans(Bounds bounds, boolean wholeNumbers) {
    /**
     * The model's own intervals, moved with the points and stretched.
     *
     * @param skipped the steps of the model's fan that come before the points
     */
    Fan moved(Fan own, int skipped, double[] points, double stretch) {
        UnaryOperator<double[]> move = quantiles -> IntStream.range(0, points.length)
                .mapToDouble(
                        step -> moved(quantiles[skipped + step], own.points()[skipped + step], points[step], stretch))
                .toArray();
        List<Fan.Band> bands = new ArrayList<>();
        for (Fan.Band band : own.bands()) {
            double[] lower = move.apply(band.lower());
            double[] upper = move.apply(band.upper());
            for (int step = 0; step < points.length; step++) {
                double before = own.points()[skipped + step];
                lower[step] =
                        band.lower()[skipped + step] <= before ? Math.min(lower[step], points[step]) : lower[step];
                upper[step] =
                        band.upper()[skipped + step] >= before ? Math.max(upper[step], points[step]) : upper[step];
            }
            bands.add(new Fan.Band(band.level(), lower, upper));
        }
        return new Fan(points, bands, own.hasMedians() ? move.apply(own.medians()) : own.medians());
    }

    /** A quantile at a limit stays there, and one of counts stays whole: a zero that is likely must stay inside. */
    private double moved(double quantile, double before, double after, double stretch) {
        if (quantile != before && (quantile == bounds.lowest() || quantile == bounds.highest())) {
            return quantile;
        }
        double moved = after + stretch * (quantile - before);
        boolean count = quantile == Math.rint(quantile) && before != Math.rint(before);
        return bounds.clamp(wholeNumbers || count ? Math.rint(moved) : moved);
    }

    /** For want of a model: errors that add up step by step. With a spread of NaN, the bounds are missing. */
    Fan growing(double[] points, double spread, List<Double> levels, boolean withMedians) {
        double[] spreads = new double[points.length];
        Arrays.setAll(spreads, step -> spread * Math.sqrt(step + 1.0));
        Forecast forecast = bounds.clamp(Forecast.normal(points, spreads));
        forecast = (wholeNumbers ? forecast.map(Math::rint) : forecast).withPoints(points);
        return new Fan(points, Fan.of(forecast, levels).bands(), withMedians ? points : new double[0]);
    }
}
