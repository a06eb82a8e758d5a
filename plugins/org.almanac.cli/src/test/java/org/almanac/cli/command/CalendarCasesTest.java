package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other calendars, and regressors as people write them. Each NAME-future.csv is the true continuation. */
class CalendarCasesTest {
    private static final Path CASES = Path.of("src/test/resources/calendars");

    @TempDir
    Path out;

    private Cli forecast(String name, Object... options) {
        return Cli.run("forecast", CASES.resolve(name + ".csv"), "--out", out, List.of(options));
    }

    private static Path future(String name) {
        return CASES.resolve(name + "-future.csv");
    }

    private List<String> column(String name) throws IOException {
        return Cli.column(out.resolve("forecast.csv"), name);
    }

    private void assertForecasts(double share, double... expected) throws IOException {
        List<String> forecasts = column("forecast");
        for (int step = 0; step < expected.length; step++) {
            assertEquals(
                    expected[step], Double.parseDouble(forecasts.get(step)), share * expected[step], "step " + step);
        }
    }

    @Test
    void sundaysWithoutRowsGetNone() throws IOException {
        for (String model : List.of("auto", "ets")) {
            forecast("sunday-no-rows", "--model", model, "--country", "DE").succeeds();
            assertEquals(Cli.column(future("sunday-no-rows"), "date"), column("date"));
        }
    }

    @Test
    void fiscalPeriodsKeepTheirDatesAndSizes() throws IOException {
        forecast("fiscal-445").succeeds();
        assertEquals(Cli.column(future("fiscal-445"), "date"), column("date"));
        // The data is 1,000 a week with noise, which alone puts the tenth future value 4.2% lower.
        assertForecasts(0.02, 4000, 4000, 5000, 4000, 4000, 5000, 4000, 4000, 5000, 4000, 4000, 5000);
    }

    @Test
    void thirteenLabelsMakeAYear() throws IOException {
        forecast("fiscal-13-labels", "--horizon", 14, "--holdout", 6).succeeds().says("periods: 13");
        assertEquals(List.of("FY2024 P13", "FY2025 P01"), column("period").subList(12, 14));
        assertForecasts(0.1, 1000, 1130, 1250, 1300);
    }

    @Test
    void halfMonthsAlternate() throws IOException {
        forecast("semi-monthly").succeeds();
        assertEquals(Cli.column(future("semi-monthly"), "date"), column("date"));
        assertForecasts(0.05, 1000, 600, 1000, 600, 1000, 600);
    }

    @Test
    void everyYearMayHaveWeek53() throws IOException {
        forecast("week-53", "--horizon", 54, "--holdout", 6).succeeds();
        assertEquals(List.of("2024-W53", "2025-W01"), column("time").subList(52, 54));
        assertForecasts(0.1, 100, 100, 100);
    }

    @Test
    void blanksMeanNo() throws IOException {
        for (List<String> fill : List.of(List.of("--regressor-fill", "zero"), List.<String>of())) {
            forecast("promo-blank", "--regressor", "promo", "--future-file", future("promo-blank"), fill)
                    .succeeds();
            assertForecasts(0.08, 200, 200, 200, 400, 400, 200, 200, 200, 400, 400, 200, 200);
        }
    }

    @Test
    void textsAreCategories() throws IOException {
        forecast("promo-text", "--regressor", "promotion", "--future-file", future("promo-text"), "--holdout", 8)
                .succeeds();
        assertForecasts(0.08, 200, 200, 200, 400, 600, 200);
        Path unseen = Files.writeString(
                out.resolve("unseen.csv"),
                Files.readString(future("promo-text")).replace("display", "radio"));
        forecast("promo-text", "--regressor", "promotion", "--future-file", unseen)
                .fails(1, "\"promotion\" holds \"radio\"", "none, display, flyer");
    }

    @Test
    void theFutureMayBeInTheSameFile() throws IOException {
        for (String model : List.of("auto", "arima")) {
            forecast("promo-inline", "--regressor", "promo", "--regressor", "price", "--model", model)
                    .succeeds();
            assertForecasts(0.08, 200, 200, 200, 670);
        }
        forecast("promo-price", "--regressor", "promo").fails(2, "--future-file", "value left empty");
    }

    @Test
    void unusedFutureColumnsAreNamed() {
        for (String model : List.of("auto", "naive")) {
            forecast("promo-price", "--future-file", future("promo-price"), "--model", model)
                    .succeeds()
                    .says("does not use the future table's columns \"promo\", \"price\"");
        }
        Cli used = forecast(
                "promo-price", "--future-file", future("promo-price"), "--regressor", "promo", "--regressor", "price");
        assertFalse(used.succeeds().err().contains("does not use"), used.err());
    }
}
