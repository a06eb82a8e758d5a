package org.almanac.cli.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.cli.testing.Cli;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tutorial and the canvas say of the example holds, whatever the exact forecasts are. */
class TwoMonthsTest {
    private static final String TOTAL = "Total";
    private static final String OCTOBER = "2025-10-01";
    private static final Path SALES = Cli.PROJECT.resolve("examples/data/coffee-2025-10.csv");

    @TempDir
    private static Path out;

    @BeforeAll
    static void runTheExample() {
        Cli.run("run", Cli.PROJECT.resolve("examples/two-months.knwf"), "--out", out)
                .succeeds()
                .says("West / Filter");
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (CSVParser parser = CSVFormat.RFC4180.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return parser.getRecords();
        }
    }

    private static List<CSVRecord> rows(String file) throws IOException {
        return rows(out.resolve(file));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static String series(CSVRecord row) {
        return row.get("region") + " / " + row.get("product");
    }

    private static boolean isBottom(CSVRecord row) {
        return !series(row).contains(TOTAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2-auto-forecast", "4-forecast-override", "9-forecast-override"})
    void totalsAddUp(String node) throws IOException {
        List<CSVRecord> rows = rows(node + "/forecasts.csv");
        assertEquals((20 + 4 + 5 + 1) * 12, rows.size());
        for (CSVRecord total : rows) {
            double sum = rows.stream()
                    .filter(row -> isBottom(row)
                            && Stream.of("region", "product", "month")
                                    .allMatch(key -> total.get(key).equals(TOTAL)
                                            || total.get(key).equals(row.get(key))))
                    .mapToDouble(row -> number(row, "forecast"))
                    .sum();
            assertEquals(sum, number(total, "forecast"), 1e-6, series(total));
        }
    }

    @Test
    void eachOverrideChangesWhatItNamesAndNothingElse() throws IOException {
        for (CSVRecord row : rows("4-forecast-override/forecasts.csv")) {
            double statistical = number(row, "statistical");
            double expected =
                    switch (series(row) + " " + row.get("month")) {
                        case "North / Gift boxes 2025-12-01" -> statistical + 400;
                        case "East / Cold brew " + OCTOBER -> 900;
                        default -> statistical * (row.get("region").equals("South") ? 1.15 : 1);
                    };
            if (isBottom(row)) {
                assertEquals(expected, number(row, "forecast"), 1e-6, row.toString());
            }
        }
    }

    @Test
    void theReviewMeasuresSeptembersPlanAgainstOctobersSales() throws IOException {
        Map<String, Double> sold = rows(SALES).stream()
                .filter(row -> row.get("month").equals(OCTOBER))
                .collect(Collectors.toMap(TwoMonthsTest::series, row -> number(row, "kg")));
        double missed = rows("4-forecast-override/forecasts.csv").stream()
                .filter(row -> isBottom(row) && row.get("month").equals(OCTOBER))
                .mapToDouble(row -> Math.abs(number(row, "forecast") - sold.get(series(row))))
                .sum();
        CSVRecord october = rows("10-forecast-review/periods.csv").get(0);
        assertEquals(47_293, number(october, "actual"));
        assertEquals(100 * missed / 47_293, number(october, "wape"), 1e-9);
        assertTrue(number(october, "wape") < number(october, "statistical_wape"));

        Map<String, CSVRecord> review = rows("10-forecast-review/review.csv").stream()
                .collect(Collectors.toMap(TwoMonthsTest::series, row -> row));
        assertEquals(
                "West / Filter",
                Collections.max(
                        sold.keySet(),
                        Comparator.comparingDouble(name -> Math.abs(number(review.get(name), "error")))));
        assertTrue(number(review.get("South / Total"), "override_gain") > 1000);
        assertTrue(number(review.get("East / Cold brew"), "override_gain") < 0);
    }

    @Test
    void lastMonthsWorkbookGivesTheSameReview() throws IOException {
        assertTrue(Files.exists(out.resolve("forecast-2025-11.xlsx")));
        Cli.run("forecast-review", out.resolve("forecast-2025-10.xlsx"), SALES, "--out", out.resolve("again"))
                .succeeds();
        assertEquals(
                Files.readString(out.resolve("10-forecast-review/periods.csv")),
                Files.readString(out.resolve("again/periods.csv")));
    }
}
