package org.almanac.nodes.internal.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    /** Excel's number for 1 January 2024. */
    private static final double NEW_YEAR = 45_292;

    private static final TableSpec HISTORY =
            TableSpec.of(Column.text("shop"), Column.text("month"), Column.number("sales"));
    private static final TableSpec FORECASTS = TableSpec.of(
            Column.text("shop"),
            Column.text("month"),
            Column.text("model"),
            Column.integer("step"),
            Column.number("forecast"));

    @TempDir
    private Path folder;

    private final TestRun run = new TestRun();

    private Xlsx write(Table... inputs) {
        return write(Map.of(), inputs);
    }

    private Xlsx write(Map<String, ?> more, Table... inputs) {
        Map<String, Object> settings =
                new HashMap<>(Map.of("file", folder.resolve("plan.xlsx").toString(), "ifExists", "OVERWRITE"));
        settings.putAll(more);
        return new Xlsx(Path.of((String)
                run.run(new WorkbookWriter(), settings, inputs).flowVariables().get("workbook")));
    }

    private static Table table(TableSpec spec, Row... rows) {
        return Tables.of(spec, List.of(rows));
    }

    private static Table twoMonths(String... shops) {
        return Tables.of(
                FORECASTS,
                Stream.of(shops)
                        .flatMap(shop -> Stream.of(
                                Row.of(shop, "2024-01", "auto", 1, 1234.56789),
                                Row.of(shop, "2024-02", "auto", 2, 1300.25)))
                        .toList());
    }

    private static Table lastYears(String shop, int months) {
        return Tables.of(
                HISTORY,
                IntStream.range(-months, 0)
                        .mapToObj(i -> Row.of(
                                shop, LocalDate.of(2024, 1, 1).plusMonths(i).toString(), 1000.0 + i))
                        .toList());
    }

    @Test
    void historyAndForecastStandAcrossWithRealDatesAndFullValues() {
        Xlsx book = write(twoMonths("a"), lastYears("a", 14));
        assertEquals(List.of("Forecast", "Long table", "Warnings"), book.names());
        assertEquals(
                new Xlsx.Cell(NEW_YEAR, "mmm yyyy", Style.Shade.FORECAST_HEADING.fill), book.cell("Forecast", "P2"));
        assertEquals(new Xlsx.Cell(999.0, "#,##0", ""), book.cell("Forecast", "O3"));
        assertEquals(new Xlsx.Cell(1234.56789, "#,##0", Style.Shade.FORECAST.fill), book.cell("Forecast", "P3"));
        assertEquals("B3", book.elements("Forecast", "pane").get(0).getAttribute("topLeftCell"));
        assertEquals(
                2,
                book.elements("Forecast", "col").stream()
                        .filter(column -> column.hasAttribute("hidden"))
                        .count());
        assertEquals(new Xlsx.Cell(NEW_YEAR + 31, "yyyy-mm", ""), book.cell("Long table", "B3"));
        assertEquals(List.of(), run.warnings());
        assertEquals(
                List.of("a", 998.0, 999.0, 1234.56789, 1300.25),
                write(Map.of("historyPeriods", "2"), twoMonths("a"), lastYears("a", 14))
                        .rows("Forecast")
                        .get(2));
    }

    @Test
    void totalsSumTheirMembersHistoryAndOverridesStandBesideTheStatisticalForecast() {
        TableSpec spec = FORECASTS.plus(
                Column.text("level"), Column.number("statistical"), Column.number("adjustment"), Column.text("reason"));
        Xlsx book = write(
                table(
                        spec,
                        Row.of("Total (all)", "2024-01", "auto", 1, 37.0, "grand total", 32.0, 5.0, null),
                        Row.of("Total", "2024-01", "auto", 1, 12.0, "shop", 12.0, 0.0, null),
                        Row.of("b", "2024-01", "auto", 1, 25.0, "shop", 20.0, 5.0, "Fair")),
                table(
                        HISTORY,
                        Row.of("Total", "2023-11", 10.0),
                        Row.of("Total", "2023-12", 11.0),
                        Row.of("b", "2023-12", 19.0)));
        assertEquals(
                List.of(
                        List.of("Total (all)", "grand total", 10.0, 30.0, 37.0),
                        List.of("Total", "shop", 10.0, 11.0, 12.0),
                        List.of("b", "shop", 19.0, 25.0)),
                book.rows("Forecast").subList(2, 5));
        assertEquals(Style.Shade.FORECAST.fill, book.cell("Forecast", "E4").fill());
        assertEquals(Style.Shade.OVERRIDDEN.fill, book.cell("Forecast", "E5").fill());
        assertEquals(3, book.rows("Overrides").size());
        assertEquals(
                List.of("b", "shop", NEW_YEAR, 20.0, 25.0, 5.0, "Fair"),
                book.rows("Overrides").get(2));
    }

    @Test
    void theSummaryGivesAccuracyAndWarnings() {
        Table summary = table(
                TableSpec.of(
                        Column.text("shop"),
                        Column.text("model"),
                        Outcome.STATUS,
                        Column.flag("needs_attention"),
                        Outcome.MESSAGE,
                        Column.number("wape")),
                Row.of("a", "auto", "ok", false, "A remark.", 4.25),
                Row.of("b", "auto", "ok", true, "It stopped.", 40.0),
                Row.of("c", "auto", "failed", null, "Too short.", null));
        Xlsx book = write(twoMonths("a", "b"), null, summary);
        assertEquals(List.of("a", 4.25), book.rows("Accuracy").get(1));
        assertEquals(
                List.of(List.of("series", "warning"), List.of("b", "It stopped."), List.of("c", "Failed. Too short.")),
                book.rows("Warnings"));
    }

    @Test
    void usersTextStaysText() {
        List<String> shops = List.of("=1+1", "007", "1E5", "2024-01", "@SUM(A1)", " <a> & \uD83D\uDE00 ", "a\nb");
        Xlsx book = write(twoMonths(shops.toArray(String[]::new)));
        for (int i = 0; i < shops.size(); i++) {
            assertEquals(new Xlsx.Cell(shops.get(i), "@", ""), book.cell("Forecast", "A" + (i + 3)));
            assertEquals(new Xlsx.Cell(shops.get(i), "@", ""), book.cell("Long table", "A" + (2 * i + 2)));
        }
        assertEquals(
                "a_x0001__x005F_x0041_",
                write(twoMonths("a\u0001_x0041_")).cell("Forecast", "A3").value());
        assertEquals(
                32_767,
                write(twoMonths("x".repeat(40_000)))
                        .cell("Forecast", "A3")
                        .value()
                        .toString()
                        .length());
        assertTrue(run.warnings().get(0).contains("cut after"));
    }

    @Test
    void whatExcelCannotHoldAsANumberOrDateIsText() {
        Table review = table(
                TableSpec.of(
                        Column.of("id", ColumnType.LONG),
                        Column.of("day", ColumnType.DATE),
                        Column.number("x"),
                        Column.of("at", ColumnType.ZONED_DATE_TIME)),
                Row.of(
                        12_345_678_901_234_567L,
                        LocalDate.of(1899, 12, 1),
                        Double.POSITIVE_INFINITY,
                        ZonedDateTime.parse("2024-01-01T00:00+01:00")),
                Row.of(7L, LocalDate.of(1950, 1, 1), 0.00123456, null));
        Xlsx book = write(twoMonths("a"), null, null, review);
        assertEquals(
                List.of(
                        List.of("12345678901234567", "1899-12-01", "Infinity", "2024-01-01T00:00+01:00"),
                        List.of("7", "1950-01-01", 0.00123456)),
                book.rows("Review").subList(1, 3));
        assertEquals("#,##0.00000", book.cell("Review", "C3").format());
        assertTrue(book.rows("Warnings").get(1).toString().contains("March 1900"));
    }

    @ParameterizedTest
    @CsvSource({
        "2023-Q3,2023-Q4,2024-Q1",
        "2023-W51,2023-W52,2024-W01",
        "1899-10-01,1899-11-01,1899-12-01",
        "2022,2023,2024",
        "8,9,10"
    })
    void periodsWithoutAnExcelDateKeepTheirLabels(String first, String second, String third) {
        Xlsx book = write(
                table(FORECASTS, Row.of("a", third, "auto", 1, 3.0)),
                table(HISTORY, Row.of("a", first, 1.0), Row.of("a", second, 2.0)));
        assertEquals(
                List.of(List.of("shop", first, second, third), List.of("a", 1.0, 2.0, 3.0)),
                book.rows("Forecast").subList(1, 3));
    }

    @Test
    void yearsMatchAsNumbersAndAsText() {
        List<Column> columns = new ArrayList<>(FORECASTS.columns());
        columns.set(1, Column.integer("month"));
        Xlsx book = write(
                table(new TableSpec(columns), Row.of("a", 2024, "auto", 1, 3.0)),
                table(HISTORY, Row.of("a", "2022", 1.0), Row.of("a", "2023", 2.0)));
        assertEquals(
                List.of(List.of("shop", "2022", "2023", "2024"), List.of("a", 1.0, 2.0, 3.0)),
                book.rows("Forecast").subList(1, 3));
    }

    @Test
    void aSeriesThatEndsEarlyStartsItsForecastEarly() {
        Xlsx book = write(
                table(FORECASTS, Row.of("a", "2023-12", "auto", 1, 3.5), Row.of("b", "2024-01", "auto", 1, 7.5)),
                table(
                        HISTORY,
                        Row.of("a", "2023-10", 1.0),
                        Row.of("a", "2023-11", 2.0),
                        Row.of("b", "2023-11", 5.0),
                        Row.of("b", "2023-12", 6.0)));
        assertEquals(new Xlsx.Cell(3.5, "#,##0.0", Style.Shade.FORECAST.fill), book.cell("Forecast", "D3"));
        assertEquals(new Xlsx.Cell(6.0, "#,##0", ""), book.cell("Forecast", "D4"));
    }

    @Test
    void rowsGoOnInFurtherSheetsAndTheOldestHistoryGivesWay() throws IOException {
        Path file = folder.resolve("small.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            new ForecastWorkbook(
                            twoMonths("a", "b", "c", "d"),
                            WorkbookColumns.GUESSED,
                            Optional.of(lastYears("a", 9)),
                            OptionalInt.empty(),
                            Optional.empty(),
                            List.of(),
                            List.of())
                    .write(new Book(out, new Book.Limits(5, 6), run));
        }
        Xlsx book = new Xlsx(file);
        assertEquals(
                List.of("Forecast", "Forecast, part 2", "Long table", "Long table, part 2", "Warnings"), book.names());
        assertEquals(
                List.of("a", 997.0, 998.0, 999.0, 1234.56789, 1300.25),
                book.rows("Forecast").get(2));
        assertEquals(
                List.of("d", 1234.56789, 1300.25), book.rows("Forecast, part 2").get(2));
        assertEquals(
                book.rows("Long table").get(0), book.rows("Long table, part 2").get(0));
        assertEquals(5, book.rows("Long table, part 2").size());
        assertEquals(3, run.warnings().size());
        assertTrue(book.rows("Warnings").get(1).toString().contains("history before 2023-10"));
    }

    @Test
    void aRawHistoryIsBuiltAsAutoForecastWouldBuildIt() {
        Table wide = table(
                TableSpec.of(
                        Column.text("shop"),
                        Column.number("Oct 2023"),
                        Column.number("Nov 2023"),
                        Column.number("Dec 2023")),
                Row.of("a", 1.0, 2.0, 3.0));
        assertEquals(
                List.of("a", 1.0, 2.0, 3.0, 1234.56789, 1300.25),
                write(twoMonths("a"), wide).rows("Forecast").get(2));
        assertEquals(List.of(), run.warnings());

        Table two = table(
                HISTORY.plus(Column.number("visits")),
                Row.of("a", "2023-11", 1.0, 8.0),
                Row.of("a", "2023-12", 2.0, 9.0));
        assertEquals(
                9.0,
                write(Map.of("value", "visits"), twoMonths("a"), two)
                        .cell("Forecast", "C3")
                        .value());
        assertEquals(List.of(), run.warnings());
        write(twoMonths("a"), two);
        assertTrue(run.warnings().get(0).contains("\"sales\" was taken"), run.warnings()::toString);
    }

    @Test
    void aHistoryThatDoesNotBelongIsRefused() {
        refused("none of the series", Map.of(), twoMonths("a"), lastYears("b", 5));
        Table days = table(
                HISTORY,
                Row.of("a", "2023-12-29", 1.0),
                Row.of("a", "2023-12-30", 1.0),
                Row.of("a", "2023-12-31", 1.0));
        refused("does not have the periods", Map.of(), twoMonths("a"), days);
        refused("named \"forecast\"", Map.of(), days);
    }

    @Test
    void aFailureLeavesLastMonthsFileAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.xlsx"), "last month");
        refused("exists already", Map.of("ifExists", "FAIL"), twoMonths("a"));
        refused("two forecasts for one period", Map.of(), twoMonths("a", "a"));
        refused("ends in .xlsx", Map.of("file", "sales.csv"), twoMonths("a"));
        refused("cannot be an address", Map.of("file", "knime://knime.workflow/a.xlsx"), twoMonths("a"));
        assertEquals("last month", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void theFileIsNamedAfterTheFirstPeriod() {
        write(Map.of("file", folder.resolve("plans/{start}.xlsx").toString()), twoMonths("a"));
        assertTrue(Files.exists(folder.resolve("plans/2024-01.xlsx")));
    }

    private void refused(String cause, Map<String, ?> settings, Table... inputs) {
        String message =
                assertThrows(DataException.class, () -> write(settings, inputs)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
