package org.almanac.nodes.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.model.Forecast;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/**
 * A forecast, worked out at the levels that the user asked for.
 *
 * @param medians empty unless they were asked for
 */
public record Fan(double[] points, List<Band> bands, double[] medians) {
    public Fan(double[] points, List<Band> bands) {
        this(points, bands, new double[0]);
    }

    public record Band(double level, double[] lower, double[] upper) {}

    /** Refuses a forecast that overflows. A bound that overflows, or that the model cannot give, is NaN. */
    public static Fan of(Forecast forecast, List<Double> levels) {
        double[] points = forecast.points();
        for (int step = 0; step < points.length; step++) {
            if (overflows(points[step])) {
                throw new DataException("The forecast grows beyond all bounds at step " + (step + 1)
                        + ". Shorten the horizon, or choose a model with a damped trend or no transform.");
            }
        }
        List<Band> bands = new ArrayList<>();
        for (double level : levels) {
            Band band = new Band(level, new double[points.length], new double[points.length]);
            for (int step = 0; step < points.length; step++) {
                band.lower()[step] = finiteOrMissing(forecast.lower(step, level));
                band.upper()[step] = finiteOrMissing(forecast.upper(step, level));
            }
            bands.add(band);
        }
        return new Fan(points, bands);
    }

    @Internal
    public Fan withMedians(Forecast forecast) {
        double[] middle = new double[points.length];
        Arrays.setAll(middle, step -> finiteOrMissing(forecast.quantile(step, 0.5)));
        return new Fan(points, bands, middle);
    }

    @Internal
    public boolean hasMedians() {
        return medians.length > 0;
    }

    private static double finiteOrMissing(double bound) {
        return overflows(bound) ? Double.NaN : bound;
    }

    /** A transform gives the largest number in place of infinity. */
    private static boolean overflows(double value) {
        return !(Math.abs(value) < Double.MAX_VALUE);
    }

    /** One row of {@link ForecastColumns#spec}; steps count from 0 here. */
    public Row row(Row key, Object time, String model, int step) {
        return key.plus(time, model, step + 1, points[step])
                .plus(Arrays.stream(bounds(step)).boxed().toArray());
    }

    /** Lower and upper for each level in turn. */
    public double[] bounds(int step) {
        double[] bounds = new double[2 * bands.size()];
        for (int i = 0; i < bands.size(); i++) {
            bounds[2 * i] = bands.get(i).lower()[step];
            bounds[2 * i + 1] = bands.get(i).upper()[step];
        }
        return bounds;
    }

    /** Draws the bands and the forecast from a position on. */
    public Chart drawOn(Chart chart, int from) {
        for (Band band : bands) {
            chart.band(
                    ForecastColumns.levelText(band.level()) + "% interval",
                    Ink.MODEL,
                    from,
                    band.lower(),
                    band.upper());
        }
        chart.line("Forecast", Ink.MODEL, from, points);
        return hasMedians() ? chart.line("Median", Ink.SECOND, from, medians) : chart;
    }
}
