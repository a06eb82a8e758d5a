package org.almanac.nodes.internal.calendar;

import java.util.List;
import org.almanac.core.internal.RecentCache;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.time.TimeAxis;

/**
 * The holidays and events of one series. Models store it in place of the columns that it gives.
 *
 * @param common the events of every series of its table
 * @param own the events of this series' keys
 */
public record SeriesCalendar(Holidays holidays, Events common, List<Event> own) {
    /** Weekdays and days of the month alone. */
    static final SeriesCalendar DATES = new SeriesCalendar(Holidays.NONE, Events.NONE, List.of());

    private static final int DATE_COLUMNS = 5;
    private static final long CACHED_VALUES = 2_000_000;
    private static final RecentCache<Request, Regressors> COLUMNS =
            new RecentCache<>(CACHED_VALUES, columns -> (columns.length() + 100L) * columns.count());

    private record Request(SeriesCalendar calendar, TimeAxis axis, int from, int count) {}

    public SeriesCalendar {
        own = List.copyOf(own);
    }

    /** The calendar's regressors for the points from {@code from} on, past or future. */
    public Regressors columns(TimeAxis axis, int from, int count) {
        return COLUMNS.get(
                new Request(this, axis, from, count), () -> CalendarColumns.of(holidays, events(), axis, from, count));
    }

    /** The same points, which start at {@code from}, with the calendar's columns after their own regressors. */
    public TimeSeries addTo(TimeSeries series, TimeAxis axis, int from) {
        Regressors columns = columns(axis, from, series.length());
        Regressors given = series.regressors();
        return series.withRegressors(given.isEmpty() ? columns : given.plus(columns));
    }

    int mostColumns() {
        return DATE_COLUMNS
                + holidays.days().size()
                + holidays.seasons().size()
                + common.list().size()
                + own.size();
    }

    private List<Event> events() {
        return Event.joined(List.of(common.list(), own));
    }
}
