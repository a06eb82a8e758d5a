package org.almanac.nodes.prepare.builder;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.nodes.prepare.builder.ReadingSettings.YearName;

/**
 * Puts the months of a year that need not start in January into the calendar.
 *
 * @param start its first month, from 1 to 12
 */
record FiscalYear(int start, YearName name) {
    /** A year as a table names it: 2024, FY24 or 2024/25. A span names the year of its start. */
    record Label(int year, boolean isSpan, boolean isFiscal) {
        private static final Pattern SPELLING =
                Pattern.compile("(\\p{L}{1,3}\\.? ?'?)?(\\d{4}|\\d\\d)(?: ?[-/–] ?(\\d{4}|\\d\\d))?");

        static Optional<Label> of(String cell) {
            Matcher parts = SPELLING.matcher(cell);
            if (!parts.matches()) {
                return Optional.empty();
            }
            int year = Integer.parseInt(parts.group(2));
            boolean span = parts.group(3) != null;
            boolean fiscal = span || parts.group(1) != null;
            if ((span && Integer.parseInt(parts.group(3)) % 100 != (year + 1) % 100) || (year < 100 && !fiscal)) {
                return Optional.empty();
            }
            return Optional.of(new Label(year >= 100 ? year : year + (year < 40 ? 2000 : 1900), span, fiscal));
        }
    }

    /** Counts, for each month in which the year might start, how many steps of a table then lead to a neighbour. */
    static final class Order {
        private static final double MOST = 0.8;

        private final int[] fitting = new int[13];
        private int steps;

        /** @param length the months in one period */
        void step(int fromYear, int fromMonth, int toYear, int toMonth, int length) {
            if (fromYear == toYear && fromMonth == toMonth) {
                return;
            }
            steps++;
            for (int start = 1; start <= 12; start++) {
                int years = toYear + (toMonth < start ? 1 : 0) - fromYear - (fromMonth < start ? 1 : 0);
                fitting[start] += Math.abs(12 * years + toMonth - fromMonth) == length ? 1 : 0;
            }
        }

        /** January, unless another start puts the table in order. */
        int start() {
            int best = 1;
            for (int start = 12; start > 1; start--) {
                best = fitting[start] > fitting[best] && fitting[start] >= MOST * steps ? start : best;
            }
            return best;
        }
    }

    int calendarYear(Label label, int month) {
        boolean namedByEnd = start > 1 && name == YearName.END && !label.isSpan();
        return label.year() - (namedByEnd ? 1 : 0) + (month < start ? 1 : 0);
    }

    /** The calendar month of the year's first, second or later month. */
    int month(int position) {
        return (start + position - 2) % 12 + 1;
    }

    /** As in: "2024" runs from April 2024 to March 2025. */
    String describe(String cell, Label label) {
        return Wording.quoted(cell) + " runs from " + spelled(label, start) + " to " + spelled(label, month(12));
    }

    private String spelled(Label label, int month) {
        return Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + calendarYear(label, month);
    }
}
