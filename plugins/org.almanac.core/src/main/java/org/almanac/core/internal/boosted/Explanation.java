package org.almanac.core.internal.boosted;

import java.util.List;

/**
 * What a forecast is made of. At each step the baseline and the parts add up to the point forecast.
 *
 * @param baseline level times seasons times the effects of regressors, from the series' own past and its peers'
 * @param parts the largest first
 */
public record Explanation(double[] baseline, List<Part> parts, double[] points) {
    /** The part that no input accounts for: what the trees add to every forecast, and the step from median to mean. */
    public static final String GENERAL = "General correction";

    public record Part(String input, double[] values) {}
}
