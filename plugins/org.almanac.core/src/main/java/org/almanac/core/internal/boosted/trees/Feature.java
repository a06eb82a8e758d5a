package org.almanac.core.internal.boosted.trees;

/**
 * A column of the matrix. NaN marks a missing value.
 *
 * @param categorical whether its values are codes from 0 to {@code MAX_BINS - 1}, in no order
 * @param bins the most ranges that a number is cut into
 */
public record Feature(String name, boolean categorical, int bins) {
    /** With the bin for missing values, a byte holds them. */
    public static final int MAX_BINS = 255;

    public static Feature number(String name, int bins) {
        return new Feature(name, false, bins);
    }

    public static Feature category(String name) {
        return new Feature(name, true, MAX_BINS);
    }
}
