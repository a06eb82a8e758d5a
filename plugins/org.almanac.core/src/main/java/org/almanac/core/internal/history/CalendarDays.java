package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.series.Regressors;

/** What the holidays and events among a series' regressors can account for. */
final class CalendarDays {
    private static final double MONTH = 28;

    /** Trade changes for about a week before a holiday, and for a few days after it. */
    private static final int DAYS_BEFORE = 7;

    private static final int DAYS_AFTER = 4;

    private final Regressors regressors;
    private final List<Integer> columns = new ArrayList<>();
    private final double days;

    CalendarDays(Regressors regressors) {
        this.regressors = regressors;
        double rowLength = 1;
        for (int j = 0; j < regressors.count(); j++) {
            CalendarColumn.Kind kind = CalendarColumn.parse(regressors.names().get(j))
                    .map(CalendarColumn::kind)
                    .orElse(null);
            if (kind == CalendarColumn.Kind.DAYS && regressors.length() > 0) {
                rowLength = Math.max(1, regressors.value(0, j));
            } else if (kind == CalendarColumn.Kind.HOLIDAY
                    || kind == CalendarColumn.Kind.SHOPPING_DAY
                    || kind == CalendarColumn.Kind.EVENT) {
                columns.add(j);
            }
        }
        days = rowLength;
    }

    /** Whether a holiday or an event falls on the point. Every month has some holiday, so there only events count. */
    boolean fallsOn(int t) {
        for (int j : columns) {
            double code = regressors.value(t, j);
            if (isCovered(code) || (days < 7 && isWithin(code, 0, 0))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCovered(double code) {
        return code > 0 && !CalendarColumn.isNear(code);
    }

    private boolean isWithin(double code, int before, int after) {
        int offset = CalendarColumn.daysAfter(code);
        return CalendarColumn.isNear(code) && offset > -before - days && offset <= after;
    }

    /** Whether it lies in an event, or at a holiday whose other dates, if there are any, show something like it. */
    boolean explains(Excursion one, Baseline plain) {
        int top = one.from();
        for (int t = top; t <= one.to(); t++) {
            top = one.sign() * plain.score(t) > one.sign() * plain.score(top) ? t : top;
        }
        for (int j : columns) {
            double code = regressors.value(top, j);
            if (isCovered(code) || (isWithin(code, DAYS_BEFORE, DAYS_AFTER) && showsElsewhere(j, top, one, plain))) {
                return true;
            }
        }
        return false;
    }

    private boolean showsElsewhere(int column, int top, Excursion one, Baseline plain) {
        double code = regressors.value(top, column);
        Excursion point = new Excursion(top, top, one.sign(), one.score(), one.ratio());
        double own = point.distance(plain, 0);
        boolean seen = false;
        for (int t = 0; t < plain.level.length; t++) {
            boolean same = Math.abs(regressors.value(t, column) - code) < days;
            if (same && (t < one.from() - 1 || t > one.to() + 1) && !Double.isNaN(plain.adjusted[t])) {
                if (point.distance(plain, t - top) > own / 3) {
                    return true;
                }
                seen = true;
            }
        }
        return !seen && days < MONTH && one.ratio() < 8 && isWithin(code, 3, 1);
    }

    /** Whether the rows are months or longer, in which a holiday on a fixed date is just the season. */
    boolean isCoarse() {
        return days >= MONTH;
    }
}
