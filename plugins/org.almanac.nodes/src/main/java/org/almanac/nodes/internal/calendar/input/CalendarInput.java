package org.almanac.nodes.internal.calendar.input;

import java.util.List;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.internal.calendar.CalendarLists;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.internal.calendar.holidays.Place;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.time.Frequency;

/** Puts the calendar on Series Builder's output. What the user does not give here is kept from the input's. */
public final class CalendarInput {
    public static final Port EVENTS = Port.table(
                    "Events",
                    "Promotions, school holidays, strikes or closures, past and planned: a name, a date or a start and"
                            + " an end, and key columns if an event concerns only some series.")
            .optional();

    private final TableSpec series;
    private final Optional<Column> inherited;
    private final Optional<Place> country;
    private final Optional<Column> countryColumn;
    private final Optional<EventColumns> eventColumns;

    /**
     * @param rows the columns of Series Builder's input
     * @param series the columns of its output, with their roles
     */
    public CalendarInput(CalendarSettings settings, TableSpec rows, TableSpec series, Optional<TableSpec> events) {
        this.series = series;
        inherited = Role.TIME.in(rows).stream().findFirst();
        country =
                Optional.of(settings.country()).filter(name -> !name.isBlank()).map(Place::named);
        countryColumn = new ColumnGuess(rows).chosen(settings.countryColumn(), ColumnKind.TEXT, "the country");
        eventColumns = events.map(spec -> EventColumns.find(spec, keyNames()));
    }

    /** The output's columns, as far as they are known before any row is read. */
    public TableSpec spec() {
        return withTime(time());
    }

    /** The output's columns with the whole calendar, for series with these keys. */
    public TableSpec read(
            Table rows, Optional<Table> events, List<Row> keys, Frequency frequency, Execution execution) {
        if (!isGiven()) {
            return spec();
        }
        if (frequency.scale() == Frequency.Scale.INDEX) {
            throw new DataException("Holidays and events need dates, but the time is a whole-number index. Give the"
                    + " \"Time format\" of the numbers, or leave out the country and the events.");
        }
        if (!frequency.hasDates()) {
            throw new DataException("Holidays and events need dates, which labels such as FY2024 P03 do not give. Use"
                    + " each period's first or last day as the time, or leave out the country and the events.");
        }
        CalendarLists before = CalendarProperties.lists(time());
        CalendarLists lists = new CalendarLists(
                countryColumn
                        .map(column -> CountryColumn.read(rows, column.name(), keyNames(), keys, execution))
                        .orElse(country.isPresent() ? List.of() : before.countries()),
                eventColumns
                        .map(columns ->
                                new EventsTable(events.orElseThrow(), columns).read(keyNames(), keys, execution))
                        .orElse(before.events()));
        return withTime(CalendarProperties.withLists(time(), lists));
    }

    private boolean isGiven() {
        return country.isPresent() || countryColumn.isPresent() || eventColumns.isPresent();
    }

    private List<String> keyNames() {
        return Role.KEY.in(series).stream().map(Column::name).toList();
    }

    private Column time() {
        Column own = Role.TIME.in(series).get(0);
        Column time = inherited.map(from -> CalendarProperties.copy(from, own)).orElse(own);
        return country.map(place -> CalendarProperties.withCountry(time, place.code()))
                .orElse(isGiven() ? CalendarProperties.withDates(time) : time);
    }

    private TableSpec withTime(Column time) {
        return new TableSpec(series.columns().stream()
                .map(column -> Role.TIME.marks(column) ? time : column)
                .toList());
    }
}
