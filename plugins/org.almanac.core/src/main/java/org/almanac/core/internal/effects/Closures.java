package org.almanac.core.internal.effects;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.internal.effects.Term.Kind;

/** Finds the rules under which a series is zero far too reliably for chance. */
final class Closures {
    /** One open day in this many does not disprove a rule. */
    private static final int EXCEPTIONS = 30;

    /** With fewer zeros than this share, a single one on a holiday is telling. */
    private static final double FEW_ZEROS = 0.05;

    private final Rows rows;
    private final double[] values;
    private final List<Term> found = new ArrayList<>();
    private int zeros;
    private int count;

    /** Turns the closed rows of the values into gaps as it goes. */
    Closures(Rows rows, double[] values) {
        this.rows = rows;
        this.values = values;
        for (double value : values) {
            zeros += value == 0 ? 1 : 0;
            count += Double.isNaN(value) ? 0 : 1;
        }
    }

    List<Term> list() {
        return found;
    }

    Closures ofRegressors() {
        for (String name : zeros == 0 ? List.<String>of() : rows.usersOwn()) {
            test(Term.of(Kind.EQUALS, name, 0), 1, 1e-2);
            test(Term.of(Kind.EQUALS, name, 1), 1, 1e-2);
        }
        for (String name : rows.named(CalendarColumn.Kind.EVENT)) {
            test(Term.of(Kind.EQUALS, name, 1), 1, FEW_ZEROS);
        }
        return this;
    }

    Closures ofDays() {
        if (!rows.isDaily() || zeros == 0) {
            return this;
        }
        for (int weekday = 1; weekday <= 7; weekday++) {
            test(Term.days(Kind.WEEKDAYS, 0, 0).on(Term.bit(weekday)), 4, 1e-3);
        }
        if (rows.named(CalendarColumn.Kind.HOLIDAY).stream()
                .allMatch(name -> openRows(rows.column(Term.near(name, 0, 0))) == 0)) {
            test(Term.days(Kind.NEAR_ANY_HOLIDAY, 0, 0), 4, 1e-3);
        }
        List<String> marked = rows.markedDays();
        for (String name : marked) {
            test(Term.near(name, 0, 0), 1, zeros < FEW_ZEROS * count ? FEW_ZEROS : 1e-3);
        }
        for (int day = 0; zeros > 0 && day < Rows.DAYS_OF_LEAP_YEAR; day++) {
            test(Term.days(Kind.DAY_OF_YEAR, day, day), 2, 5e-4);
        }
        for (String name : marked) {
            for (int day = -3; zeros > 0 && day <= 3; day++) {
                test(Term.near(name, day, day), 2, 1e-3);
            }
        }
        return this;
    }

    private int openRows(Column column) {
        int open = 0;
        for (int row : column.rows()) {
            open += Math.abs(values[row]) > 0 ? 1 : 0;
        }
        return open;
    }

    private void test(Term term, int fewest, double chance) {
        Column column = rows.column(term);
        int seen = column.observedIn(values);
        int open = openRows(column);
        if (seen < fewest || open > seen / EXCEPTIONS || seen == count) {
            return;
        }
        // Exceptions among the latest mean that the rule has changed.
        for (int i = Math.max(0, column.size() - 2); i < column.size(); i++) {
            if (Math.abs(values[column.rows()[i]]) > 0) {
                return;
            }
        }
        double elsewhere = (zeros - (seen - open) + 0.5) / (count - seen + 1);
        if (StrictMath.pow(elsewhere, seen - EXCEPTIONS / 3.0 * open) < chance) {
            found.add(term);
            zeros -= seen - open;
            count -= seen;
            column.addTo(values, Double.NaN);
        }
    }
}
