package org.almanac.core.internal.boosted;

/** What the trees are told of every series. The order is that of the matrix, and so part of the stored form. */
enum Input {
    STEP("Steps ahead", Reach.ROW),
    LAST_VALUE("Latest values", Reach.STRETCH),
    LAST_VALUES("Latest values", Reach.STRETCH),
    SHORT_MEAN("Recent level", Reach.STRETCH),
    MEDIUM_MEAN("Recent level", Reach.STRETCH),
    LONGER_MEAN("Long-run level", Reach.STRETCH),
    LONG_MEAN("Long-run level", Reach.STRETCH),
    WHOLE_MEAN("Long-run level", Reach.STRETCH),
    RECENT_MEDIAN("Recent level", Reach.STRETCH),
    LOWER_QUARTILE("Long-run level", Reach.STRETCH),
    LONG_MEDIAN("Long-run level", Reach.STRETCH),
    MEAN_WITH_SEASON("Recent level", Reach.STRETCH),
    OWN_SEASON("Own earlier seasons", Reach.ROW),
    OWN_SMOOTH_SEASON("Own earlier seasons", Reach.STRETCH),
    LATEST_SEASON("Own earlier seasons", Reach.ROW),
    PEERS_SEASON("Seasons of similar series", Reach.DATE),
    PEERS_SMOOTH_SEASON("Seasons of similar series", Reach.STRETCH),
    SEASON_BEFORE("Season", Reach.ROW),
    SEASON_AFTER("Season", Reach.ROW),
    NO_SEASON("Season", Reach.ROW),
    LAST_OF_PHASE("Latest values at this point of the cycle", Reach.ROW),
    MEAN_OF_PHASE("Latest values at this point of the cycle", Reach.ROW),
    MEDIAN_OF_PHASE("Latest values at this point of the cycle", Reach.ROW),
    LIKE_ROWS("Earlier times with the same regressors", Reach.ROW),
    CYCLE_FACTOR("Weekday or hour", Reach.ROW),
    EFFECT("Own response to the regressors", Reach.ROW),
    SHUT("Closed", Reach.ROW),
    ZERO_SHARE("Zeros", Reach.STRETCH),
    SINCE_NON_ZERO("Zeros", Reach.STRETCH),
    NOISE("Noisiness", Reach.STRETCH),
    SIZE("Size of the series", Reach.STRETCH),
    CYCLES_KNOWN("Length of the history", Reach.STRETCH),
    PHASE("Weekday or hour", Reach.ROW),
    POSITION("Season", Reach.DATE),
    SPECIAL("Holidays and events", Reach.DATE),
    OCCASION("Holidays and events", Reach.DATE),
    NEAREST_OCCASION("Holidays and events", Reach.DATE),
    DAYS_AFTER_OCCASION("Holidays and events", Reach.DATE);

    /** The rows for which an input has much the same value. */
    enum Reach {
        ROW,
        /** All series at one time. */
        DATE,
        /** One series over many steps. */
        STRETCH
    }

    private final String label;
    private final Reach reach;

    Input(String label, Reach reach) {
        this.reach = reach;
        this.label = label;
    }

    @SuppressWarnings("EnumOrdinal")
    int column() {
        return ordinal();
    }

    Reach reach() {
        return reach;
    }

    /** What people are shown; related inputs share it. */
    String label() {
        return label;
    }
}
