package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HolidaysCommandTest {
    private static final Path SALES = Cli.PROJECT.resolve("examples/data/bakery-sales.csv");
    private static final Path PROMOTIONS = Cli.PROJECT.resolve("examples/data/bakery-promotions.csv");
    private static final List<Object> CALENDAR = List.of("--country", "Germany", "--events-file", PROMOTIONS);

    @TempDir
    Path out;

    @Test
    void theForecastAndTheHoldoutBothKnowHolidaysAndEvents() throws IOException {
        Cli.run(
                        "forecast",
                        SALES,
                        CALENDAR,
                        "--model",
                        "auto,theta",
                        "--set",
                        "auto.effort=fast",
                        "--horizon",
                        8,
                        "--holdout",
                        63,
                        "--out",
                        out)
                .succeeds();
        List<String> forecasts = Cli.column(out.resolve("forecast.csv"), "forecast");
        for (int monday : List.of(0, 8)) {
            double flyer = Double.parseDouble(forecasts.get(monday + 7)) / Double.parseDouble(forecasts.get(monday));
            assertEquals(1.35, flyer, 0.05);
        }
        // The noise alone is 4% of about 400.
        for (String error : Cli.column(out.resolve("scores.csv"), "rmse")) {
            assertTrue(Double.parseDouble(error) < 25, error);
        }
    }

    @Test
    void aCsvFileOfSeriesSaysThatItLosesTheCalendar() {
        Cli.run("series-builder", SALES, CALENDAR, "--out", out).succeeds().says("cannot hold the country");
        assertFalse(
                Cli.run("series-builder", SALES, "--out", out).succeeds().err().contains("country"));
    }

    @Test
    void anUnknownCountryNamesTheNearest() {
        Cli.run("forecast", SALES, "--country", "Germny", "--out", out).fails(1, "Did you mean Germany (DE)?");
    }
}
