package org.almanac.nodes.internal.calendar;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.almanac.nodes.table.Column;

/** A calendar travels with tables and models as two properties of the time column. */
public final class CalendarProperties {
    /** Present where models are to use the calendar: the country's code, or {@link #NO_COUNTRY}. */
    private static final String CALENDAR = "almanac.calendar";

    private static final String LISTS = Column.FROM_ROWS + "calendar";
    private static final String NO_COUNTRY = "dates";

    private CalendarProperties() {}

    public static boolean areOn(Column time) {
        return time.property(CALENDAR).isPresent();
    }

    /** With its own calendar, or else with that of weekdays and days of the month alone. */
    public static Column withDates(Column time) {
        return areOn(time) ? time : time.withProperty(CALENDAR, NO_COUNTRY);
    }

    public static Column withCountry(Column time, String code) {
        return time.withProperty(CALENDAR, code);
    }

    public static Column withLists(Column time, CalendarLists lists) {
        return lists.equals(CalendarLists.EMPTY) ? without(time, LISTS) : time.withProperty(LISTS, lists.encode());
    }

    public static Optional<String> country(Column time) {
        return time.property(CALENDAR).filter(code -> !code.equals(NO_COUNTRY));
    }

    public static CalendarLists lists(Column time) {
        return time.property(LISTS).map(CalendarLists::decode).orElse(CalendarLists.EMPTY);
    }

    /** The second column with the calendar of the first, and with none if that has none. */
    public static Column copy(Column from, Column to) {
        Column copy = removed(to);
        for (String key : new String[] {CALENDAR, LISTS}) {
            Optional<String> value = from.property(key);
            copy = value.isPresent() ? copy.withProperty(key, value.get()) : copy;
        }
        return copy;
    }

    public static Column removed(Column time) {
        return without(without(time, CALENDAR), LISTS);
    }

    private static Column without(Column column, String key) {
        Map<String, String> properties = new HashMap<>(column.properties());
        properties.remove(key);
        return new Column(column.name(), column.type(), properties);
    }
}
