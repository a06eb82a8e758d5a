package org.almanac.core.internal.effects;

/**
 * One finding, as data for a sentence.
 *
 * @param name the holiday, the event or the regressor; empty where the kind needs none
 * @param from the first day, as the kind counts them
 * @param to the last day
 * @param size per cent if the effects are multiplicative, otherwise in the series' unit
 * @param closed whether the series is zero then
 * @param timesSeen the occasions in the history
 */
public record Effect(Kind kind, String name, int from, int to, double size, boolean closed, int timesSeen) {
    public enum Kind {
        /** Days counted from a holiday or an event; from 0 to 0 for the day itself. No name means any holiday. */
        HOLIDAY,
        EVENT,
        /** Days are coded as {@link CalendarColumn#date} does. */
        DATE,
        DAY_OF_MONTH,
        DAYS_TO_MONTH_END,
        BUSINESS_DAY_FROM_START,
        BUSINESS_DAY_FROM_END,
        PAYDAY,
        /** From 1 for Monday. In monthly data the effect of one more such day, where 0 is any working day. */
        WEEKDAY,
        /** A regressor that is 0 or 1, when it is {@code from}. */
        SWITCH,
        /** A regressor that is higher by ten to the power of {@code from}. */
        AMOUNT
    }
}
