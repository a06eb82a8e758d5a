package org.almanac.nodes.internal.review;

import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.PeriodGrid;
import org.almanac.nodes.prepare.builder.RawSeries;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spacing;
import org.almanac.nodes.time.Spelling;

/**
 * Which times of the actuals belong to which period of the forecasts.
 *
 * @param finer whether a period has several of those times, as a month has the days of its orders
 * @param source the spacing of the actuals; empty if they have none
 */
record Windows(PeriodGrid grid, boolean finer, Optional<Frequency> source, Spelling spelling) {
    private static final double ABOUT_EQUAL = 1.3;

    static Windows of(RawSeries raw, ForecastTable forecasts) {
        PeriodGrid grid = forecasts.grid();
        Frequency own = grid.frequency();
        Spelling spelling = raw.table().spelling();
        boolean undated = spelling == Spelling.INDEX || spelling.isFiscal() || !own.hasDates();
        boolean numbersDiffer = forecasts.fields().time().type().isNumber()
                && spelling == Spelling.WEEK
                && grid.spelling() == Spelling.MONTH;
        if ((undated && spelling != grid.spelling()) || numbersDiffer) {
            throw new DataException("The times of the actuals, such as "
                    + spelling.text(raw.table().last()) + ", cannot be matched with those of the forecasts, such as "
                    + forecasts.periods().first().text()
                    + ". Choose the \"Time column of the actuals\", or give the \"Time format\".");
        }
        Optional<Frequency> named =
                new Spacing(spelling).frequency().filter(unit -> !undated && unit.length() > Moment.DAY);
        // Rows that name their months are monthly, even if every second month has none.
        Optional<Frequency> source = raw.frequency()
                .filter(found -> named.isEmpty() || found.length() < ABOUT_EQUAL * own.length())
                .or(() -> named);
        if (undated) {
            return new Windows(grid, false, source, spelling);
        }
        if (source.filter(found -> found.length() > ABOUT_EQUAL * own.length() && found.length() >= Moment.DAY)
                .isPresent()) {
            throw new DataException("The actuals are " + source.orElseThrow().describe() + ", but the forecasts are "
                    + own.describe() + ". Give actuals of the same or of shorter periods.");
        }
        boolean finer = source.map(found -> ABOUT_EQUAL * found.length() < own.length()
                        || (own.equals(Frequency.BUSINESS_DAILY) && !found.equals(own)))
                .orElseGet(() -> !raw.hasOneTime()
                        || (grid.spansDays() && !grid.isLabel(raw.table().last())));
        return new Windows(grid, finer, source, spelling);
    }

    /** A numbered week belongs to the month of its Thursday. */
    long position(Moment time) {
        boolean byThursday = spelling == Spelling.WEEK && grid.frequency().scale() == Frequency.Scale.MONTH;
        return grid.position(time) + (byThursday ? 3 * Moment.DAY : 0);
    }

    long from(Period period) {
        return byNearest() ? grid.position(period.label()) - length(period) / 2 : period.start();
    }

    long to(Period period) {
        return byNearest() ? from(period) + length(period) : period.end();
    }

    /** A row for each period may have been moved by a holiday, or be named after the period's last day. */
    private boolean byNearest() {
        return !finer && grid.frequency().scale() != Frequency.Scale.MONTH;
    }

    private long length(Period period) {
        return Math.min(period.end() - period.start(), (long) grid.frequency().length());
    }
}
