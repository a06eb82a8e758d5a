package org.almanac.nodes.internal.review;

import org.almanac.nodes.evaluate.scoring.IntervalMisses;
import org.almanac.nodes.internal.forecasts.Point;

/**
 * A forecast with its actual value.
 *
 * @param latest whether no newer forecast of the period was made
 * @param reviewed whether it is of the periods since the last forecast, which the headline is about
 */
record Scored(Point point, double actual, boolean latest, boolean reviewed) {
    double error() {
        return actual - point.forecast();
    }

    /** How far the actual value lies above the interval; negative below it, and NaN without one. */
    double beyond() {
        return IntervalMisses.beyond(actual, point.lower(), point.upper());
    }

    boolean isOutside() {
        return Math.abs(beyond()) > 0;
    }

    /** How much nearer to the actual value the overrides brought the forecast. */
    double gain() {
        return Math.abs(actual - point.statistical()) - Math.abs(error());
    }
}
