package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forecast Review and Forecast Override on files. */
class PlanningCommandsTest {
    private static final Path DATA = Path.of("src/test/resources/review");
    private static final Path FORECASTS = DATA.resolve("forecasts.csv");

    @TempDir
    Path folder;

    @Test
    void theReviewAgreesWithPandas() throws IOException {
        Cli.run("forecast-review", FORECASTS, DATA.resolve("orders.csv"), "--out", folder)
                .succeeds()
                .says("2025-11 is incomplete", "South / Cocoa had actuals of 9");
        for (String table : List.of("periods.csv", "review.csv")) {
            Path reference = DATA.resolve("expected-" + table);
            for (String column : Files.readAllLines(reference).get(0).split(",", -1)) {
                List<String> expected = Cli.column(reference, column);
                List<String> actual = Cli.column(folder.resolve(table), column);
                for (int row = 0; row < expected.size(); row++) {
                    if (expected.get(row).matches("-?[\\d.]+")) {
                        assertEquals(
                                Double.parseDouble(expected.get(row)),
                                Double.parseDouble(actual.get(row)),
                                1e-9,
                                column);
                    } else {
                        assertEquals(expected.get(row), actual.get(row), column);
                    }
                }
            }
        }
    }

    private List<String> readAs(String overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("typed.csv"), overrides);
        Cli.run("forecast-override", FORECASTS, file, "--out", folder).succeeds();
        return Cli.column(folder.resolve("report.csv"), "override");
    }

    @Test
    void typedCellsKeepTheirSignsAndALastTotalIsNoFooter() throws IOException {
        assertEquals(
                List.of("add 50", "set to 150", "up 10%"),
                readAs(
                        "Overrides for October\n\nregion,product,period,override\nNorth,Tea,Oct,+50\nNorth,Tea,Nov,150\nTotal,,,+10%\n"));
    }

    @Test
    void theOverridesMayBeEmpty() throws IOException {
        assertEquals(List.of(), readAs("region;product;period;override\n"));
        assertEquals(List.of(), readAs(""));
    }
}
