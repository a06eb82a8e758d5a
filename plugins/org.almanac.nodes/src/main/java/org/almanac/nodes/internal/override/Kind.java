package org.almanac.nodes.internal.override;

/** What the number of an override does. */
enum Kind {
    /** Replaces the forecast. */
    VALUE,
    /** Is added to it. */
    AMOUNT,
    PERCENT,
    FACTOR,
    /** Only the cell itself tells, as in a column named "override". */
    UNSTATED
}
