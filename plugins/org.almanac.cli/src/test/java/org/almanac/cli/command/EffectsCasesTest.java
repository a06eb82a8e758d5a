package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holidays, days of the month and promotions, from a file to its forecast. The numbers are generated. */
class EffectsCasesTest {
    private static final Path FILES = Path.of("src/test/resources/effects");

    @TempDir
    Path out;

    private void forecast(String name, Object... options) {
        Cli.run("forecast", FILES.resolve(name + ".csv"), "--out", out, List.of(options))
                .succeeds();
    }

    private double[] numbers(String file, String column) throws IOException {
        return Cli.column(out.resolve(file), column).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private double on(String date) throws IOException {
        return numbers("forecast.csv", "forecast")[
                Cli.column(out.resolve("forecast.csv"), "date").indexOf(date)];
    }

    private void assertOnlyPeak(String peak, double least, double mostElsewhere) throws IOException {
        assertTrue(on(peak) >= least, peak + ": " + on(peak));
        for (String date : Cli.column(out.resolve("forecast.csv"), "date")) {
            assertTrue(date.equals(peak) || on(date) <= mostElsewhere, date + ": " + on(date));
        }
    }

    private void assertViewSays(String... phrases) throws IOException {
        StringBuilder views = new StringBuilder();
        try (Stream<Path> files = Files.list(out)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".html")).toList()) {
                views.append(Files.readString(file));
            }
        }
        for (String phrase : phrases) {
            assertTrue(views.indexOf(phrase) >= 0, phrase);
        }
    }

    @Test
    void christmasIsLearnedWithoutACountry() throws IOException {
        forecast("christmas-daily", "--horizon", 21);
        assertTrue(on("2024-12-17") < 260);
        assertTrue(on("2024-12-18") > 500);
        assertEquals(0, on("2024-12-25") + on("2024-12-26"));
        assertViewSays("\"25 December\",\"closed\"", "\"18 December to 23 December\",\"+");
    }

    @Test
    void theFirstOfTheMonthIsItsPeak() throws IOException {
        forecast("first-of-month");
        assertOnlyPeak("2024-10-01", 300, 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"black-friday-weekly", "black-friday-two-years"})
    void blackFridayLandsInItsWeek(String name) throws IOException {
        forecast(name, "--country", "US");
        assertOnlyPeak("2024-11-25", 3000, 1200);
    }

    @Test
    void easterMoves() throws IOException {
        forecast("easter-weekly", "--country", "DE");
        assertOnlyPeak("2025-04-14", 1200, 650);
    }

    @Test
    void partsAddUpToTheForecast() throws IOException {
        Cli.run(
                        "auto-forecast",
                        FILES.resolve("promo-price.csv"),
                        List.of("--regressor", "promo", "--regressor", "price"),
                        List.of("--future-file", FILES.resolve("promo-price-future.csv"), "--out", out))
                .succeeds();
        double[] forecasts = numbers("forecasts.csv", "forecast");
        assertArrayEquals(numbers("forecasts.csv", "actual"), forecasts, 45);
        double[] sums = new double[forecasts.length];
        for (String part : List.of("base", "season", "calendar", "effect_promo", "effect_price")) {
            double[] amounts = numbers("parts.csv", part);
            for (int step = 0; step < sums.length; step++) {
                sums[step] += amounts[step];
            }
        }
        assertArrayEquals(forecasts, sums, 1e-6);
        assertEquals(200, numbers("parts.csv", "base")[3], 15);
    }
}
