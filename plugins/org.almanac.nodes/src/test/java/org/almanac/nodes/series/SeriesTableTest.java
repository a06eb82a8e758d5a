package org.almanac.nodes.series;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.spec;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

class SeriesTableTest {
    private static final double NAN = Double.NaN;

    private static SeriesTable read(Table table) {
        return SeriesTable.read(table, SeriesLayout.of(table.spec()), new TestRun());
    }

    private static SeriesLayout layout(String header, Map<String, ?> settings) {
        return SeriesLayout.resolve(
                spec(header), SettingsSchema.of(SeriesColumns.class).read(settings));
    }

    private static void assertGuess(String header, String expected) {
        assertEquals(
                expected, String.join("|", SeriesLayout.of(spec(header)).spec().names()));
    }

    @Test
    void guessesKeysTimeAndValue() {
        assertGuess("product|t:INT|year:INT|week:INT|price:DOUBLE", "product|t|price");
        assertGuess("id|t:INT|value:DOUBLE", "id|t|value");
        assertGuess("unique_id|ds|y:DOUBLE|temperature:DOUBLE", "unique_id|ds|y");
        assertGuess("Date|Store:INT|Price:DOUBLE|Units:INT|Weekday|Comment", "Store|Date|Units");
        assertGuess("Month|#Passengers:INT", "Month|#Passengers");
        assertGuess("Región|Fecha|Año:INT|Importe", "Región|Fecha|Importe");
        assertGuess("year:INT|region|sold:DATE|lead_time:DOUBLE|weekly_sales:DOUBLE", "region|sold|weekly_sales");
        assertGuess("country|year:INT|gdp:DOUBLE", "country|year|gdp");
        assertGuess("when|co2:DOUBLE", "when|co2");
        assertGuess("a:INT|b:INT", "a|b");
        assertGuess("column 1:INT|date|x:INT", "date|x");
        assertGuess("Unnamed 0:INT|x:INT", "Unnamed 0|x");
    }

    @Test
    void aLayoutSurvivesItsOwnSpec() {
        SeriesLayout layout = layout(
                "date:DATE|n:INT|x:INT|sales:DOUBLE|note|group:INT",
                Map.of("time", "n", "value", "x", "keys", "group", "regressors", "sales", "periods", "53"));
        assertEquals(List.of("group", "n", "x", "sales"), layout.spec().names());
        assertEquals(layout, SeriesLayout.of(layout.spec()));
        assertEquals(layout, SeriesLayout.of(layout.spec().plus(Column.text("model"), Column.number("value"))));
        assertEquals(List.of(53.0), layout.periods());
        assertRefused(() -> layout.in(spec("group:INT|n:INT|x:INT")), "regressor", "\"sales\"");
        assertEquals(
                List.of(),
                layout("name|t:INT|y:INT", Map.of("singleSeries", true)).keys());
    }

    @Test
    void readsRowsInAnyOrderWithTheTablesFrequency() {
        SeriesTable series = read(table(
                "store:INT|date:DATE|sales:INT",
                "9|2024-04-01|4",
                "7|2024-06-01|1",
                "9|2024-01-01|1",
                "9|2024-02-01|2"));
        assertEquals(List.of("9", "7"), List.of(series.label(0), series.label(1)));
        assertArrayEquals(new double[] {1, 2, NAN, 4}, series.get(0).series().values());
        assertEquals(List.of(12.0), series.get(1).series().periods());
        assertEquals(LocalDate.of(2024, 7, 1), series.get(1).axis().cell(1));
        assertEquals(OptionalInt.of(1), series.find(Row.of(7L)));
        assertEquals(OptionalInt.empty(), series.find(Row.of(8)));
    }

    @Test
    void anIndexHasNoSeason() {
        assertEquals(
                List.of(),
                read(table("t:INT|y:INT", "1|1", "2|2")).get(0).series().periods());
    }

    @Test
    void oneBadSeriesLeavesTheOthers() {
        SeriesTable series = read(table(
                "id|t:INT|y:DOUBLE", "a|1|1", "a|1|2", "b|1|Infinity", "c|1|1", "c|2|2", "d|1|1", "d|999999999|1"));
        assertRefused(() -> series.get(0), "more than once", "use Series Builder");
        assertRefused(() -> series.get(1), "\"y\" is infinite at 1");
        assertEquals(2, series.get(2).series().length());
        assertRefused(() -> series.get(3), "999999999 points", "mistyped");
    }

    @Test
    void faultsOfTheTableNameTheWayOut() {
        assertRefused(() -> read(table("t:INT|y:INT")), "no rows");
        assertRefused(() -> read(table("date:DATE|product", "2024-01-01|a")), "no numeric column");
        assertRefused(() -> read(table("date|colour", "2024-01-01|red")), "\"colour\"", "row 1", "numeric column");
        assertRefused(() -> read(table("date|y:INT", "2024-01-01|1", "soon|2")), "\"date\"", "\"soon\" in row 2");
        assertRefused(() -> read(table("date|y:INT", "2024-01-01|1", "|2")), "\"date\"", "row 2", "Series Builder");
        assertRefused(() -> layout("t:INT|y:INT", Map.of("value", "sales")), "\"sales\"", "t, y");
        assertRefused(() -> layout("t:INT|y:INT", Map.of("value", "y", "regressors", "y")), "chosen twice");
    }

    @Test
    void aKeyThatOnlyDescribesRowsIsPointedOut() {
        TestRun run = new TestRun();
        for (Table table : List.of(
                table("label|t:INT|y:INT", "a|1|1", "b|2|1", "c|3|1"),
                table("weather|t:INT|y:INT", "sun|1|1", "rain|2|1", "sun|3|1", "rain|4|1", "sun|5|1"),
                table("shop|t:INT|y:INT", "a|1|1", "b|2|1", "a|3|1", "b|4|1", "a|4|1"))) {
            SeriesTable.read(table, SeriesLayout.of(table.spec()), run);
        }
        assertEquals(2, run.warnings().size());
        assertMentions(run.warnings().get(1), "(weather)", "never share a time", "The table is one series");
    }

    @Test
    void readingCanBeCancelled() {
        Table table = table("t:INT|y:INT", "1|1");
        TestRun cancelled = new TestRun() {
            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };
        assertThrows(
                CancellationException.class, () -> SeriesTable.read(table, SeriesLayout.of(table.spec()), cancelled));
    }

    @Test
    void rowGroupsKeepTheOrderAndTheWantedColumns() {
        Table table = table("id|x:INT|y:INT", "b|1|5", "a|2|6", "b|3|7");
        RowGroups groups = RowGroups.read(table, new int[] {0}, new int[] {1}, new TestRun());
        assertEquals(
                List.of(Row.of(null, 1, null), Row.of(null, 3, null)),
                groups.rows(groups.find(Row.of("b")).orElseThrow()));
        assertEquals(Row.of("a"), groups.key(1));
    }
}
