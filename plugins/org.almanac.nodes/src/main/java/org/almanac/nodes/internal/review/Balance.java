package org.almanac.nodes.internal.review;

import org.almanac.nodes.internal.forecasts.Point;

/** The forecasts and the actual values of one period, as far as they tell whether it is booked yet. */
final class Balance {
    /** With fewer series than this, all may well fall by a quarter at once. */
    private static final int MANY_SERIES = 5;

    private static final double LOW_AMONG_MANY = 0.75;
    private static final double LOW_AMONG_FEW = 0.5;
    private static final double NEARLY_ALL = 0.8;

    private int series;
    private double forecast;
    /** An override that was far too hopeful must not make the period look incomplete. */
    private double modest;

    private double actual;
    private double forecastOfLow;
    private double squaredMargins;

    void add(Point point, double value) {
        series++;
        forecast += Math.abs(point.forecast());
        actual += Math.abs(value);
        double least = Math.min(point.forecast(), point.statistical());
        modest += Math.abs(least);
        forecastOfLow += value < LOW_AMONG_MANY * least ? least : 0;
        double margin = (point.upper() - point.lower()) / 2;
        squaredMargins += Double.isNaN(margin) ? 0 : margin * margin;
    }

    double forecast() {
        return forecast;
    }

    double actual() {
        return actual;
    }

    /** Whether the sums differ by more than the intervals of independent series allow. */
    boolean isBeyondChance() {
        return Math.abs(forecast - actual) > Math.sqrt(squaredMargins);
    }

    boolean looksIncomplete() {
        return actual < (series >= MANY_SERIES ? LOW_AMONG_MANY : LOW_AMONG_FEW) * modest
                && forecastOfLow >= NEARLY_ALL * modest
                && isBeyondChance();
    }
}
