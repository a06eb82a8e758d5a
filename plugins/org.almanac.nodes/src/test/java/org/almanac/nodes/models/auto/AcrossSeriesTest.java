package org.almanac.nodes.models.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.testing.TypedRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcrossSeriesTest {
    private static final int MONTHS = 48;
    private static final String HEADER = "family:TEXT|product:TEXT|month:DATE";

    /** Skis peak in January and tents in July. The last ski has sold for its last months only. */
    private static Table shop(int productsEach, int youngMonths) {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i <= 2 * productsEach; i++) {
            boolean ski = i % 2 == 0;
            double level = 80 + 40 * random.nextDouble();
            for (int t = i == 2 * productsEach ? MONTHS - youngMonths : 0; t < MONTHS; t++) {
                double season = 1 + (ski ? 0.6 : -0.6) * Math.cos(t * Math.PI / 6);
                rows.add((ski ? "ski|" : "tent|") + "p" + i + "|" + Tables.START.plusMonths(t) + "|"
                        + level * season * (1 + 0.05 * random.nextGaussian()));
            }
        }
        return TypedRows.table(HEADER + "|sales:DOUBLE", rows.toArray(String[]::new));
    }

    private static double[] forecast(Result result, String product) {
        return Tables.numbers(Tables.where(result.table(0), "product", product), "forecast");
    }

    private static String message(Result result, String product) {
        return Tables.column(Tables.where(result.table(3), "product", product), "message")
                .get(0)
                .toString();
    }

    @ParameterizedTest
    @CsvSource({"20, 3", "20, 9", "4, 3"})
    void newProductsTakeTheSeasonOfTheirFamilyAndSaySo(int productsEach, int youngMonths) {
        Table future = TypedRows.table(HEADER, "tent|unsold|" + Tables.START.plusMonths(MONTHS));
        Result result = new TestRun()
                .run(new AutoForecast(), Map.of("effort", "FAST"), shop(productsEach, youngMonths), future);
        String young = "p" + 2 * productsEach;
        assertEquals(4, forecast(result, young)[0] / forecast(result, young)[6], 1.5);
        TypedRows.assertMentions(message(result, young), "season", "ski");
        assertEquals(160, forecast(result, "unsold")[6], 35);
        assertEquals(40, forecast(result, "unsold")[0], 15);
        TypedRows.assertMentions(message(result, "unsold"), "no history", "tent");

        Result predicted = new TestRun().run(new ForecastPredictor(), Map.of(), result.model(2), future);
        assertEquals(Tables.rows(result.table(0)), Tables.rows(predicted.table(0)));
    }

    @Test
    void theTreesJoinOnlyALargeTableAndNeverASavedWorkflow() {
        Map<String, ?> fast = Map.of("effort", "FAST");
        Map<String, ?> saved = SettingsSchema.of(AutoSettings.class).completeSaved(fast);
        assertTrue(tried(fast, shop(20, MONTHS)).contains("boosted"));
        assertFalse(tried(fast, shop(2, MONTHS)).contains("boosted"));
        assertFalse(tried(saved, shop(20, MONTHS)).contains("boosted"));
    }

    private static List<Object> tried(Map<String, ?> settings, Table table) {
        return Tables.column(
                new TestRun().run(new AutoForecast(), settings, table).table(1), "model");
    }

    @Test
    void keysThatCannotBeForecastAreNotPassedOverInSilence() {
        TestRun run = new TestRun();
        run.run(
                new AutoForecast(),
                Map.of("effort", "FAST", "learnAcrossSeries", false),
                shop(1, MONTHS),
                TypedRows.table(HEADER, "tent|unsold|2019-01-01"));
        TypedRows.assertMentions(String.join(" ", run.warnings()), "no history", "Learn across series");
    }
}
