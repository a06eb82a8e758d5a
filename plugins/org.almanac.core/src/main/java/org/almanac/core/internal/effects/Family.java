package org.almanac.core.internal.effects;

/** Inputs that share a prior. */
enum Family {
    /** The drift of the level. */
    TREND(1),
    /** The points of a short season, which are estimated alongside and left to the model. */
    SEASON(1),
    /** The harmonics of a long season. */
    WAVE(1),
    HOLIDAY_HOUR(1),
    /** A lasting jump of the level, estimated alongside. */
    SHIFT(1e-5),
    REGRESSOR(0.5),
    /** A regressor's bend, or its effect on one weekday. */
    REGRESSOR_DETAIL(0.05),
    ALL_HOLIDAYS(0.1),
    HOLIDAY(0.05),
    AROUND_HOLIDAY(0.004),
    WEEK_AROUND_HOLIDAY(0.001),
    DAY_OF_MONTH(0.005),
    TRADING_DAYS(0.1),
    DATE(0.0005),
    /** Rarer than a date, as two spells of weather can pass for one. */
    RUN_OF_DATES(0.00001);

    private final double chance;

    Family(double chance) {
        this.chance = chance;
    }

    /** The chance that a member has an effect, before any data are seen. */
    double chance() {
        return chance;
    }

    /** Whether members are chosen one by one, as opposed to shrunk together. */
    boolean isSparse() {
        return chance < 1;
    }
}
