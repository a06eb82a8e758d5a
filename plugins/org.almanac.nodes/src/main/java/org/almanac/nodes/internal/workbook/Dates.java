package org.almanac.nodes.internal.workbook;

import java.time.LocalDate;
import org.almanac.nodes.time.Moment;

/** Sees some times, and tells whether Excel can hold them as dates, and in which format. */
final class Dates {
    /** Excel has no earlier year, and counts a 29 February 1900 that other spreadsheets do not. */
    private static final long FIRST_CLOCK = Moment.of(LocalDate.of(1900, 3, 1)).clock();

    private static final long END_CLOCK = Moment.of(LocalDate.of(10_000, 1, 1)).clock();

    private boolean inRange = true;
    private boolean startMonths = true;
    private boolean endMonths = true;
    private boolean hasClock;
    private boolean hasSeconds;
    private boolean hasFractions;

    void add(Moment moment) {
        inRange &= moment.clock() >= FIRST_CLOCK && moment.clock() < END_CLOCK;
        startMonths &= moment.date().getDayOfMonth() == 1;
        endMonths &= moment.date().plusDays(1).getDayOfMonth() == 1;
        hasClock |= moment.millisOfDay() != 0;
        hasSeconds |= moment.clock() % Moment.MINUTE != 0;
        hasFractions |= moment.clock() % 1000 != 0;
    }

    /** If they do not fit, a warning says why they are text. */
    boolean fit(String sheet, Book book) {
        if (!inRange) {
            book.warn("Dates on the sheet \"" + sheet + "\" are written as text, as Excel's calendar runs only from"
                    + " March 1900 to the year 9999.");
        }
        return inRange && !hasFractions;
    }

    /** Whether all are the first day of a month, or all the last. */
    boolean areMonths() {
        return !hasClock && (startMonths || endMonths);
    }

    String format() {
        return "yyyy-mm-dd" + (hasClock ? " hh:mm" : "") + (hasSeconds ? ":ss" : "");
    }
}
