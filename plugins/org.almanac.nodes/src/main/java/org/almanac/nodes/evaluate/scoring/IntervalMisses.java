package org.almanac.nodes.evaluate.scoring;

import org.almanac.core.internal.Internal;
import org.almanac.nodes.forecast.ForecastColumns;

/** Counts the actual values outside their interval, against how many its level lets one expect. */
@Internal
public final class IntervalMisses {
    /** In standard deviations of the count. The errors of one period go together, so two would cry wolf. */
    private static final double CHANCE = 3;

    private final double level;
    private int points;
    private int above;
    private int below;

    /** @param level in per cent */
    public IntervalMisses(double level) {
        this.level = level;
    }

    /** How far the value lies above its interval; negative below it, and NaN without one. */
    public static double beyond(double actual, double lower, double upper) {
        return Math.max(0, actual - upper) - Math.max(0, lower - actual);
    }

    public void add(double actual, double lower, double upper) {
        double beyond = beyond(actual, lower, upper);
        points += Double.isNaN(beyond) ? 0 : 1;
        above += beyond > 0 ? 1 : 0;
        below += beyond < 0 ? 1 : 0;
    }

    /** Those that have an interval. */
    public int points() {
        return points;
    }

    public int outside() {
        return above + below;
    }

    public double expected() {
        return points * (100 - level) / 100;
    }

    /** Whether chance hardly explains so many. */
    public boolean areTooMany() {
        return outside() > Math.max(1, expected() + CHANCE * Math.sqrt(expected() * level / 100));
    }

    public String title() {
        return "Outside the " + ForecastColumns.levelText(level) + "% interval";
    }

    public String expectation() {
        return expected() < 0.5 ? "hardly any expected" : "about " + Math.round(expected()) + " expected";
    }

    public String sentence() {
        String count = outside() + " of " + points + " actual values " + (outside() == 1 ? "lies" : "lie")
                + " outside the " + ForecastColumns.levelText(level) + "% interval";
        return count + (outside() > 0 ? " (" + above + " above, " + below + " below)" : "") + ", with " + expectation()
                + "."
                + (areTooMany()
                        ? " That is more than chance explains: something has changed, or the intervals are too narrow."
                        : "");
    }
}
