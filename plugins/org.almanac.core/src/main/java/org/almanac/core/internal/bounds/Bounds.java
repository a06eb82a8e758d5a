package org.almanac.core.internal.bounds;

import org.almanac.core.model.Forecast;

/** The lowest and the highest value that one series can take; infinite where there is no limit. */
public record Bounds(double lowest, double highest) {
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Bounds NON_NEGATIVE = new Bounds(0, Double.POSITIVE_INFINITY);

    public double clamp(double value) {
        return Math.max(lowest, Math.min(highest, value));
    }

    public Forecast clamp(Forecast forecast) {
        return equals(NONE) ? forecast : forecast.map(this::clamp);
    }
}
