package org.almanac.core.internal.boosted;

/**
 * The mean course of a group of series.
 *
 * @param members how many series it is taken from
 * @param phases the factors of the short cycle
 * @param start the time of the first ratio
 * @param ratios at each time, the mean of the values over their long cycle's mean; NaN where there is none
 * @param ramp at each age of a new series, its share of its later level; empty if the table holds no launches
 */
public record Profile(int members, double[] phases, long start, double[] ratios, double[] smoothRatios, double[] ramp) {
    static final Profile NONE = new Profile(0, new double[0], 0, new double[0], new double[0], new double[0]);

    Profile withRamp(double[] shares) {
        return new Profile(members, phases, start, ratios, smoothRatios, shares);
    }
}
