package org.almanac.nodes.internal.overview;

/**
 * Some periods of a forecast against as many of the past.
 *
 * @param pastMean over the past periods that have a value
 * @param complete whether all of them have one
 */
record Comparison(double forecastMean, double pastMean, int span, boolean complete) {
    static final Comparison NONE = new Comparison(Double.NaN, Double.NaN, 0, false);

    double forecast(Quantity quantity) {
        return quantity.adds() ? span * forecastMean : forecastMean;
    }

    /** NaN unless complete: a part of a year says nothing about the whole. */
    double past(Quantity quantity) {
        return !complete ? Double.NaN : quantity.adds() ? span * pastMean : pastMean;
    }

    /** Without the crumbs that rounding leaves of a forecast that repeats the past. */
    double difference(Quantity quantity) {
        double difference = forecast(quantity) - past(quantity);
        return Math.abs(difference) < 1e-9 * Math.abs(past(quantity)) ? 0 : difference;
    }

    /** As a share of the past; NaN unless that is above zero. */
    double change() {
        return complete && pastMean > 0 ? forecastMean / pastMean - 1 : Double.NaN;
    }
}
