package org.almanac.nodes.models.predictor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.baseline.BaselineLearner;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.testing.TypedRows;
import org.junit.jupiter.api.Test;

class PossibleValuesTest {
    private static final Table FALLING = Tables.monthly(Map.of(
            "a",
            IntStream.range(0, 36).mapToDouble(t -> 190 - 5 * t + t * t % 7).toArray()));

    private static Table predicted(Table table, Map<String, ?> settings) {
        Result fitted = new TestRun().run(new BaselineLearner(), Map.of("method", "DRIFT"), table);
        return new TestRun()
                .run(new ForecastPredictor(), settings, fitted.model(0))
                .table(0);
    }

    private static Table automatic(Table table, Map<String, ?> settings) {
        return new TestRun().run(new AutoForecast(), settings, table).table(0);
    }

    private static Table rising(String column, IntFunction<String> cell) {
        return TypedRows.table(
                "month:DATE|" + column,
                IntStream.range(0, 30)
                        .mapToObj(t -> Tables.START.plusMonths(t) + "|" + cell.apply(t))
                        .toArray(String[]::new));
    }

    @Test
    void aNewPredictorStopsAtZeroAndASavedOneKeepsItsNumbers() {
        assertEquals(0, Descriptive.min(Tables.numbers(predicted(FALLING, Map.of()), "lower_95")));
        Map<String, ?> saved = SettingsSchema.of(PredictorSettings.class).completeSaved(Map.of());
        assertTrue(Descriptive.min(Tables.numbers(predicted(FALLING, saved), "forecast")) < -30);
    }

    @Test
    void bothNodesKeepToTheGivenLimitsAndToWholeNumbers() {
        Map<String, ?> settings = Map.of("lowest", "-10.5", "highest", "12", "wholeNumbers", true, "median", true);
        for (Table forecasts : List.of(predicted(FALLING, settings), automatic(FALLING, settings))) {
            assertEquals(-10, Descriptive.min(Tables.numbers(forecasts, "lower_95")));
            assertEquals(12, Descriptive.max(Tables.numbers(forecasts, "upper_95")));
            for (String column : List.of("forecast", "median", "lower_80")) {
                assertTrue(
                        Arrays.stream(Tables.numbers(forecasts, column)).allMatch(value -> value == Math.rint(value)));
            }
        }
        TypedRows.assertRefused(
                () -> predicted(FALLING, Map.of("lowest", "3", "highest", "2")), "Lowest possible value");
    }

    @Test
    void bothNodesAddTheOriginAsTheLastColumn() {
        Table sales = Tables.monthly(Map.of("a", Tables.seasonal(5, 1)));
        Map<String, ?> settings = Map.of("horizon", 2, "origin", true, "median", true);
        LocalDate may = Tables.START.plusMonths(4);
        for (Table forecasts : List.of(predicted(sales, settings), automatic(sales, settings))) {
            assertEquals(List.of(may, may), Tables.column(forecasts, "origin"));
            assertEquals(forecasts.spec().size() - 1, forecasts.spec().indexOf("origin"));
        }
        assertTrue(predicted(sales, Map.of()).spec().find("origin").isEmpty());
    }

    @Test
    void percentagesAreKnownByTheirNameOrSpelling() {
        Table named = rising("fillRatePct:DOUBLE", t -> String.valueOf(69 + t + t % 3 * 0.4));
        assertEquals(100, Descriptive.max(Tables.numbers(predicted(named, Map.of()), "upper_95")));
        assertEquals(100, Descriptive.max(Tables.numbers(automatic(named, Map.of()), "upper_95")));
        Table spelled = rising("service:TEXT", t -> 69 + t + t % 3 * 0.4 + "%");
        assertEquals(
                1,
                Descriptive.max(Tables.numbers(automatic(spelled, Map.of("values", List.of("service"))), "upper_95")));
        Table plain = rising("units:DOUBLE", t -> String.valueOf(69 + t + t % 3 * 0.4));
        assertTrue(Descriptive.max(Tables.numbers(automatic(plain, Map.of()), "forecast")) > 105);
    }

    @Test
    void occasionalDemandHasAMedianOfZeroAndWholeNumbersThatKeepItsSum() {
        Random random = new Random(3);
        Map<String, double[]> parts = new TreeMap<>();
        for (int i = 0; i < 60; i++) {
            parts.put(
                    "part " + i,
                    random.doubles(60).map(draw -> draw < 0.25 ? 1 : 0).toArray());
        }
        Table means = automatic(Tables.monthly(parts), Map.of("median", true, "learnAcrossSeries", false));
        assertTrue(Descriptive.mean(Tables.numbers(means, "median")) < 0.05);
        double mean = Descriptive.mean(Tables.numbers(means, "forecast"));
        assertEquals(0.25, mean, 0.03);
        Table whole = automatic(Tables.monthly(parts), Map.of("wholeNumbers", true, "learnAcrossSeries", false));
        assertEquals(mean, Descriptive.mean(Tables.numbers(whole, "forecast")), 0.015);
    }
}
