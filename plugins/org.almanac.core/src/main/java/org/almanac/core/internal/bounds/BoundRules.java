package org.almanac.core.internal.bounds;

import org.almanac.core.DataException;
import org.almanac.core.stats.Descriptive;

/**
 * What the user and the column say about possible values. What they leave open follows from each series' history.
 *
 * @param lowest NaN where none is given, and likewise the highest
 * @param percent how the column holds percentages, if it does
 */
public record BoundRules(double lowest, double highest, Percent percent) {
    public static final BoundRules AUTOMATIC = new BoundRules(Double.NaN, Double.NaN, Percent.NO);

    public enum Percent {
        NO,
        /** The cells were spelled with a per cent sign, so 1 stands for 100%. */
        FRACTIONS,
        /** Only the column's name says so, and the values must show whether 1 or 100 is the whole. */
        NAMED
    }

    public BoundRules {
        if (lowest > highest) {
            throw new DataException("The lowest possible value, " + lowest + ", is above the highest, " + highest
                    + ". Correct one of them, or leave it empty.");
        }
    }

    /** @param allowNegative whether sales-like values may get negative forecasts */
    public Bounds of(double[] values, boolean allowNegative) {
        double low = allowNegative || !Returns.areFew(values) ? Double.NEGATIVE_INFINITY : 0;
        double high = whole(values);
        // What the user gave outranks what the history suggests.
        low = Double.isNaN(lowest) ? (highest < low ? Double.NEGATIVE_INFINITY : low) : lowest;
        high = Double.isNaN(highest) ? (low > high ? Double.POSITIVE_INFINITY : high) : highest;
        return new Bounds(low, high);
    }

    /** A percentage that has been negative or above 100, such as a growth rate, is no share of a whole. */
    private double whole(double[] values) {
        double largest = Descriptive.max(values);
        if (percent == Percent.NO || Descriptive.min(values) < 0) {
            return Double.POSITIVE_INFINITY;
        } else if (largest <= 1) {
            return 1;
        }
        return percent == Percent.NAMED && largest <= 100 ? 100 : Double.POSITIVE_INFINITY;
    }
}
