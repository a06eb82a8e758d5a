package org.almanac.nodes.internal.calendar;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/** Shows on a chart where a series has its holidays and events. */
public final class CalendarMarks {
    private CalendarMarks() {}

    /** For the first points of the axis. Nearly every month has a holiday, so months show only events. */
    public static void add(Chart chart, SeriesCalendar calendar, TimeAxis axis, int count) {
        if (calendar.equals(SeriesCalendar.DATES)) {
            return;
        }
        Regressors columns = calendar.columns(axis, 0, count);
        double[] lengths = columns.column(columns.names().indexOf(CalendarColumn.DAYS.name()));
        Map<String, BitSet> holidays = new LinkedHashMap<>();
        Map<String, BitSet> events = new LinkedHashMap<>();
        for (int i = 0; i < columns.count(); i++) {
            CalendarColumn column = CalendarColumn.parse(columns.names().get(i)).orElseThrow();
            if (column.kind() == CalendarColumn.Kind.EVENT) {
                events.put(column.label(), covered(columns.column(i)));
            } else if (!column.label().isEmpty() && axis.frequency().length() <= Moment.WEEK) {
                holidays.put(column.label(), holding(columns.column(i), lengths));
            }
        }
        chart.shades("Holidays", Ink.THIRD, holidays).shades("Events", Ink.FOURTH, events);
    }

    private static BitSet covered(double[] codes) {
        BitSet rows = new BitSet();
        for (int row = 0; row < codes.length; row++) {
            rows.set(row, codes[row] > 0 && !CalendarColumn.isNear(codes[row]));
        }
        return rows;
    }

    private static BitSet holding(double[] codes, double[] lengths) {
        BitSet rows = new BitSet();
        for (int row = 0; row < codes.length; row++) {
            int daysIn = -CalendarColumn.daysAfter(codes[row]);
            rows.set(row, CalendarColumn.isNear(codes[row]) && daysIn >= 0 && daysIn < lengths[row]);
        }
        return rows;
    }
}
