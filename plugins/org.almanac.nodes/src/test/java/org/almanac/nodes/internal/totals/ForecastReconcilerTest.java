package org.almanac.nodes.internal.totals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.evaluate.ErrorScale;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.scorer.ForecastScorer;
import org.almanac.nodes.internal.totals.node.ForecastReconciler;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.baseline.BaselineLearner;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.models.theta.ThetaLearner;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForecastReconcilerTest {
    private static final int MONTHS = Sales.MONTHS;

    private final TestRun run = new TestRun();

    private ModelPort fit(Table table) {
        return run.run(new ThetaLearner(), Map.of(), table).model(0);
    }

    private Result reconcile(Table table, Map<String, ?> settings) {
        return run.run(new ForecastReconciler(), settings, fit(table));
    }

    private static double[] grand(Table forecasts, String column) {
        return Tables.numbers(Tables.where(forecasts, "level", "grand total"), column);
    }

    private void assertWarns(String part) {
        assertTrue(run.warnings().stream().anyMatch(text -> text.contains(part)), run.warnings()::toString);
    }

    private void assertRefused(Table table, String part) {
        String message = assertThrows(DataException.class, () -> reconcile(table, Map.of()))
                .getMessage();
        assertTrue(message.contains(part), message);
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodAddsUpWithinItsIntervals(ReconciliationMethod method) {
        Table forecasts = reconcile(Sales.crossed().table(), Map.of("method", method.name()))
                .table(0);
        Sales.assertAddsUp(forecasts);
        assertEquals(
                List.of("grand total", "region", "store", "region / store"),
                Tables.column(forecasts, "level").stream().distinct().toList());
        assertEquals(9 * 12, forecasts.rowCount());
        List<double[]> rising = Stream.of("lower_95", "lower_80", "forecast", "upper_80", "upper_95")
                .map(name -> Tables.numbers(forecasts, name))
                .toList();
        for (int i = 1; i < rising.size(); i++) {
            for (int row = 0; row < forecasts.rowCount(); row++) {
                assertTrue(rising.get(i - 1)[row] < rising.get(i)[row]);
            }
        }
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aTotalIsForecastByTheLearnersModelOfTheSum() {
        Table sales = Sales.crossed().table();
        double[] all = Tables.numbers(sales, "sales");
        double[] sum = new double[MONTHS];
        IntStream.range(0, all.length).forEach(row -> sum[row % MONTHS] += all[row]);
        Table alone = run.run(new ForecastPredictor(), Map.of(), fit(Tables.monthly(Map.of("all", sum))))
                .table(0);
        Table topDown = reconcile(sales, Map.of("method", "TOP_DOWN")).table(0);
        for (String column : List.of("forecast", "upper_95")) {
            assertArrayEquals(Tables.numbers(alone, column), grand(topDown, column), 1e-6);
        }
        Table plain = run.run(new ForecastPredictor(), Map.of(), fit(sales)).table(0);
        assertArrayEquals(
                Tables.numbers(plain, "forecast"),
                Tables.numbers(Tables.where(topDown, "level", "region / store"), "unreconciled"));
    }

    @Test
    void seriesThatStartOrEndAtOtherTimesShareThePeriods() {
        Sales sales = Sales.crossed()
                .add("North", 3, 20, MONTHS)
                .add("South", 3, 0, MONTHS - 2)
                .add("South", 4, 0, 12);
        Result result = reconcile(sales.table(), Map.of("horizon", 3, "origin", true));
        Table forecasts = result.table(0);
        Sales.assertAddsUp(forecasts);
        assertEquals(3 * result.table(1).rowCount(), forecasts.rowCount());
        assertEquals(Set.of(Tables.START.plusMonths(MONTHS - 1)), Set.copyOf(Tables.column(forecasts, "origin")));
        assertArrayEquals(new double[3], Tables.numbers(Sales.of(forecasts, "South", "4"), "forecast"));
        assertWarns("ended long before the others: South / 4");
        Table own = run.run(new ForecastPredictor(), Map.of("horizon", 5), fit(sales.table()))
                .table(0);
        assertArrayEquals(
                Arrays.copyOfRange(
                        Tables.numbers(Tables.where(Tables.where(own, "region", "South"), "store", 3), "forecast"),
                        2,
                        5),
                Tables.numbers(Sales.of(forecasts, "South", "3"), "unreconciled"));
        // Had the late series counted as zero, the last two months of this total would have halved.
        assertEquals(250, Tables.numbers(Sales.of(forecasts, "Total", "3"), "unreconciled")[0], 40);
    }

    @Test
    void oneSeriesThatRunsOnDoesNotStopTheRest() {
        assertRefused(Sales.crossed().add("West", 1, 0, MONTHS + 6).table(), "West / 1 goes on to 2018-06");
    }

    @Test
    void aFailedSeriesIsLeftOutAndNamed() {
        double[] infinite = Tables.seasonal(MONTHS, 1);
        infinite[3] = Double.POSITIVE_INFINITY;
        Result result = reconcile(Sales.crossed().add("West", 1, 0, infinite).table(), Map.of("method", "BOTTOM_UP"));
        Sales.assertAddsUp(result.table(0));
        Table without = reconcile(Sales.crossed().table(), Map.of()).table(0);
        assertArrayEquals(grand(without, "unreconciled"), grand(result.table(0), "unreconciled"));
        assertEquals(
                List.of("failed", "failed"), Tables.column(Tables.where(result.table(1), "region", "West"), "status"));
        assertTrue(Tables.column(result.table(1), "message").get(0).toString().contains("leave out 1 of its 5"));
        assertWarns("The totals leave out 1 series that could not be forecast: West / 1");
    }

    @Test
    void aTotalThatTheModelCannotFitIsTheSumOfItsSeries() {
        // The product's sum is zero between the two launches, which has no logarithm.
        Table sales = Sales.crossed()
                .add("North", 3, 0, 8)
                .add("South", 3, 12, MONTHS)
                .table();
        ModelPort port =
                run.run(new ThetaLearner(), Map.of("transform", "LOG"), sales).model(0);
        Table forecasts = run.run(new ForecastReconciler(), Map.of(), port).table(0);
        Sales.assertAddsUp(forecasts);
        Table total = Sales.of(forecasts, "Total", "3");
        assertTrue(Double.isNaN(Tables.numbers(total, "unreconciled")[0]));
        assertTrue(Tables.numbers(total, "upper_80")[0] > Tables.numbers(total, "forecast")[0]);
        assertWarns("only added up: Total / 3");
    }

    @Test
    void limitsHoldForTheSeriesAndWholeNumbersAddUp() {
        Table forecasts = reconcile(
                        Sales.crossed().table(), Map.of("lowest", "90", "highest", "105.5", "wholeNumbers", true))
                .table(0);
        Sales.assertAddsUp(forecasts);
        Table bottom = Tables.where(forecasts, "level", "region / store");
        for (String column : List.of("forecast", "lower_95", "upper_95")) {
            assertTrue(Arrays.stream(Tables.numbers(bottom, column)).allMatch(value -> value >= 90 && value <= 105));
            assertTrue(Arrays.stream(Tables.numbers(forecasts, column)).allMatch(value -> value == Math.rint(value)));
        }
        assertEquals(105, Descriptive.max(Tables.numbers(bottom, "forecast")));
        assertTrue(Descriptive.max(grand(forecasts, "unreconciled")) > 4 * 105);
    }

    @Test
    void aSmallSeriesIsNotPushedBelowZero() {
        // The mean of a total lags far behind a large product that was launched late.
        Table sales = Sales.crossed()
                .add("North", 3, 30, Sequences.constant(6, 300))
                .add("South", 3, 0, Sequences.constant(MONTHS, 1))
                .table();
        ModelPort port =
                run.run(new BaselineLearner(), Map.of("method", "MEAN"), sales).model(0);
        ToDoubleFunction<Boolean> least = plausible -> Descriptive.min(Tables.numbers(
                run.run(new ForecastReconciler(), Map.of("method", "OLS", "keepPlausible", plausible), port)
                        .table(0),
                "forecast"));
        assertTrue(least.applyAsDouble(false) < 0);
        assertEquals(0, least.applyAsDouble(true));
    }

    @Test
    void newObservationsMoveTheTotalsOnAndActualsAreSummed() {
        Sales sales = Sales.crossed();
        Table forecasts = run.run(
                        new ForecastReconciler(),
                        Map.of("horizon", 2),
                        fit(sales.months(0, 30)),
                        sales.months(34, 36),
                        sales.months(0, 34))
                .table(0);
        Sales.assertAddsUp(forecasts);
        assertEquals(
                Tables.START.plusMonths(34), Tables.column(forecasts, "month").get(0));
        assertEquals(
                Arrays.stream(Tables.numbers(sales.months(34, 35), "sales")).sum(),
                grand(forecasts, "actual")[0],
                1e-9);
    }

    @Test
    void aSeriesThatIsClosedOnSundaysHasNoRowsThen() {
        List<Row> rows = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int store = 0; store < 4; store++) {
            for (int day = 0; day < 7 * 20 + 3; day++) {
                LocalDate date = Tables.START.plusDays(day);
                if (store == 0 || date.getDayOfWeek() != DayOfWeek.SUNDAY) {
                    rows.add(Row.of("R" + store / 2, store, date, 100 + random.nextGaussian()));
                }
            }
        }
        Table sales = Tables.of(Sales.crossed().table().spec(), rows);
        Table week = reconcile(sales, Map.of("horizon", 7)).table(0);
        Sales.assertAddsUp(week);
        assertEquals(6, Sales.of(week, "R1", "Total").rowCount());
        assertArrayEquals(new double[] {100, 400, 400, 400, 400, 400, 400}, grand(week, "forecast"), 5);
        Table sunday = reconcile(sales, Map.of("horizon", 1)).table(0);
        Sales.assertAddsUp(sunday);
        assertEquals(3, sunday.rowCount());
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void weeksThatBeginOnDifferentDaysAreRefused() {
        List<Row> rows = IntStream.range(0, 60)
                .mapToObj(i -> Row.of("North", i / 30, Tables.START.plusDays(7L * (i % 30) + i / 30), 10.0 + i % 4))
                .toList();
        assertRefused(Tables.of(Sales.crossed().table().spec(), rows), "begin at different times");
    }

    @Test
    void aUsersTotalAndLevelStayDistinct() {
        Table forecasts = reconcile(
                        Sales.crossed()
                                .add("Total", 1, 0, MONTHS)
                                .rename("region", "level")
                                .table(),
                        Map.of("horizon", 1))
                .table(0);
        Sales.assertAddsUp(forecasts);
        assertEquals("level (input)", forecasts.spec().column(0).name());
        assertEquals(List.of("level / store"), Tables.column(Sales.of(forecasts, "Total", "1"), "level"));
        assertEquals(List.of("level"), Tables.column(Sales.of(forecasts, "Total", "Total"), "level"));
        assertEquals(List.of("store"), Tables.column(Sales.of(forecasts, "Total (all)", "1"), "level"));
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void exportedSumsAreWarnedOf() {
        double[] north = Tables.seasonal(MONTHS, 1);
        reconcile(
                new Sales()
                        .add("North", 1, 0, north)
                        .add("South", 1, 0, north)
                        .add(
                                "Total",
                                1,
                                0,
                                Arrays.stream(north).map(value -> 2 * value).toArray())
                        .table(),
                Map.of());
        assertWarns("count twice");
    }

    @Test
    void whatDoesNotAddUpIsRefusedByName() {
        assertRefused(Sales.crossed().rename("sales", "unit price").table(), "\"unit price\" is a price");
        assertRefused(Sales.crossed().rename("sales", "churn %").table(), "\"churn %\" holds percentages");
        assertRefused(
                new Sales()
                        .add("units", 1, 0, MONTHS)
                        .add("price", 1, 0, MONTHS)
                        .rename("sales", "value")
                        .table(),
                "measure different things");
        Sales.assertAddsUp(
                reconcile(Sales.crossed().rename("sales", "stock level").table(), Map.of())
                        .table(0));
    }

    @Test
    void theScorerSumsActualsAndHistoryAndCountsNothingTwice() {
        Sales sales = Sales.crossed();
        Table forecasts = reconcile(sales.months(0, 30), Map.of("horizon", 6)).table(0);
        double[] all = Tables.numbers(sales.table(), "sales");
        double[] sum = new double[MONTHS];
        IntStream.range(0, all.length).forEach(row -> sum[row % MONTHS] += all[row]);
        double[] points = grand(forecasts, "forecast");
        double mae = IntStream.range(0, 6)
                .mapToDouble(step -> Math.abs(sum[30 + step] - points[step]))
                .average()
                .orElseThrow();
        Table scores = run.run(new ForecastScorer(), Map.of(), forecasts, sales.table())
                .table(0);
        assertEquals(9, scores.rowCount());
        assertEquals(mae / new ErrorScale(sum, 12).upTo(30).absolute(), grand(scores, "mase")[0], 1e-9);
        Table pooled = run.run(new ForecastScorer(), Map.of("bySeries", false), forecasts, sales.table())
                .table(0);
        assertEquals(List.of(4 * 6), Tables.column(pooled, "points"));

        List<Row> lacking = Tables.rows(sales.table());
        lacking.remove(MONTHS - 1);
        Table partial = run.run(
                        new ForecastScorer(),
                        Map.of(),
                        forecasts,
                        Tables.of(sales.table().spec(), lacking))
                .table(0);
        assertEquals(5, grand(partial, "points")[0]);
    }

    @Test
    void theThreadCountDoesNotShow() {
        ModelPort port = fit(Sales.crossed().table());
        assertEquals(
                Tables.rows(new TestRun(1)
                        .run(new ForecastReconciler(), Map.of(), port)
                        .table(0)),
                Tables.rows(new TestRun(3)
                        .run(new ForecastReconciler(), Map.of(), port)
                        .table(0)));
    }
}
