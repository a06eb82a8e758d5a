package org.almanac.nodes.internal.regressors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.backtest.Backtest;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.arima.ArimaLearner;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.prepare.transform.TransformNode;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** Sales are 100 with the first of some texts, 200 with the second, and so on. */
class WrittenRegressorsTest {
    private static final int PAST = 60;
    private static final TableSpec SPEC =
            TableSpec.of(Column.of("date", ColumnType.DATE), Column.number("sales"), Column.text("promo"));
    private static final Map<String, Object> CHOSEN = Map.of("regressors", List.of("promo"), "periods", "1");

    private final TestRun run = new TestRun();

    private static LocalDate week(int t) {
        return LocalDate.of(2022, 1, 3).plusWeeks(t);
    }

    private static Table past(String... texts) {
        SplittableRandom random = new SplittableRandom(Arrays.hashCode(texts));
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t < PAST; t++) {
            int kind = random.nextBoolean() ? 0 : random.nextInt(texts.length);
            rows.add(Row.of(week(t), 100 * (kind + 1) + random.nextGaussian(), texts[kind]));
        }
        return Tables.of(SPEC, rows);
    }

    private static Table future(String... texts) {
        return Tables.of(
                SPEC,
                IntStream.range(0, texts.length)
                        .mapToObj(step -> Row.of(week(PAST + step), null, texts[step]))
                        .toList());
    }

    private static Table joined(Table first, Table second) {
        List<Row> rows = new ArrayList<>(Tables.rows(first));
        rows.addAll(Tables.rows(second));
        return Tables.of(first.spec(), rows);
    }

    private ModelPort learn(Table series) {
        return run.run(new ArimaLearner(), CHOSEN, series).model(0);
    }

    private Table build(Table rows, String fill) {
        return run.run(new SeriesBuilderNode(), Map.of("regressors", List.of("promo"), "regressorFill", fill), rows)
                .table(0);
    }

    private Result predict(ModelPort model, Table future, int horizon) {
        return run.run(new ForecastPredictor(), Map.of("horizon", horizon), model, future);
    }

    private static void assertForecasts(Result result, double... expected) {
        assertArrayEquals(expected, Tables.numbers(result.table(0), "forecast"), 5);
    }

    private static void assertReports(Result predicted, String phrase) {
        String messages = Tables.column(predicted.table(1), "message").toString();
        assertTrue(messages.contains(phrase), messages);
    }

    private static void assertRefused(Runnable action, String phrase) {
        String message = assertThrows(DataException.class, action::run).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    @Test
    void aLearnerRemembersCategoriesWithOrWithoutSeriesBuilder() {
        Table rows = past("none", "Flyer", "TV spot");
        for (Table series : List.of(rows, build(rows, "NONE"))) {
            ModelPort model = learn(series);
            assertForecasts(predict(model, future("tv  spot ", null, "FLYER", "no"), 4), 300, 100, 200, 100);
            assertRefused(() -> predict(model, future("radio"), 1), "\"radio\", which never occurred");
            Table tested = run.run(new Backtest(), Map.of("naive", false, "seasonalNaive", false), series, model)
                    .table(0);
            assertArrayEquals(Tables.numbers(tested, "actual"), Tables.numbers(tested, "forecast"), 6);
        }
    }

    @Test
    void aBlankIsUnknownWhereNoCategoryMeansNone() {
        ModelPort model = learn(past("sun", "rain"));
        assertForecasts(predict(model, future("rain", "sun"), 2), 200, 100);
        assertReports(predict(model, future("rain", null), 2), "has no value for");
    }

    @Test
    void blanksBesideMarksMeanNoButMissingRowsDoNot() {
        for (String mark : List.of("1", "yes", "x")) {
            ModelPort model = learn(build(past(null, mark), "NONE"));
            assertForecasts(predict(model, future(null, mark), 2), 100, 200);
            assertReports(predict(model, future(null, mark), 3), "has no value for");
        }
    }

    @Test
    void theFutureIsFilledAsThePastWas() {
        Result zeros = predict(learn(build(past(null, "0.125", "0.25"), "ZERO")), future(null, "0.25"), 3);
        assertForecasts(zeros, 100, 300, 100);
        assertReports(zeros, "taken as zero");
        assertForecasts(predict(learn(build(past("1", "2"), "LAST_VALUE")), future("2", null), 3), 200, 200, 200);
    }

    @Test
    void aTypingErrorAmongNumbersMakesNoCategories() {
        assertRefused(() -> build(past("1.5", "2", "2..5"), "NONE"), "\"2..5\" in row");
        String[] many = IntStream.range(0, 60).mapToObj(i -> "text " + i).toArray(String[]::new);
        assertRefused(() -> build(joined(past("none"), future(many)), "NONE"), "more than 50 different texts");
    }

    @Test
    void categoriesStayTextThroughOtherNodesAndMayGrow() {
        Table rows = past("none", "flyer", "display");
        Table transformed =
                run.run(new TransformNode(), Map.of(), build(rows, "NONE")).table(0);
        assertEquals(Tables.column(rows, "promo"), Tables.column(transformed, "promo"));
        Table built = build(past("none", "flyer"), "NONE");
        Table grown = joined(built, Tables.of(built.spec(), List.of(Row.of(week(PAST), 500.0, "radio", false))));
        assertForecasts(predict(learn(grown), future("none", "radio"), 1), 500);
    }

    @Test
    void aMonthWithAFlyerIsAFlyerMonth() {
        Table weeks = Tables.of(
                SPEC,
                IntStream.range(0, 9)
                        .mapToObj(t -> Row.of(week(t), 1.0, t == 2 ? "flyer" : null))
                        .toList());
        Map<String, Object> settings = Map.of("regressors", List.of("promo"), "frequency", "MONTH");
        assertEquals(
                List.of("flyer", "none"),
                Tables.column(run.run(new SeriesBuilderNode(), settings, weeks).table(0), "promo"));
    }

    @Test
    void futureRowsMayFollowInTheSameTable() {
        Table past = past("none", "flyer", "display");
        Table rows = joined(past, future("display", null, "flyer"));
        Map<String, Object> settings = Map.of("regressors", List.of("promo"), "horizon", 3, "effort", "FAST");
        assertForecasts(run.run(new AutoForecast(), settings, rows), 300, 100, 200);
        Result built = run.run(new SeriesBuilderNode(), CHOSEN, rows);
        assertForecasts(predict(learn(built.table(0)), built.table(2), 3), 300, 100, 200);
        assertRefused(() -> run.run(new AutoForecast(), settings, past), "add rows for the future");
    }
}
