package org.almanac.nodes.internal.calendar;

import static org.almanac.core.internal.effects.CalendarColumn.REACH;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;

/** Writes dates in the codes of {@link CalendarColumn}. Stored models depend on every value that it gives. */
final class CalendarColumns {
    private final RowTimes rows;
    private final List<String> names = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();

    private CalendarColumns(RowTimes rows) {
        this.rows = rows;
    }

    /** The columns depend on the axis alone, so every stretch of one series has the same. */
    static Regressors of(Holidays holidays, List<Event> events, TimeAxis axis, int from, int count) {
        CalendarColumns made = new CalendarColumns(new RowTimes(axis, from, count));
        Holidays known = count == 0 ? holidays : holidays.reaching(made.lastYear());
        made.addDates();
        if (axis.frequency().length() <= Moment.DAY) {
            made.addBusinessDays(known);
        }
        int earliest = RowTimes.day(RowTimes.start(axis, 0)) - REACH;
        for (int i = 0; i < holidays.days().size(); i++) {
            List<Integer> stored = holidays.days().get(i).days();
            if (stored.get(stored.size() - 1) >= earliest) {
                made.add(known.days().get(i));
            }
        }
        Event.joined(List.of(known.seasons(), events)).forEach(made::add);
        return Regressors.of(made.names, made.columns);
    }

    private int lastYear() {
        return LocalDate.ofEpochDay(rows.lastDay(rows.count() - 1)).getYear();
    }

    private void addDates() {
        LocalDate[] dates = new LocalDate[rows.count()];
        Arrays.setAll(dates, rows::date);
        add(CalendarColumn.DAYS, rows::days);
        add(CalendarColumn.DATE, row -> CalendarColumn.date(dates[row].getMonthValue(), dates[row].getDayOfMonth()));
        add(CalendarColumn.WEEKDAY, row -> dates[row].getDayOfWeek().getValue());
        add(CalendarColumn.DAYS_TO_MONTH_END, row -> dates[row].lengthOfMonth() - dates[row].getDayOfMonth());
    }

    private void addBusinessDays(Holidays holidays) {
        Set<Integer> off = new HashSet<>();
        holidays.days().stream().filter(Holiday::dayOff).forEach(holiday -> off.addAll(holiday.days()));
        DayOfWeek besideSaturday = holidays.fridayOff() ? DayOfWeek.FRIDAY : DayOfWeek.SUNDAY;
        double[] codes = column(CalendarColumn.BUSINESS_DAY);
        for (int row = 0; row < codes.length; ) {
            LocalDate first = rows.date(row).withDayOfMonth(1);
            List<Integer> open = first.datesUntil(first.plusMonths(1))
                    .filter(date -> date.getDayOfWeek() != DayOfWeek.SATURDAY && date.getDayOfWeek() != besideSaturday)
                    .map(date -> (int) date.toEpochDay())
                    .filter(day -> !off.contains(day))
                    .toList();
            long nextMonth = first.plusMonths(1).toEpochDay();
            for (; row < codes.length && rows.firstDay(row) < nextMonth; row++) {
                int place = open.indexOf(rows.firstDay(row));
                codes[row] = place < 0 ? 0 : CalendarColumn.businessDay(place + 1, open.size() - place);
            }
        }
    }

    private void add(Holiday holiday) {
        String name = holiday.name();
        double[] codes = column(holiday.dayOff() ? CalendarColumn.holiday(name) : CalendarColumn.shoppingDay(name));
        int[] distances = farAway();
        holiday.days().forEach(day -> markNear(day, day, codes, distances));
    }

    private void add(Event event) {
        double[] codes = column(CalendarColumn.event(event.name()));
        double[] shares = new double[codes.length];
        int[] distances = farAway();
        for (Event.Stretch stretch : event.stretches()) {
            int firstDay = RowTimes.day(stretch.from());
            int lastDay = RowTimes.day(stretch.to() - 1);
            markNear(firstDay, lastDay, codes, distances);
            for (int row = rows.firstReaching(firstDay); row < codes.length && rows.firstDay(row) <= lastDay; row++) {
                shares[row] += rows.share(row, stretch);
            }
        }
        for (int row = 0; row < codes.length; row++) {
            // The other hours of an event's own day are neither before nor after it.
            if (distances[row] == 0) {
                codes[row] = Math.min(1, shares[row]);
            }
        }
    }

    private int[] farAway() {
        int[] distances = new int[rows.count()];
        Arrays.fill(distances, REACH + 1);
        return distances;
    }

    /** Codes the rows that are nearer to these days than to any before. */
    private void markNear(int firstDay, int lastDay, double[] codes, int[] distances) {
        for (int row = rows.firstReaching(firstDay - REACH);
                row < codes.length && rows.firstDay(row) <= lastDay + REACH;
                row++) {
            int after = rows.firstDay(row) - lastDay;
            int distance = Math.max(0, Math.max(after, firstDay - rows.lastDay(row)));
            if (distance < distances[row]) {
                distances[row] = distance;
                codes[row] = CalendarColumn.near(after > 0 ? after : rows.firstDay(row) - firstDay);
            }
        }
    }

    private void add(CalendarColumn column, IntToDoubleFunction value) {
        Arrays.setAll(column(column), value);
    }

    private double[] column(CalendarColumn column) {
        double[] values = new double[rows.count()];
        names.add(column.name());
        columns.add(values);
        return values;
    }
}
