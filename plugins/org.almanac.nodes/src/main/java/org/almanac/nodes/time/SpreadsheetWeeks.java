package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.WEEK;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.List;

/**
 * Weeks as spreadsheets number them: week 1 starts on 1 January and week 53 ends on 31 December, so both may be short.
 * A point is labelled as {@link Spelling#week} has it, so that 2024-W05 is the same time in every table.
 */
record SpreadsheetWeeks(DayOfWeek firstDay) implements Slots {
    private static final int WEEKS = 53;

    Frequency frequency() {
        return new Frequency(
                Frequency.Scale.CLOCK,
                WEEK,
                new Timetable(Timetable.Kind.SPREADSHEET_WEEKS, List.of(firstDay.getValue())));
    }

    @Override
    public long slot(long clock) {
        LocalDate date = Moment.at(clock).date();
        long slot = (long) WEEKS * date.get(IsoFields.WEEK_BASED_YEAR) + date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return clock(slot) <= clock ? slot : slot - 1;
    }

    @Override
    public long clock(long slot) {
        return Moment.of(Spelling.week(year(slot), Math.floorMod(slot, WEEKS) + 1))
                .clock();
    }

    @Override
    public long start(long slot) {
        LocalDate newYear = LocalDate.of(year(slot), 1, 1);
        int week = Math.floorMod(slot, WEEKS);
        LocalDate whole = newYear.with(TemporalAdjusters.previousOrSame(firstDay));
        return Moment.of(week == 0 ? newYear : whole.plusWeeks(week)).clock();
    }

    private static int year(long slot) {
        return (int) Math.floorDiv(slot, WEEKS);
    }

    @Override
    public List<Double> periods() {
        return List.of((double) WEEKS);
    }

    @Override
    public String describe() {
        return "weekly, numbered 1 to 53 in every year";
    }
}
