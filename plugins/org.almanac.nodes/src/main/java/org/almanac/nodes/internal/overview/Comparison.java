package org.almanac.nodes.internal.overview;

/**
 * Some periods of a forecast against as many of the past.
 *
 * @param paired how many of the past periods have a value
 * @param pairedPast the sum of those values
 * @param pairedForecast the sum of the forecasts that stand against them
 */
record Comparison(double forecastMean, int span, int paired, double pairedPast, double pairedForecast) {
    static final Comparison NONE = new Comparison(Double.NaN, 0, 0, 0, 0);

    boolean complete() {
        return span > 0 && paired == span;
    }

    double forecast(Quantity quantity) {
        return quantity.adds() ? span * forecastMean : forecastMean;
    }

    /** NaN unless complete: a part of a year says nothing about the whole. */
    double past(Quantity quantity) {
        return !complete() ? Double.NaN : quantity.adds() ? pairedPast : pairedPast / span;
    }

    /** Without the crumbs that rounding leaves of a forecast that repeats the past. */
    double difference(Quantity quantity) {
        double difference = forecast(quantity) - past(quantity);
        return Math.abs(difference) < 1e-9 * Math.abs(past(quantity)) ? 0 : difference;
    }

    /** As a share of the past; NaN unless that is above zero. */
    double change() {
        return complete() && pairedPast > 0 ? pairedForecast / pairedPast - 1 : Double.NaN;
    }
}
