package org.almanac.core.internal.boosted;

/** What the trees are told of every series. The order is that of the matrix, and so part of the stored form. */
enum Input {
    STEP("Steps ahead"),
    LAST_VALUE("Latest values"),
    LAST_VALUES("Latest values"),
    SHORT_MEAN("Recent level"),
    MEDIUM_MEAN("Recent level"),
    LONGER_MEAN("Long-run level"),
    LONG_MEAN("Long-run level"),
    WHOLE_MEAN("Long-run level"),
    RECENT_MEDIAN("Recent level"),
    LOWER_QUARTILE("Long-run level"),
    LONG_MEDIAN("Long-run level"),
    MEAN_WITH_SEASON("Recent level"),
    OWN_SEASON("Own earlier seasons"),
    OWN_SMOOTH_SEASON("Own earlier seasons"),
    LATEST_SEASON("Own earlier seasons"),
    PEERS_SEASON("Seasons of similar series"),
    PEERS_SMOOTH_SEASON("Seasons of similar series"),
    SEASON_BEFORE("Own earlier seasons"),
    SEASON_AFTER("Own earlier seasons"),
    NO_SEASON("Own earlier seasons"),
    LAST_OF_PHASE("Latest values at this point of the cycle"),
    MEAN_OF_PHASE("Latest values at this point of the cycle"),
    LIKE_ROWS("Earlier times with the same regressors"),
    CYCLE_FACTOR("Point of the short cycle"),
    EFFECT("Own response to the regressors"),
    SHUT("Closed"),
    ZERO_SHARE("Zeros"),
    SINCE_NON_ZERO("Zeros"),
    NOISE("Noisiness"),
    SIZE("Size of the series"),
    CYCLES_KNOWN("Length of the history"),
    PHASE("Point of the short cycle"),
    POSITION("Point of the long cycle"),
    OCCASION("Holidays and events"),
    NEAREST_OCCASION("Holidays and events"),
    DAYS_AFTER_OCCASION("Holidays and events");

    private final String label;

    Input(String label) {
        this.label = label;
    }

    @SuppressWarnings("EnumOrdinal")
    int column() {
        return ordinal();
    }

    /** What people are shown; related inputs share it. */
    String label() {
        return label;
    }
}
