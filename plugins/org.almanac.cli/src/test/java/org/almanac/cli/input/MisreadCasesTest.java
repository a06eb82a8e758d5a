package org.almanac.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exports in the shapes of public bug reports and downloads, with generated numbers. */
class MisreadCasesTest {
    private static final Path EXPORTS = Path.of("src/test/resources/exports");

    @TempDir
    Path out;

    /** The mean and the last value show what was read, whatever Auto Forecast would make of it. */
    private Cli forecast(String file, String model, String... options) {
        return Cli.run("forecast", EXPORTS.resolve(file), "--model", model, "--out", out, List.of(options));
    }

    private List<String> column(String name) throws IOException {
        return Cli.column(out.resolve("forecast.csv"), name);
    }

    private void assertForecasts(double lowest, double highest) throws IOException {
        assertTrue(
                column("forecast").stream().map(Double::valueOf).allMatch(value -> value >= lowest && value <= highest),
                column("forecast").toString());
    }

    private double firstForecast(String key, String series) throws IOException {
        return Double.parseDouble(column("forecast").get(column(key).indexOf(series)));
    }

    @Test
    void orderLinesAreSummed() throws IOException {
        forecast("order-lines.csv", "mean").succeeds().says("2 series", "were summed");
        assertForecasts(22, 28);
    }

    @Test
    void daysWithoutASaleAreZero() throws IOException {
        forecast("sparse-rows.csv", "mean").succeeds().says("got zeros");
        assertForecasts(1, 2);
    }

    @Test
    void anInvoiceNumberIsNoKey() {
        forecast("invoice-id.csv", "mean")
                .succeeds()
                .says("2 series; time: InvoiceDate; value: Quantity; keys: Product;");
    }

    @Test
    void aFlagIsNoKey() throws IOException {
        forecast("flag-column-key.csv", "mean").succeeds().says(" 1 series");
        assertEquals("2024-01", column("TIME").get(0));
    }

    @Test
    void aMaterialNumberIsAKey() throws IOException {
        forecast("material-number.csv", "mean").succeeds().says("2 series");
        assertEquals(1000, firstForecast("Material", "100234"), 50);
    }

    @Test
    void aPivotTableNamesEachProductOnce() throws IOException {
        forecast("pivot-blank-keys.csv", "mean").succeeds().says("2 series", "pivot table");
        assertEquals(1000, firstForecast("Product", "Apples"), 50);
        assertEquals(100, firstForecast("Product", "Pears"), 10);
    }

    @Test
    void actualsComeBeforeTargets() {
        forecast("target-and-actual.csv", "mean").succeeds().says("value: Actual Sales;", "though \"Sales Target\"");
    }

    @Test
    void sharesAreForecastByTheirClose() {
        forecast("share-prices.csv", "naive").succeeds().says("value: Close;", "\"Volume\"");
    }

    @Test
    void hoursAndCountsMayBeAbbreviated() throws IOException {
        forecast("hr-and-cnt.csv", "naive").succeeds().says("value: cnt;");
        assertEquals(
                List.of("2024-01-22T00:00:00", "2024-01-22T01:00:00"),
                column("dteday").subList(0, 2));
    }

    @Test
    void aFiscalYearKeepsItsOrder() throws IOException {
        for (String file : List.of("fiscal-year-rows.csv", "fiscal-year-month.csv")) {
            forecast(file, "drift").succeeds().says("from April 2020 to March 2021");
            assertEquals("2024-04", column("time").get(0));
            assertEquals(1960, firstForecast("step", "1"), 20);
            assertTrue(firstForecast("step", "12") > 2100);
        }
    }

    @Test
    void signsInPlaceOfNumbersAreGaps() {
        forecast("footnote-cell.csv", "naive").succeeds().says("3 series", "\"ns\" in row 3");
    }

    @Test
    void aWorkbookMayHoldTheTimeOfDayApart() throws IOException {
        forecast("time-of-day.xlsx", "naive").succeeds().says("periods: 24, 168");
        assertEquals(
                List.of("2024-01-06T00:00:00", "2024-01-06T01:00:00"),
                column("date").subList(0, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "date-format-36-1904.xlsx, date, 2024-01-31, 1 series",
        "iso-date-cells.xlsx, date, 2024-01-31, 1 series",
        "cover-sheet.xlsx, month, 2024-01, Reading the sheet \"Sheet 1\"",
        "legend-footer.csv, Date, 2024, looks like a footer",
        "eurostat-tsv.csv, time, 2023-01, '2 series; time: time; value: value; keys: freq, unit, geo;'"
    })
    void theForecastStartsAfterTheData(String file, String time, String first, String said) throws IOException {
        forecast(file, "naive").succeeds().says(said);
        assertEquals(first, column(time).get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "blank-formula.xlsx, 30, 1, 2024-01-30, Reading",
        "ons-layout.csv, 24, 0, 2023-Q4, The shortest were kept",
        "comment-header.csv, 36, 0, 2023-12, Reading",
        "short-header.csv, 36, 0, 2023-12, 2 names for 3 columns"
    })
    void allPointsAreRead(String file, String points, String gaps, String end, String said) throws IOException {
        Cli.run("series-builder", EXPORTS.resolve(file), "--out", out)
                .succeeds()
                .says(said);
        Path report = out.resolve("report.csv");
        assertEquals(List.of(points), Cli.column(report, "points"));
        assertEquals(List.of(gaps), Cli.column(report, "gaps"));
        assertEquals(List.of(end), Cli.column(report, "end"));
    }

    @Test
    void americanDatesGoWithThousandsCommas() throws IOException {
        forecast("analytics-export.csv", "mean").succeeds();
        assertForecasts(1450, 1550);
    }

    @Test
    void aWarningNamesTheOption() {
        forecast("target-and-actual.csv", "mean").says("\"Value columns\" (--values)");
    }

    @Test
    void aStrayRowCanBeSkipped() throws IOException {
        forecast("stray-first-row.csv", "naive").fails(1, "\"10:15\" in row 1", "--skip-unreadable");
        Cli.run("series-builder", EXPORTS.resolve("stray-first-row.csv"), "--skip-unreadable", "--out", out)
                .succeeds()
                .says("Skipped 1 row", "\"10:15\" in row 1");
        assertEquals(40, Cli.column(out.resolve("series.csv"), "close").size());
    }
}
