package org.almanac.nodes.internal.regressors;

import org.almanac.core.gaps.GapFilling;

/** What it means that a regressor has no value, in the past and in the future alike. */
public enum Blanks {
    UNKNOWN,
    /** An empty cell is 0, as the column only marks rows. A time without a row stays unknown. */
    UNMARKED,
    ZERO,
    LAST_VALUE;

    /** What the user chose in Series Builder, or else this. */
    Blanks unless(GapFilling.Method chosen) {
        return chosen == GapFilling.Method.ZERO ? ZERO : chosen == GapFilling.Method.LAST_VALUE ? LAST_VALUE : this;
    }
}
