package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Peaks, shocks and life cycles, from a file to the forecast. The numbers in the files are generated. */
class HistoryCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases/history");

    @TempDir
    private Path folder;

    private Cli forecast(String name, Object... options) {
        return forecast(CASES.resolve(name + ".csv"), options);
    }

    private Cli forecast(Path file, Object... options) {
        return Cli.run("forecast", file, List.of(options), "--out", folder.resolve("out"))
                .succeeds();
    }

    private List<Double> column(String name) throws IOException {
        return Cli.column(folder.resolve("out/forecast.csv"), name).stream()
                .map(Double::valueOf)
                .toList();
    }

    private static void assertBetween(double low, double high, List<Double> values) {
        assertTrue(Collections.min(values) >= low && Collections.max(values) <= high, values.toString());
    }

    private void assertFlagged(Cli run, String words) throws IOException {
        run.says("attention", words);
        assertEquals(
                List.of("true"),
                Cli.column(folder.resolve("out/models.csv"), "needs_attention").stream()
                        .distinct()
                        .toList());
    }

    @Test
    void twoDecembersAreTheSeason() throws IOException {
        forecast("december-two-years");
        assertBetween(800, 1200, column("forecast").subList(5, 6));
        assertBetween(80, 125, column("forecast").subList(6, 12));
    }

    @Test
    void aProductSoldOnlyInSeasonIsSeasonal() throws IOException {
        forecast("season-only-two-years");
        assertBetween(0, 10, column("forecast").subList(0, 9));
        assertBetween(400, 600, column("forecast").subList(11, 12));
        assertTrue(column("upper_80").get(11) > column("forecast").get(11));
    }

    @Test
    void lastYearsPeakIsRepeatedAndDoubted() throws IOException {
        assertFlagged(forecast("short-weekly-93"), "peak from 2023-11-20 to 2023-12-18");
        assertBetween(700, 1100, column("forecast").subList(5, 10));
        assertBetween(220, 300, column("lower_95").subList(5, 10));
    }

    @Test
    void aRushIsNeitherRepeatedNorMirrored() throws IOException {
        forecast("panic-buying-dip");
        assertBetween(850, 1150, column("forecast"));
    }

    @Test
    void percentagesStayWithinAHundred() throws IOException {
        forecast("percent-cap");
        assertBetween(0.95, 1, column("forecast"));
        assertBetween(0.95, 1, column("upper_95"));
    }

    @Test
    void aLevelShiftIsFollowed() throws IOException {
        forecast("level-shift");
        assertBetween(270, 330, column("forecast"));
        assertBetween(150, 300, column("lower_95"));
    }

    @Test
    void findingsAndPartsAreWrittenOnRequestAndShowWhatWasSwitchedOff() throws IOException {
        Path findings = folder.resolve("out/findings.csv");
        forecast("level-shift", "--explain");
        assertEquals(List.of("Level shift"), Cli.column(findings, "finding"));
        assertEquals(12, Cli.column(folder.resolve("out/parts.csv"), "base").size());
        List<String> treated = Cli.column(findings, "action");
        forecast("level-shift", "--explain", "--set", "auto.followLevelShifts=false");
        assertEquals(List.of("Level shift"), Cli.column(findings, "finding"));
        assertNotEquals(treated, Cli.column(findings, "action"));
    }

    @Test
    void aStoppedProductIsForecastAsZero() throws IOException {
        assertFlagged(forecast("discontinued"), "stopped");
        assertBetween(0, 2, column("forecast"));
    }

    @Test
    void aStockOutIsLeftOut() throws IOException {
        assertFlagged(forecast("stock-out"), "stock-out");
        assertBetween(160, 240, column("forecast"));
    }

    @Test
    void anIncompleteLastMonthIsLeftOut() throws IOException {
        assertFlagged(forecast("partial-last-month"), "incomplete");
        List<String> actual = Cli.column(CASES.resolve("partial-last-month-future.csv"), "sales");
        List<Double> forecast = column("forecast");
        double error = IntStream.range(0, 12)
                .mapToDouble(h -> Math.abs(forecast.get(h) - Double.parseDouble(actual.get(h))))
                .sum();
        assertTrue(error / 12 <= 700, forecast.toString());
    }

    @Test
    void oneReturnDoesNotMakeSalesNegative() throws IOException {
        forecast("one-return-goes-negative");
        assertBetween(-2, 30, column("forecast"));
        assertBetween(-2, 30, column("lower_95"));
    }

    @Test
    void codesAreLeftOut() throws IOException {
        assertFlagged(forecast("sentinel"), "-9999");
        assertBetween(5, 15, column("forecast"));
    }

    @Test
    void aTypingErrorIsLeftOutBesideARegressor() throws IOException {
        Path future = CASES.resolve("typo-with-regressor-future.csv");
        assertFlagged(
                forecast("typo-with-regressor", "--regressor", "promo", "--horizon", 2, "--future-file", future),
                "5098");
        for (int step = 0; step < 2; step++) {
            double forecast = column("forecast").get(step);
            assertEquals(100 + 40 * step, forecast, 5);
            assertBetween(
                    forecast - 15,
                    forecast + 15,
                    List.of(column("lower_95").get(step), column("upper_95").get(step)));
        }
    }

    @Test
    void aLastMonthHalvedThroughoutTheTableIsLeftOutEverywhere() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("product,month,sales\n");
        for (int product = 0; product < 60; product++) {
            for (int t = 0; t < 36; t++) {
                double sales = 1000 * (1 + 0.004 * product * random.nextGaussian()) * (t == 35 ? 0.5 : 1);
                text.append(
                        "P" + product + "," + LocalDate.of(2021, 1, 1).plusMonths(t) + "," + Math.round(sales) + "\n");
            }
        }
        Path file = Files.writeString(folder.resolve("table.csv"), text);
        assertFlagged(forecast(file), "incomplete");
        assertEquals(
                1000,
                column("forecast").stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow(),
                20);
    }
}
