package org.almanac.nodes.models.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.residuals.ResidualDiagnosticsNode;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.testing.TypedRows;
import org.junit.jupiter.api.Test;

class AutoForecastTest {
    private static final AutoForecast NODE = new AutoForecast();
    private static final Table SALES = Tables.monthly(Map.of(
            "a", Tables.seasonal(60, 1),
            "b", Tables.seasonal(60, 2),
            "empty", Sequences.constant(60, Double.NaN),
            "new", new double[] {3, 4}));

    private static Result run(Map<String, ?> settings, PortData... inputs) {
        return new TestRun().run(NODE, settings, inputs);
    }

    private static Table rows(String header, int count, IntFunction<String> row) {
        return TypedRows.table(header, IntStream.range(0, count).mapToObj(row).toArray(String[]::new));
    }

    private static String message(Result result) {
        return Tables.column(result.table(3), "message").get(0).toString();
    }

    @Test
    void forecastsWithNoConfigurationAndOneBadSeriesFailsAlone() {
        TestRun run = new TestRun();
        Result result = run.run(NODE, Map.of(), SALES);
        assertEquals(36, result.table(0).rowCount());
        assertEquals(
                LocalDate.of(2020, 1, 1),
                Tables.column(result.table(0), "month").get(0));
        assertEquals(100 + 0.5 * 63 + 15, Tables.numbers(result.table(0), "forecast")[3], 8);
        assertEquals(List.of("ok", "ok", "failed", "ok"), Tables.column(result.table(3), "status"));
        assertEquals(List.of(false, false, true, true), Tables.column(result.table(3), "needs_attention"));
        Table leaders = Tables.where(result.table(1), "product", "a");
        assertEquals(1, Arrays.stream(Tables.numbers(leaders, "weight")).sum(), 1e-12);
        double[] errors = Tables.numbers(leaders, "backtest_mae");
        assertArrayEquals(Descriptive.sorted(errors), errors);
        assertTrue(Tables.column(leaders, "model").contains("naive"));
        TypedRows.assertMentions(String.join(" ", run.warnings()), "1 of 4 series needs attention");
        TypedRows.assertMentions(TestRun.html(result), "repeating the last value", "weighted mean", "no values");
    }

    @Test
    void threadsChangeNothingAndThePortForecastsTheSame() {
        Result one = new TestRun(1).run(NODE, Map.of(), SALES);
        Result three = new TestRun(3).run(NODE, Map.of(), SALES);
        assertEquals(Tables.rows(one.table(0)), Tables.rows(three.table(0)));
        Result predicted = new TestRun().run(new ForecastPredictor(), Map.of(), one.model(2));
        assertEquals(Tables.rows(one.table(0)), Tables.rows(predicted.table(0)));
        Result diagnosed = new TestRun().run(new ResidualDiagnosticsNode(), Map.of(), one.model(2));
        assertTrue(Tables.column(Tables.where(diagnosed.table(0), "product", "a"), "status")
                .contains("ok"));
    }

    @Test
    void withoutPoolingASeriesDoesNotDependOnTheOthers() {
        List<Row> alone = Tables.rows(run(Map.of("learnAcrossSeries", false), Tables.where(SALES, "product", "a"))
                .table(0));
        assertEquals(
                alone,
                Tables.rows(run(Map.of("pooled", false, "learnAcrossSeries", false), SALES)
                                .table(0))
                        .subList(0, 12));
        assertNotEquals(
                alone,
                Tables.rows(run(Map.of("learnAcrossSeries", false), SALES).table(0))
                        .subList(0, 12));
    }

    @Test
    void warnsWhereMeansAndGapsMayMisreadSales() {
        Table orders = rows("day:DATE|units:INT", 100, i -> Tables.START.plusDays(i / 2 + i / 20) + "|" + (10 + i % 3));
        Result averaged = run(Map.of("effort", "FAST", "aggregation", "MEAN", "fill", "NONE"), orders);
        TypedRows.assertMentions(message(averaged), "Combine values by", "Fill gaps");
        assertEquals(11, Tables.numbers(averaged.table(0), "forecast")[0], 1.5);
        Result summed = run(Map.of("effort", "FAST", "aggregation", "SUM", "fill", "ZERO"), orders);
        assertFalse(
                message(summed).contains("Combine values by") || message(summed).contains("Fill gaps"));
        assertEquals(20, Descriptive.mean(Tables.numbers(summed.table(0), "forecast")), 4);
    }

    @Test
    void anIncompleteLastMonthNeedsAttention() {
        Table days = rows("day:DATE|units:INT", 370, i -> Tables.START.plusDays(i) + "|" + (10 + i % 3));
        Result result = run(Map.of("effort", "FAST", "frequency", "MONTH", "aggregation", "SUM"), days);
        TypedRows.assertMentions(message(result), "incomplete period");
        assertEquals(List.of(true), Tables.column(result.table(3), "needs_attention"));
    }

    @Test
    void findsThePeriodOfABareIndexUnlessOneIsGiven() {
        double[] values = Tables.seasonal(96, 3);
        Table table = rows("t:INT|value:DOUBLE", 96, t -> t + "|" + values[t]);
        assertEquals(List.of("12"), Tables.column(run(Map.of(), table).table(3), "periods"));
        assertEquals(
                List.of(""), Tables.column(run(Map.of("periods", "1"), table).table(3), "periods"));
    }

    @Test
    void regressorsNeedTheirFutureAndThenDriveTheForecast() {
        double[] noise = new Random(1).doubles(60).toArray();
        Table table = rows(
                "t:INT|sales:DOUBLE|offer:INT",
                60,
                t -> t + "|" + (t * t % 11 == 3 ? 80 + noise[t] + "|1" : 50 + noise[t] + "|0"));
        Map<String, ?> settings = Map.of("regressors", List.of("offer"), "horizon", 2, "periods", "1");
        TypedRows.assertRefused(() -> run(settings, table), "offer", "second port");
        double[] forecast = Tables.numbers(
                run(settings, table, TypedRows.table("t:INT|offer:INT", "60|0", "61|1"))
                        .table(0),
                "forecast");
        assertArrayEquals(new double[] {50.5, 80.5}, forecast, 1);
        TypedRows.assertMentions(
                message(run(settings, table, TypedRows.table("t:INT|offer:INT", "60|0", "61|50"))),
                "far beyond anything");
        TypedRows.assertMentions(
                message(run(settings, table, TypedRows.table("t:INT|offer:INT", "60|0"))), "offer", "61");
    }
}
