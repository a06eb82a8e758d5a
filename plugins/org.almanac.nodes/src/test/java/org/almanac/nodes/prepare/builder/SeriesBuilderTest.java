package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** The shapes of table that Series Builder reads, and its gaps and screening. */
class SeriesBuilderTest {
    private static final Table GAPPY = table("t:INT|y:INT", "1|1", "2|3", "5|9", "6|19");

    private final TestRun run = new TestRun();

    private Result build(Table table, Map<String, ?> settings) {
        return run.run(new SeriesBuilderNode(), settings, table);
    }

    private Table series(Table table) {
        return build(table, Map.of()).table(0);
    }

    @Test
    void cleansASpreadsheetExportWithNoSettings() {
        Result result = build(
                table(
                        "Producto|Fecha|Importe",
                        "b|31/03/2024|3,5 €",
                        "a|31/01/2024|1.000",
                        "||",
                        "b|31/01/2024|1",
                        "b|31/01/2024|2",
                        "b|30/04/2024|n/a",
                        "a|29/02/2024|7",
                        "Total||1.013,5"),
                Map.of());
        assertEquals("b b b a a", text(result.table(0), "Producto"));
        assertEquals("2024-01-31 2024-02-29 2024-03-31 2024-01-31 2024-02-29", text(result.table(0), "Fecha"));
        assertEquals("3.0 ? 3.5 1000.0 7.0", text(result.table(0), "Importe"));
        assertEquals("monthly monthly", text(result.table(1), "frequency"));
        assertMentions(text(result.table(1), "message"), "Left out 1 row", "merged 3 rows into 2 points", "Left 1 gap");
        assertMentions(run.warnings().toString(), "empty in row 8", "1 of 2 series had rows of the same time");
    }

    @Test
    void laterNodesReadItsRolesAndPeriods() {
        Table input = table("g:INT|n:INT|a:INT|b:INT|promo:BOOLEAN", "5|1|1|10|true", "5|2|2|20|false");
        Table built = build(
                        input,
                        Map.of("keys", "g", "time", "n", "values", "a,b", "regressors", "promo", "periods", "53"))
                .table(0);
        assertEquals(
                List.of("g", "variable", "n", "value", "promo", "filled"),
                built.spec().names());
        KeyedSeries second =
                SeriesTable.read(built, SeriesLayout.of(built.spec()), run).get(1);
        assertEquals("5 / b", second.label());
        assertEquals(20, second.series().value(1));
        assertEquals(1, second.series().regressors().value(0, 0));
        assertEquals(List.of(53.0), second.series().periods());
        assertEquals(Tables.rows(built), Tables.rows(series(built)));
    }

    @Test
    void joinsSeparateColumns() {
        assertEquals(
                "2023-12 2024-01", text(series(table("Year:INT|Month|y:INT", "2023|Dec|1", "2024|ene|2")), "time"));
        assertEquals(
                "2020-W52 2020-W53 2021-W01 2021-W02",
                text(
                        series(table("año:INT|semana:INT|mes:INT|y:INT", "2020|52|12|1", "2021|1|1|2", "2021|2|1|3")),
                        "time"));
        assertEquals(
                "2023-Q4 2024-Q1", text(series(table("year:DOUBLE|quarter|y:INT", "2023|Q4|1", "2024|1|2")), "time"));
        assertEquals(
                "2024-02-29T23:00:00 2024-03-01T00:00:00",
                text(
                        series(table("year:INT|month:INT|day:INT|hour:INT|y:INT", "2024|2|29|23|1", "2024|3|1|0|2")),
                        "time"));
        assertEquals(
                "2024-01-13T10:00:00 2024-01-13T10:30:00",
                text(series(table("Date|Time|y:INT", "13/01/2024|10:00|1", "13/01/2024|10:30|2")), "Date"));
        Table coded = table("a:INT|b:INT|c:INT", "2024|1|5", "2024|2|6");
        assertEquals(
                "2024-01 2024-02",
                text(
                        build(coded, Map.of("timeIn", "PARTS", "year", "a", "month", "b"))
                                .table(0),
                        "time"));
    }

    @Test
    void unfoldsWideTables() {
        Table wide = series(table("product|Nov 2023:INT|Dec 2023|Jan 2024:DOUBLE|Total:INT", "a|1|2|3|6", "b||NA|4|4"));
        assertEquals("a a a b", text(wide, "product"));
        assertEquals("2023-11 2023-12 2024-01 2024-01", text(wide, "time"));
        assertEquals("1.0 2.0 3.0 4.0", text(wide, "value"));
        Table byYear = series(table("Year:INT|Q1:INT|Q2:INT|Q3:INT|Q4:INT", "2023|||3|4", "2024|5|||"));
        assertEquals("2023-Q3 2023-Q4 2024-Q1", text(byYear, "time"));
        String months = "|Jan:INT|Feb:INT|Mar:INT|Apr:INT";
        assertEquals("1949-03 1949-04", text(series(table("column 1:INT" + months, "1949|||3|4")), "time"));
        assertRefused(() -> series(table("product" + months, "a|1|2|3|4")), "no column is named \"year\"");
        assertEquals("2022 2023", text(series(table("country|2022:INT|2023:INT", "NA|1|2")), "time"));
        assertRefused(() -> series(table("id|2024-01|2024-02", "a|1|2", "b|3|x")), "\"2024-02\"", "\"x\" in row 2");
    }

    @Test
    void numbersTheRowsOfATableWithoutTime() {
        assertEquals("1 2 1", text(series(table("product|sales:INT", "a|5", "b|6", "a|7")), "t"));
    }

    @Test
    void writesTheTimeInTheChosenType() {
        Table serial = table("date:INT|y:INT", "45292|1", "45323|2");
        assertEquals("2024-01-01 2024-02-01", text(series(serial), "date"));
        assertEquals(
                LocalDate.of(2024, 2, 1),
                Tables.column(build(serial, Map.of("timeType", "DATE")).table(0), "date")
                        .get(1));
        assertRefused(() -> build(GAPPY, Map.of("timeType", "DATE")), "index", "Type of the output's time");
        assertRefused(() -> build(GAPPY, Map.of("frequency", "MONTH")), "no calendar");
    }

    @Test
    void fillsGapsByEachMethodAndMarksThem() {
        Map.of("NONE", "? ?", "ZERO", "0.0 0.0", "LAST_VALUE", "3.0 3.0", "LINEAR", "5.0 7.0", "NEIGHBOURS", "8.0 8.0")
                .forEach((fill, expected) -> assertEquals(
                        "1.0 3.0 " + expected + " 9.0 19.0",
                        text(build(GAPPY, Map.of("fill", fill)).table(0), "y")));
        Result seasonal = build(GAPPY, Map.of("fill", "SEASONAL"));
        assertEquals("false false true true false false", text(seasonal.table(0), "filled"));
        assertMentions(text(seasonal.table(1), "message"), "straight lines, as a season needs");
        assertMentions(TestRun.html(seasonal), "Series Builder");
    }

    @Test
    void continuesSeriesToTheTablesEnd() {
        Table input = table("id|t:INT|y:INT|price:INT", "a|1|5|9", "b|2|1|8", "b|3|1|8");
        Table built = build(
                        input,
                        Map.of("fill", "ZERO", "extend", true, "regressors", "price", "regressorFill", "LAST_VALUE"))
                .table(0);
        assertEquals("5.0 0.0 0.0 1.0 1.0", text(built, "y"));
        assertEquals("9.0 9.0 9.0 8.0 8.0", text(built, "price"));
    }

    @Test
    void screensSeriesOutAndSaysWhy() {
        Result result = build(
                table(
                        "id|t:INT|y:DOUBLE",
                        "good|8|1",
                        "good|9|1",
                        "short|9|1",
                        "gappy|1|1",
                        "gappy|9|1",
                        "ended|6|1",
                        "ended|7|0",
                        "empty|1|"),
                Map.of("minValues", 2, "maxGapPercent", 50, "discontinuedAfter", "3"));
        assertEquals("good good", text(result.table(0), "id"));
        assertEquals("ok screened out screened out screened out failed", text(result.table(1), "status"));
        assertMentions(
                text(result.table(1), "message"), "Too short", "7 of its 9", "at 6, 3 points before", "no values");
        assertMentions(run.warnings().toString(), "3 of 5 series were screened out", "1 of 5 series could not");
    }

    @Test
    void warnsOfWhatMayNotBeMeant() {
        build(table("t:INT|north:DOUBLE|south:INT", "1|1|1", "2|Infinity|1", "3|1|1", "4|1|1", "400|1|1"), Map.of());
        assertMentions(run.warnings().toString(), "\"south\" holds numbers too", "infinite", "between 4 and 400");
        build(table("date:DATE|y:INT", "2024-01-01|1", "2024-01-15|1", "2024-02-01|1", "2024-02-15|1"), Map.of());
        assertMentions(run.warnings().toString(), "mostly gaps", "Left 42 gaps");
    }
}
