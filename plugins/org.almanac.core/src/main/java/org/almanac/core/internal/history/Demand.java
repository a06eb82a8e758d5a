package org.almanac.core.internal.history;

/** How a series' zeros are to be read, which decides the models that suit it. */
public enum Demand {
    /** Anything that is not one of the others, signed quantities too. */
    REGULAR,
    /** At least half zeros, at times that cannot be foreseen. */
    INTERMITTENT,
    /** Sold in one part of each cycle only. */
    IN_SEASON_ONLY,
    /** No longer sold. */
    STOPPED
}
