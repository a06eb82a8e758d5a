package org.almanac.core.internal.effects;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.almanac.core.series.Regressors;

/**
 * The meaning of a regressor that comes from the calendar, carried in its name. Values are codes, which only the
 * effects step can read. A row's day is its first day; a row of hourly data has the day that it lies in. Stored models
 * hold these names and codes, so a release freezes them.
 *
 * @param label what people call a holiday or an event; empty for the other kinds
 */
public record CalendarColumn(Kind kind, String label) {
    /** How many days before and after a holiday or an event are told apart. */
    public static final int REACH = 14;

    public static final CalendarColumn DAYS = new CalendarColumn(Kind.DAYS, "");
    public static final CalendarColumn DATE = new CalendarColumn(Kind.DATE, "");
    public static final CalendarColumn WEEKDAY = new CalendarColumn(Kind.WEEKDAY, "");
    public static final CalendarColumn DAYS_TO_MONTH_END = new CalendarColumn(Kind.DAYS_TO_MONTH_END, "");
    public static final CalendarColumn BUSINESS_DAY = new CalendarColumn(Kind.BUSINESS_DAY, "");

    private static final String PREFIX = "@calendar/";
    private static final int ON_THE_DAY = 1000;

    public enum Kind {
        /** A day off. The value is {@link #near} for the nearest one within reach of the row's days, otherwise 0. */
        HOLIDAY,
        /** A working day that people mark, such as Black Friday. Coded as a holiday is. */
        SHOPPING_DAY,
        /**
         * A day or a range of days, such as a strike or Ramadan. The value is the share of the row that it covers. A
         * row outside it has {@link #near}, counted back from its first day or on from its last, or 0 beyond reach.
         */
        EVENT,
        /** The length of the row in days: 1/24 for an hour, 1 for a day or a business day, 7, 28 to 31, and so on. */
        DAYS,
        /** The row's {@link #date}. */
        DATE,
        /** 1 for Monday to 7 for Sunday. */
        WEEKDAY,
        /** 0 on the last day of the month, 1 on the day before, and so on. */
        DAYS_TO_MONTH_END,
        /** {@link #businessDay}, or 0 at weekends and on holidays. Only for rows of a day or less. */
        BUSINESS_DAY;

        private final String prefix = PREFIX + name().toLowerCase(Locale.ROOT) + "/";
    }

    public static CalendarColumn holiday(String label) {
        return new CalendarColumn(Kind.HOLIDAY, label);
    }

    public static CalendarColumn shoppingDay(String label) {
        return new CalendarColumn(Kind.SHOPPING_DAY, label);
    }

    public static CalendarColumn event(String label) {
        return new CalendarColumn(Kind.EVENT, label);
    }

    /** The regressor's name. */
    public String name() {
        return kind.prefix + label;
    }

    /** Empty for a user's own regressor. */
    public static Optional<CalendarColumn> parse(String name) {
        if (name.startsWith(PREFIX)) {
            for (Kind kind : Kind.values()) {
                if (name.startsWith(kind.prefix)) {
                    return Optional.of(new CalendarColumn(kind, name.substring(kind.prefix.length())));
                }
            }
        }
        return Optional.empty();
    }

    public static boolean isCalendar(String name) {
        return parse(name).isPresent();
    }

    /** The names of the user's own regressors among these. */
    public static List<String> usersOwn(List<String> names) {
        return names.stream().filter(name -> !isCalendar(name)).toList();
    }

    /** The user's own regressors alone. */
    public static Regressors without(Regressors all) {
        return all.select(usersOwn(all.names()));
    }

    /** The code of a row whose first day comes this many days after the holiday; negative before it. */
    public static double near(int daysAfter) {
        return ON_THE_DAY + daysAfter;
    }

    /** Whether a value of a holiday or an event was made by {@link #near}. */
    public static boolean isNear(double code) {
        return code > 1;
    }

    /** The inverse of {@link #near}. */
    public static int daysAfter(double code) {
        return (int) code - ON_THE_DAY;
    }

    /** 1224 for 24 December. */
    public static double date(int month, int dayOfMonth) {
        return 100 * month + dayOfMonth;
    }

    /** A business day's place among those of its month, both counted from 1. */
    public static double businessDay(int fromStart, int fromEnd) {
        return 100 * fromStart + fromEnd;
    }
}
