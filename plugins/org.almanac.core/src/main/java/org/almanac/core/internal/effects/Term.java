package org.almanac.core.internal.effects;

/**
 * One input of the regression, as a rule that gives its value in any row.
 *
 * @param source the regressor that it reads; empty where the kind says so
 * @param from the first day that it covers, or the kind's own number
 * @param to the last day that it covers
 * @param weekdays the days on which it holds, with Monday as the lowest bit
 * @param centre the value of a user's regressor that has no effect
 */
public record Term(Kind kind, String source, int from, int to, int weekdays, double centre) {
    static final int EVERY_DAY = 0b111_1111;

    public enum Kind {
        /** Days counted from a holiday, or from the nearer end of an event. */
        NEAR,
        /** Days counted from any public holiday. */
        NEAR_ANY_HOLIDAY,
        /** Days of a leap year, from 0. A range may run on into the next year. */
        DAY_OF_YEAR,
        DAY_OF_MONTH,
        DAYS_TO_MONTH_END,
        BUSINESS_DAY_FROM_START,
        BUSINESS_DAY_FROM_END,
        /** A day of the month, or the Friday before if it falls on a weekend. */
        PAYDAY,
        /** The given weekdays. In a month, their number less that of an average stretch of its length. */
        WEEKDAYS,
        /** Part {@code from} of the {@code to} equal parts of any public holiday, of {@code centre} rows. */
        HOLIDAY_HOUR,
        /** The share of the row that an event covers. */
        DURING,
        /** Harmonic {@code from} of the year. */
        YEAR_SINE,
        YEAR_COSINE,
        LINEAR,
        LOGARITHM,
        /** How far the regressor is above the centre. */
        EXCESS,
        /** Whether the regressor is at the centre. */
        EQUALS
    }

    static Term days(Kind kind, int from, int to) {
        return new Term(kind, "", from, to, EVERY_DAY, 0);
    }

    static Term near(String source, int from, int to) {
        return new Term(Kind.NEAR, source, from, to, EVERY_DAY, 0);
    }

    static Term of(Kind kind, String source, double centre) {
        return new Term(kind, source, 0, 0, EVERY_DAY, centre);
    }

    /** The bit of a weekday, from 1 for Monday. */
    static int bit(int weekday) {
        return 1 << (weekday - 1);
    }

    Term on(int someWeekdays) {
        return new Term(kind, source, from, to, someWeekdays, centre);
    }

    boolean isYearly() {
        return kind == Kind.YEAR_SINE || kind == Kind.YEAR_COSINE;
    }

    /** Whether it depends on holidays or events, and not on the dates alone. */
    boolean readsOccasions() {
        return kind == Kind.NEAR || kind == Kind.NEAR_ANY_HOLIDAY || kind == Kind.HOLIDAY_HOUR || kind == Kind.DURING;
    }

    boolean isOfUsersRegressor() {
        return kind == Kind.LINEAR || kind == Kind.LOGARITHM || kind == Kind.EXCESS || kind == Kind.EQUALS;
    }
}
