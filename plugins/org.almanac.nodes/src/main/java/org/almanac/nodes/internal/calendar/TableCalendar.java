package org.almanac.nodes.internal.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.time.Timetable;

/** Gives each series of a table its calendar. Safe for concurrent reading. */
public final class TableCalendar {
    /** Every year has each holiday once, so longer rows than this cannot show them. */
    private static final long LONGEST_ROW_FOR_HOLIDAYS = 200 * Moment.DAY;

    private final boolean used;
    private final String country;
    private final List<String> keyNames;
    private final Set<List<String>> scopeColumns = new LinkedHashSet<>();
    private final Map<Scope, String> countries = new HashMap<>();
    private final Map<Scope, List<Event>> events = new HashMap<>();
    private final Events common;

    public TableCalendar(Column time, List<String> keyNames) {
        this.used = CalendarProperties.areOn(time);
        this.country = CalendarProperties.country(time).orElse("");
        this.keyNames = List.copyOf(keyNames);
        CalendarLists lists = CalendarProperties.lists(time);
        lists.countries().forEach(entry -> {
            countries.put(entry.scope(), entry.code());
            scopeColumns.add(entry.scope().columns());
        });
        lists.events().forEach(entry -> {
            events.put(entry.scope(), entry.events());
            scopeColumns.add(entry.scope().columns());
        });
        common = new Events(events.getOrDefault(Scope.ALL, List.of()));
        events.remove(Scope.ALL);
    }

    /** Says so if countries or events were given by a key that the series no longer have. */
    public Optional<String> warning() {
        return scopeColumns.stream()
                .flatMap(List::stream)
                .filter(column -> !keyNames.contains(column))
                .findFirst()
                .map(column -> "Countries or events were given for each \"" + column + "\", which is no key column"
                        + " here, so they are not used. Keep that key, or give them again in a later Series Builder.");
    }

    /** Names the events that have no occurrence from the first to the last point of the table. */
    public Optional<String> warningOfUnseen(Moment first, Moment last, Frequency frequency) {
        long end = last.clock() + (long) frequency.length();
        Map<String, Boolean> seen = new TreeMap<>();
        Stream.concat(common.list().stream(), events.values().stream().flatMap(List::stream))
                .forEach(event -> seen.merge(
                        event.name(),
                        event.stretches().stream()
                                .anyMatch(stretch -> stretch.to() > first.clock() && stretch.from() < end),
                        Boolean::logicalOr));
        List<String> unseen = seen.keySet().stream()
                .filter(name -> !seen.getOrDefault(name, true))
                .toList();
        return unseen.isEmpty()
                ? Optional.empty()
                : Optional.of("These events never took place within the data, so their effect cannot be learned: "
                        + Listing.of(unseen) + ". Give a planned event the name of past ones that were like it.");
    }

    /** Empty where the table has no calendar, or the series could learn nothing from it. */
    public Optional<SeriesCalendar> of(Row key, TimeAxis axis, int length) {
        Frequency frequency = axis.frequency();
        if (!used || !frequency.hasDates()) {
            return Optional.empty();
        }
        String place = country;
        List<List<Event>> own = new ArrayList<>();
        for (List<String> columns : scopeColumns) {
            Optional<Scope> scope = Scope.holding(columns, keyNames, key);
            place = scope.map(countries::get).orElse(place);
            scope.map(events::get).ifPresent(own::add);
        }
        Holidays holidays = place.isEmpty() || frequency.length() > LONGEST_ROW_FOR_HOLIDAYS
                ? Holidays.NONE
                : Holidays.around(place, year(axis, 0), year(axis, length - 1));
        SeriesCalendar calendar = new SeriesCalendar(holidays, common, Event.joined(own));
        boolean fits = (long) length * calendar.mostColumns() <= Limits.MAX_REGRESSOR_VALUES;
        if (calendar.equals(SeriesCalendar.DATES)) {
            boolean telling = frequency.length() <= Moment.WEEK || frequency.is(Timetable.Kind.FISCAL_WEEKS);
            return Optional.of(calendar).filter(dates -> fits && telling);
        }
        if (!fits) {
            throw new DataException("The series has " + length + " points, too many for a calendar of "
                    + calendar.mostColumns() + " holidays and events. Choose a lower frequency in Series Builder,"
                    + " or use the recent part of the series.");
        }
        return Optional.of(calendar);
    }

    private static int year(TimeAxis axis, int point) {
        return axis.moment(point).date().getYear();
    }
}
