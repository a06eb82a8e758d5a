package org.almanac.nodes.internal.totals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.backtest.Backtest;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

class AutoTotalsTest {
    private static final int MONTHS = Sales.MONTHS;

    private final TestRun run = new TestRun();

    private Result auto(Map<String, ?> more, PortData... inputs) {
        Map<String, Object> settings = new HashMap<>(Map.of("totals", true, "effort", "FAST", "horizon", 3));
        settings.putAll(more);
        return run.run(new AutoForecast(), settings, inputs);
    }

    @Test
    void allOutputsHaveTheTotalsAndTheModelRepeatsThem() {
        Sales sales = Sales.crossed().add("South", 3, 0, MONTHS - 1).add("South", 4, 0, 12);
        Result result = auto(Map.of(), sales.table());
        Table forecasts = result.table(0);
        Sales.assertAddsUp(forecasts);
        assertEquals(13, result.table(3).rowCount());
        assertEquals(Set.of("ok"), Set.copyOf(Tables.column(result.table(3), "status")));
        assertEquals("grand total", Tables.column(result.table(1), "level").get(0));
        assertArrayEquals(
                Tables.numbers(Sales.of(forecasts, "South", "3"), "forecast"),
                Tables.numbers(Sales.of(result.table(5), "South", "3"), "forecast"));

        assertEquals(
                Tables.rows(forecasts),
                Tables.rows(run.run(new ForecastPredictor(), Map.of("horizon", 3), result.model(2))
                        .table(0)));
        Table plain = auto(Map.of("totals", false), sales.table()).table(0);
        assertArrayEquals(
                Arrays.copyOf(Tables.numbers(plain, "forecast"), 12),
                Arrays.copyOf(Tables.numbers(Tables.where(forecasts, "level", "region / store"), "unreconciled"), 12));
    }

    @Test
    void theModelTakesInNewObservationsAndBacktestSaysWhatItLeavesOut() {
        Sales sales = Sales.crossed();
        ModelPort port = auto(Map.of(), sales.months(0, 33)).model(2);
        Table later = run.run(new ForecastPredictor(), Map.of(), port, null, sales.table())
                .table(0);
        Sales.assertAddsUp(later);
        assertEquals(
                Tables.START.plusMonths(MONTHS), Tables.column(later, "month").get(0));
        assertTrue(Arrays.stream(Tables.numbers(later, "unreconciled")).allMatch(Double::isFinite));

        Table tested = run.run(new Backtest(), Map.of("horizons", "1", "origins", 1), sales.table(), port)
                .table(1);
        assertEquals(Set.of("North", "South"), Set.copyOf(Tables.column(tested, "region")));
        assertTrue(run.warnings().stream().anyMatch(text -> text.contains("without the model's totals")));
    }

    @Test
    void theHighestValueIsThatOfOneSeries() {
        Table forecasts =
                auto(Map.of("highest", "130"), Sales.crossed().table()).table(0);
        Sales.assertAddsUp(forecasts);
        assertTrue(
                Descriptive.max(Tables.numbers(Tables.where(forecasts, "level", "region / store"), "upper_95")) <= 130);
        assertTrue(Tables.numbers(forecasts, "unreconciled")[0] > 400);
    }

    /** Store 0 of three triples its sales on the days of a promotion, of which one is planned for the second step. */
    private static Table promoted(boolean withRegressor, List<Row> events) {
        SplittableRandom random = new SplittableRandom(1);
        List<Row> rows = new ArrayList<>();
        for (int store = 0; store < 3; store++) {
            for (int day = 0; day < (withRegressor ? 123 : 120); day++) {
                boolean promotion = store == 0 && (day == 121 || (day < 115 && random.nextInt(10) == 0));
                LocalDate date = Tables.START.plusDays(day);
                double sales = day < 120 ? (promotion ? 300 : 100) + 3 * random.nextGaussian() : Double.NaN;
                rows.add(Row.of("North", store, date, sales, promotion ? "flyer" : "none"));
                if (promotion) {
                    events.add(Row.of(store, date, "flyer"));
                }
            }
        }
        events.add(Row.of(0, Tables.START.plusDays(121), "flyer"));
        return Tables.of(Sales.crossed().table().spec().plus(Column.text("promotion")), rows);
    }

    private static void assertKnowsThePromotion(Table forecasts) {
        Sales.assertAddsUp(forecasts);
        for (String column : List.of("unreconciled", "forecast")) {
            assertArrayEquals(
                    new double[] {300, 500, 300},
                    Tables.numbers(Tables.where(forecasts, "level", "grand total"), column),
                    25);
        }
    }

    @Test
    void aTotalKnowsItsMembersRegressors() {
        assertKnowsThePromotion(auto(
                        Map.of("keys", List.of("region", "store"), "regressors", List.of("promotion")),
                        promoted(true, new ArrayList<>()))
                .table(0));
    }

    @Test
    void aTotalKnowsItsMembersEvents() {
        List<Row> events = new ArrayList<>();
        Table sales = promoted(false, events);
        TableSpec spec =
                TableSpec.of(Column.integer("store"), Column.of("date", ColumnType.DATE), Column.text("event"));
        assertKnowsThePromotion(auto(Map.of("keys", List.of("region", "store")), sales, null, Tables.of(spec, events))
                .table(0));
    }

    @Test
    void aNewProductComesOnTop() {
        Sales sales = new Sales();
        IntStream.range(0, 24).forEach(store -> sales.add(store % 2 == 0 ? "North" : "South", store, 0, MONTHS));
        Table future = new Sales()
                .add("North", 99, MONTHS + 1, new double[] {Double.NaN, Double.NaN})
                .add("West", 98, MONTHS, new double[] {Double.NaN})
                .table();
        Result result = auto(Map.of(), sales.table(), future);
        Table with = result.table(0);
        Sales.assertAddsUp(with);
        double[] launched = Tables.numbers(Sales.of(with, "North", "99"), "forecast");
        assertEquals(2, launched.length);
        assertArrayEquals(Tables.numbers(Sales.of(with, "North", "99"), "unreconciled"), launched);
        Table north = Sales.of(with, "North", "Total");
        assertEquals(launched[0], Tables.numbers(north, "forecast")[1] - Tables.numbers(north, "unreconciled")[1], 30);
        assertEquals(
                Tables.rows(with),
                Tables.rows(run.run(new ForecastPredictor(), Map.of("horizon", 3), result.model(2), future)
                        .table(0)));
    }

    @Test
    void cellsWithAPerCentSignAreRefused() {
        Table shares = Tables.of(
                TableSpec.of(Column.text("region"), Column.of("month", ColumnType.DATE), Column.text("value")),
                IntStream.range(0, 24)
                        .mapToObj(i -> Row.of("R" + i / 12, Tables.START.plusMonths(i % 12), (80 + i % 5) + "%"))
                        .toList());
        assertTrue(assertThrows(DataException.class, () -> auto(Map.of(), shares))
                .getMessage()
                .contains("percentages"));
    }
}
