package org.almanac.nodes.internal.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.prepare.split.SeriesSplitNode;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.time.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarInputTest {
    private final TestRun run = new TestRun();

    /** Stores 1, 2 and so on, in these countries. */
    private static Table stores(String... countries) {
        List<Row> rows = new ArrayList<>();
        for (int store = 0; store < countries.length; store++) {
            for (int t = 0; t < 60; t++) {
                rows.add(Row.of(
                        store + 1, countries[store], LocalDate.of(2024, 1, 1).plusDays(t), 10.0 + t % 7));
            }
        }
        return Tables.of(
                TableSpec.of(
                        Column.integer("store"),
                        Column.text("land"),
                        Column.of("date", ColumnType.DATE),
                        Column.number("sales")),
                rows);
    }

    /** Lines apart by semicolons, the first with the names. */
    private static Table events(String text) {
        List<String[]> lines =
                Arrays.stream(text.split(";")).map(line -> line.split(",", -1)).toList();
        return Tables.of(
                new TableSpec(Arrays.stream(lines.get(0)).map(Column::text).toList()),
                lines.stream()
                        .skip(1)
                        .map(cells -> Row.of(Arrays.stream(cells)
                                .map(cell -> cell.isEmpty() ? null : cell)
                                .toArray()))
                        .toList());
    }

    private Table build(Map<String, ?> settings, Table rows, Table events) {
        return run.run(new SeriesBuilderNode(), settings, rows, events).table(0);
    }

    private List<SeriesCalendar> calendars(Table series) {
        SeriesTable table =
                SeriesTable.read(series, SeriesLayout.of(series.spec()), run).withCalendar(run);
        List<SeriesCalendar> all = new ArrayList<>();
        for (int i = 0; i < table.count(); i++) {
            table.get(i).calendar().ifPresent(all::add);
        }
        return all;
    }

    private List<String> places(Table series) {
        return calendars(series).stream()
                .map(calendar -> calendar.holidays().place())
                .toList();
    }

    private static String describe(SeriesCalendar calendar) {
        List<String> words = new ArrayList<>();
        for (Event event : Event.joined(List.of(calendar.common().list(), calendar.own()))) {
            words.add(event.name());
            event.bounds()
                    .forEach(clock ->
                            words.add(Moment.at(clock).dateTime().toString().replace("T00:00", "")));
        }
        return String.join(" ", words);
    }

    private void warned(String phrase) {
        assertTrue(
                run.warnings().stream().anyMatch(warning -> warning.contains(phrase)),
                run.warnings().toString());
    }

    @Test
    void withNoCountryAndNoEventsThereIsNoCalendar() {
        assertEquals(List.of(), calendars(build(Map.of(), stores("DE"), null)));
    }

    @Test
    void theCalendarOutlivesASplitAndASecondBuilder() {
        Table built = build(Map.of("country", "Bavaria"), stores("x"), events("name,date;Sale,2024-05-01"));
        Table training = run.run(new SeriesSplitNode(), Map.of(), built).table(0);
        Table weekly = build(Map.of("frequency", "WEEK"), training, null);
        assertEquals(List.of("DE-BY"), places(weekly));
        assertEquals("Sale 2024-05-01 2024-05-02", describe(calendars(weekly).get(0)));
        assertEquals(List.of("FR"), places(build(Map.of("country", "FR"), weekly, null)));
    }

    @ParameterizedTest
    @CsvSource({"store", "store land"})
    void aColumnGivesEachSeriesItsCountryWhetherItIsAKeyOrNot(String keys) {
        Map<String, ?> settings = Map.of("countryColumn", "land", "country", "US", "keys", List.of(keys.split(" ")));
        assertEquals(
                List.of("DE", "FR", "US", ""), places(build(settings, stores("DE", "France", null, "Spian"), null)));
        warned("The series with Spian in the column \"land\" get no holidays");
        warned("Spain (ES)");
    }

    @Test
    void aColumnWithNoCountryOrTwoForASeriesIsRefused() {
        refused(Map.of("countryColumn", "land"), stores("Online"), null, "names no country");
        refused(
                Map.of("countryColumn", "land", "singleSeries", true),
                stores("DE", "FR"),
                null,
                "more than one country");
    }

    @Test
    void anIndexCannotHaveHolidays() {
        Table rows = Tables.of(
                TableSpec.of(Column.integer("t"), Column.number("y")), List.of(Row.of(1, 1.0), Row.of(2, 2.0)));
        refused(Map.of("country", "DE"), rows, null, "need dates");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "event,start,end;Sale,2024-01-10,2024-01-12|Sale 2024-01-10 2024-01-13",
                "End Date,Start Date,Promotion;2024-01-12,2024-01-10,Sale;,2024-02-01,sale|Sale 2024-01-10 2024-01-13 2024-02-01 2024-02-02",
                "Aktion,von,bis;Sale,01.02.2024,03.02.2024|Sale 2024-02-01 2024-02-04",
                "name,from,to;Sale,01/02/2024,13/02/2024|Sale 2024-02-01 2024-02-14",
                "holiday,ds;Sale,2024-01-11;,;Sale,2024-01-10|Sale 2024-01-10 2024-01-12",
                "name,start,end;Sale,2024-01-10,|Sale 2024-01-10 2024-01-11",
                "name,month;Sale,2024-02|Sale 2024-02-01 2024-03-01",
                "date;2024-01-10|Event 2024-01-10 2024-01-11",
                "name,start,end,comment;Strike,2024-01-10 08:00,2024-01-10 12:30,rail|Strike 2024-01-10T08:00 2024-01-10T12:30"
            })
    void eventsAreReadAsPeopleWriteThem(String table, String expected) {
        assertEquals(
                expected,
                describe(calendars(build(Map.of(), stores("x"), events(table))).get(0)));
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void keysLimitAnEventAndRowsThatMatchNothingAreNamed() {
        Table events = events("name,date,Store,shop;Sale,2024-01-10,2,a;Fair,2024-01-11,,a;Sale,2024-01-12,9,a");
        assertEquals(
                List.of("Fair 2024-01-11 2024-01-12", "Fair 2024-01-11 2024-01-12 Sale 2024-01-10 2024-01-11"),
                calendars(build(Map.of(), stores("x", "x"), events)).stream()
                        .map(CalendarInputTest::describe)
                        .toList());
        warned("match no series, and are not used: row 3 (9)");
        warned("not used: shop");
    }

    @Test
    void anEventWithNoPastDrawsAWarning() {
        calendars(build(Map.of(), stores("x"), events("name,date;Sale,2024-02-29;Sale,2024-03-05;Refit,2024-03-01")));
        warned("effect cannot be learned: Refit.");
    }

    @Test
    void losingTheKeyOfEventsDrawsAWarning() {
        Table built = build(Map.of(), stores("x", "x"), events("name,date,store;Sale,2024-01-10,2"));
        calendars(build(Map.of("singleSeries", true), built, null));
        warned("for each \"store\", which is no key column here");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,amount;Sale,3|no column with the date",
                "name,date;Sale,2024-01-10;Sale,|Row 2 of the events table has no date",
                "name,date;,2024-01-10|Row 1 of the events table has no name",
                "name,start,end;Sale,2024-01-10,2024-01-08|Row 1 of the events table ends before it starts",
                "name,start,end;Sale,2024-01-10,2024-01-11;Sale,2024-02-10,soon|row 2",
                "name,date;Sale,01/02/2024|Dates written like 2024-12-31 always work",
                "name,date;Sale,3|holds numbers, not dates"
            })
    void aFaultyEventsTableIsRefused(String table, String phrase) {
        refused(Map.of(), stores("x"), events(table), phrase);
    }

    private void refused(Map<String, ?> settings, Table rows, Table events, String phrase) {
        String message = assertThrows(DataException.class, () -> build(settings, rows, events))
                .getMessage();
        assertTrue(message.contains(phrase), message);
    }
}
