package org.almanac.nodes.prepare.builder;

import java.util.Arrays;
import java.util.Locale;
import org.almanac.core.stats.Descriptive;

/** How several rows become one point. Missing values are passed over. */
public enum Aggregation {
    MEAN,
    SUM,
    MEDIAN,
    FIRST,
    LAST,
    MIN,
    MAX,
    COUNT,
    /** The sum for quantities and amounts, and otherwise the mean. */
    AUTOMATIC;

    /** The point for the rows {@code from} to {@code to - 1}. */
    double of(double[] column, int from, int to) {
        if (to - from == 1 && this != COUNT) {
            return column[from];
        }
        double[] values = Descriptive.observed(Arrays.copyOfRange(column, from, to));
        if (values.length == 0) {
            return ofNothing();
        }
        return switch (this) {
            case MEAN, AUTOMATIC -> Descriptive.mean(values);
            case SUM -> Arrays.stream(values).sum();
            case MEDIAN -> Descriptive.median(values);
            case FIRST -> values[0];
            case LAST -> values[values.length - 1];
            case MIN -> Descriptive.min(values);
            case MAX -> Descriptive.max(values);
            case COUNT -> (double) values.length;
        };
    }

    double ofNothing() {
        return this == COUNT ? 0 : Double.NaN;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
