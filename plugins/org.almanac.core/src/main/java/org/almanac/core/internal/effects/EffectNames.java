package org.almanac.core.internal.effects;

import java.math.BigDecimal;
import java.util.List;

/** When an effect holds, in a planner's words. */
public final class EffectNames {
    private static final List<String> MONTHS =
            List.of("January February March April May June July August September October November December".split(" "));
    private static final List<String> WEEKDAYS =
            List.of("working day", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

    private EffectNames() {}

    /** Such as "The 3 days before Easter Sunday", or in weekly data "The week with Black Friday". */
    public static String of(Effect effect, double rowDays) {
        int from = effect.from();
        int to = effect.to();
        String days =
                switch (effect.kind()) {
                    case EVENT, SWITCH, AMOUNT, WEEKDAY -> "";
                    case HOLIDAY -> near(effect.name().isEmpty() ? "a public holiday" : effect.name(), from, to);
                    case DATE -> from == to ? date(from) : date(from) + " to " + date(to);
                    case DAY_OF_MONTH ->
                        "the " + ordinal(from) + (from == to ? "" : " to " + ordinal(to)) + " of the month";
                    case DAYS_TO_MONTH_END ->
                        (from == to ? last(from + 1) + " day" : "the last " + (to + 1) + " days") + " of the month";
                    case BUSINESS_DAY_FROM_START -> "the " + ordinal(from) + " business day of the month";
                    case BUSINESS_DAY_FROM_END -> last(from) + " business day of the month";
                    case PAYDAY -> "the " + ordinal(from) + " of the month, or the Friday before";
                };
        return switch (effect.kind()) {
            case EVENT -> effect.name();
            case SWITCH -> from == 1 ? effect.name() : effect.name() + " = " + from;
            case AMOUNT ->
                effect.name() + " higher by "
                        + BigDecimal.ONE.scaleByPowerOfTen(from).toPlainString();
            case WEEKDAY -> effect.closed() ? WEEKDAYS.get(from) + "s" : "One more " + WEEKDAYS.get(from);
            default ->
                rowDays < 1.5
                        ? Character.toUpperCase(days.charAt(0)) + days.substring(1)
                        : "The " + row(rowDays) + " with " + days;
        };
    }

    private static String row(double days) {
        return days == 7 ? "week" : days >= 29 && days <= 31 ? "month" : days > 85 ? "quarter" : "period";
    }

    private static String near(String name, int from, int to) {
        if (from == 0) {
            return name;
        }
        String side = (from < 0 ? " before " : " after ") + name;
        if (from != to) {
            return "the " + (to - from + 1) + " days" + side;
        }
        return Math.abs(from) == 1 ? "the day" + side : "the " + ordinal(Math.abs(from)) + " day" + side;
    }

    private static String date(int code) {
        return code % 100 + " " + MONTHS.get(code / 100 - 1);
    }

    private static String last(int place) {
        return place == 1 ? "the last" : "the " + ordinal(place) + " last";
    }

    private static String ordinal(int number) {
        int digit = number / 10 == 1 ? 0 : number % 10;
        return number + (digit == 1 ? "st" : digit == 2 ? "nd" : digit == 3 ? "rd" : "th");
    }
}
