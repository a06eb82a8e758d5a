package org.almanac.nodes.evaluate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.core.baseline.BaselineSpec.Method;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.backtest.Backtest;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Learners;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final Table RAMP = Tables.monthly(
            Map.of("a", IntStream.rangeClosed(1, 30).asDoubleStream().toArray()));

    private final TestRun run = new TestRun();
    private final ModelPort mean = Learners.baseline(Method.MEAN, RAMP);

    private double[] meanForecasts(Map<String, ?> settings) {
        return Tables.numbers(
                Tables.where(run.run(new Backtest(), settings, RAMP, mean).table(0), "model", "mean"), "forecast");
    }

    @Test
    void baselinesTakePartAndEqualNamesAreToldApart() {
        Result result = run.run(new Backtest(), Map.of("horizons", "2", "origins", 2, "levels", ""), RAMP, mean, mean);
        assertEquals(List.of("mean", "mean (2)", "naive", "seasonal-naive"), Tables.column(result.table(1), "model"));
        assertEquals(
                List.of("a", LocalDate.of(2017, 4, 1), "mean", 1, 14.0, LocalDate.of(2017, 3, 1), 28.0),
                Tables.rows(result.table(0)).get(0).cells());
        assertEquals(16, result.table(0).rowCount());
    }

    @Test
    void everySchemeTrainsOnItsOwnPoints() {
        assertArrayEquals(
                new double[] {12.5, 15}, meanForecasts(Map.of("horizons", "1", "origins", 2, "spacing", 5)), 1e-9);
        assertArrayEquals(
                new double[] {27, 28},
                meanForecasts(Map.of("scheme", "SLIDING", "window", 3, "horizons", "1", "origins", 2)),
                1e-9);
        assertArrayEquals(
                new double[] {14.5, 15.5},
                meanForecasts(Map.of("scheme", "SLIDING", "horizons", "1", "origins", 2)),
                1e-9);
        assertArrayEquals(
                new double[] {14.5, 14.5}, meanForecasts(Map.of("scheme", "HOLD_OUT", "horizons", "2")), 1e-9);
        assertArrayEquals(
                new double[] {14, 14, 14}, meanForecasts(Map.of("scheme", "HOLD_OUT_SHARE", "share", 10)), 1e-9);
        assertArrayEquals(
                new double[] {14.5, 14.5},
                meanForecasts(Map.of("refit", "SAME_PARAMETERS", "horizons", "1", "origins", 2)),
                1e-9);
    }

    @Test
    void theViewDrawsEachPathFromItsLastKnownValue() {
        Result result = run.run(new Backtest(), Map.of("horizons", "2", "origins", 2), RAMP, mean);
        List<String> paths = result.view().orElseThrow().firstChart().orElseThrow().drawing().layers().stream()
                .filter(layer -> layer.name().equals("mean"))
                .map(layer -> layer.type() + " " + layer.from() + " " + Arrays.toString(layer.values()))
                .toList();
        assertEquals(List.of("path 26 [27.0, 14.0, 14.0]", "path 27 [28.0, 14.5, 14.5]"), paths);
    }

    @Test
    void keepsOnlyTheListedSteps() {
        Table table = run.run(new Backtest(), Map.of("horizons", "1, 5", "listedStepsOnly", true, "origins", 1), RAMP)
                .table(0);
        assertEquals(List.of(1, 5, 1, 5), Tables.column(table, "step"));
    }

    @Test
    void aShortSeriesSaysSoAndSparesTheRest() {
        Table table = Tables.monthly(
                Map.of("long", Tables.seasonal(40, 1), "medium", Tables.seasonal(12, 2), "short", new double[] {1, 2}));
        Table status =
                run.run(new Backtest(), Map.of("seasonalNaive", false), table).table(1);
        assertEquals(List.of(12, 3, 0), Tables.column(status, "origins"));
        assertEquals(
                "The series has room for 3 of the 12 origins.",
                Tables.column(status, "message").get(1));
        assertTrue(
                run.warnings().get(0).contains("short: The series has 2 points"),
                run.warnings().get(0));
    }

    @Test
    void regressorsAreKnownAtTheForecastSteps() {
        Table plain = Tables.monthly(Map.of("a", Tables.seasonal(60, 4)));
        Table table = Tables.of(
                plain.spec().plus(Column.number("promotion")),
                Tables.rows(plain).stream()
                        .map(row -> {
                            double promotion = ((LocalDate) row.get(1)).toEpochDay() % 3;
                            return row.select(new int[] {0, 1}).plus(row.number(2) + 200 * promotion, promotion);
                        })
                        .toList());
        ModelPort arima = Learners.run("arima-learner", Map.of("regressors", "promotion"), table)
                .model(0);
        Table forecasts = Tables.where(
                run.run(new Backtest(), Map.of("horizons", "3", "origins", 3), table, arima)
                        .table(0),
                "model",
                "arima");
        assertEquals(9, forecasts.rowCount());
        assertArrayEquals(Tables.numbers(forecasts, "actual"), Tables.numbers(forecasts, "forecast"), 20);
    }

    @Test
    void warnsThatOutlierRegressorsGiveTheFutureAway() {
        double[] values = Tables.seasonal(60, 4);
        values[57] *= 3;
        Table marked = Learners.run(
                        "outlier-detector", Map.of("spikeTreatment", "REGRESSOR"), Tables.monthly(Map.of("a", values)))
                .table(0);
        Map<String, ?> settings = Map.of("scheme", "HOLD_OUT");
        run.run(new Backtest(), settings, marked);
        assertEquals(List.of(), run.warnings());
        run.run(
                new Backtest(),
                settings,
                marked,
                Learners.run("arima-learner", Map.of("orders", "FIXED"), marked).model(0));
        assertTrue(run.warnings().get(0).contains("each outlier in advance"));
    }
}
