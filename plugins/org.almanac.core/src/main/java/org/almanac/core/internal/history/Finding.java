package org.almanac.core.internal.history;

/**
 * Something in a series' history that a planner would want to know, and what was done about it.
 *
 * @param to the last point, included
 * @param observed the mean of the values; for a level shift, the new level
 * @param expected what would have been usual; for a level shift, the old level
 */
public record Finding(Kind kind, int from, int to, double observed, double expected, Action action) {

    /** What was found. */
    public enum Kind {
        /** Zeros before the first sale. */
        LAUNCH,
        /** A placeholder such as -9999. */
        CODE,
        /** One value over and over, as when an export carries it forward. */
        STUCK,
        /** One value far out of line. */
        OUTLIER,
        /** Several such values in a row, which other cycles do not show. */
        EPISODE,
        /** A peak or dip at the same time of two cycles in a row. */
        RECURRING_PEAK,
        /** A peak or dip at a time of the cycle that the series has passed only once. */
        PEAK_SEEN_ONCE,
        /** A season that shows in under two cycles. */
        SHORT_SEASON,
        /** The latest stretch of a product that sells only then. */
        SELLING_SEASON,
        LEVEL_SHIFT,
        STOCK_OUT,
        STOPPED,
        /** Zeros at the end of nearly all series of the table. */
        NOT_BOOKED,
        /** A last value far too low. */
        INCOMPLETE_END,
        /** A last value that is too low in most series of the table. */
        INCOMPLETE_IN_TABLE,
        /** The last one or two values are out of line, and it is too early to tell why. */
        UNUSUAL_END,
        /** A negative value among occasional demands. */
        RETURN
    }

    /** What was done. */
    public enum Action {
        /** Nothing: the models see the values as they are. */
        KEPT,
        LEFT_OUT,
        /** Left out, while the intervals allow for it to come again. */
        COVERED,
        /** Divided out for the models, and put back into the forecast. */
        REPEATED,
        /** The values before it were moved to the new level. */
        PAST_MOVED,
        /** Counted, or forecast, as zero. */
        ZERO
    }

    /** By how much the values differ from the usual, in their own unit. */
    public double size() {
        return observed - expected;
    }

    public int length() {
        return to - from + 1;
    }

    Finding with(Action other) {
        return new Finding(kind, from, to, observed, expected, other);
    }
}
