package org.almanac.nodes.models.boosted;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.backtest.Backtest;
import org.almanac.nodes.evaluate.residuals.ResidualDiagnosticsNode;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningAcrossSeriesTest {
    private static final TableSpec KEYS_AND_TIME =
            new TableSpec(List.of(Column.text("product"), new Column("month", ColumnType.DATE, Map.of())));
    private static final TableSpec SPEC = KEYS_AND_TIME.plus(Column.number("sales"));
    private static final int LENGTH = 60;
    private static final int CHANGED_FROM = 54;

    /** The products end in three different months. Values from {@link #CHANGED_FROM} on are multiplied. */
    private static List<Row> sales(int products, double laterFactor) {
        List<Row> rows = new ArrayList<>();
        for (int product = 0; product < products; product++) {
            double[] values = Tables.seasonal(LENGTH - product % 3, product);
            for (int t = 0; t < values.length; t++) {
                rows.add(Row.of(
                        "p" + product, Tables.START.plusMonths(t), values[t] * (t < CHANGED_FROM ? 1 : laterFactor)));
            }
        }
        return rows;
    }

    private static ModelPort learn(TestRun run, Table table) {
        return run.run(new BoostedTreesLearner(), Map.of("horizon", 3), table).model(0);
    }

    private static ModelPort modelOf(Result result) {
        return result.outputs().stream()
                .filter(ModelPort.class::isInstance)
                .map(ModelPort.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Table backtest(TestRun run, Table table, ModelPort model, Map<String, ?> plan) {
        Map<String, Object> settings = new HashMap<>(
                Map.of("horizons", "2", "origins", 2, "spacing", 4, "naive", false, "seasonalNaive", false));
        settings.putAll(plan);
        return run.run(new Backtest(), settings, table, model).table(0);
    }

    /** The rows up to their origin column, from origins before the change or after it. */
    private static List<List<Object>> forecasts(Table table, boolean early) {
        int origin = table.spec().indexOf("origin");
        Predicate<Row> isEarly = row -> ((LocalDate) row.get(origin)).isBefore(Tables.START.plusMonths(CHANGED_FROM));
        return Tables.rows(table).stream()
                .filter(row -> isEarly.test(row) == early)
                .map(row -> row.cells().subList(0, origin))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"EXPANDING, SELECT_AGAIN", "SLIDING, SAME_FORM", "EXPANDING, SAME_PARAMETERS"})
    void noLaterRowOfAnySeriesChangesAnEarlierForecast(String scheme, String refit) {
        TestRun run = new TestRun();
        Map<String, ?> plan = Map.of("scheme", scheme, "refit", refit);
        Table plain = Tables.of(SPEC, sales(4, 1));
        Table changed = Tables.of(SPEC, sales(4, 3));
        Table before = backtest(run, plain, learn(run, plain), plan);
        Table after = backtest(run, changed, learn(run, changed), plan);
        assertEquals(8, forecasts(before, true).size());
        assertEquals(forecasts(before, true), forecasts(after, true));
        assertNotEquals(forecasts(before, false), forecasts(after, false));
    }

    @Test
    void backtestingAutoForecastLeavesItsTreesOutAndSaysSo() {
        List<List<List<Object>>> early = new ArrayList<>();
        for (double factor : new double[] {1, 3}) {
            TestRun run = new TestRun();
            ModelPort model = modelOf(run.run(new AutoForecast(), auto(), Tables.of(SPEC, sales(24, factor))));
            early.add(forecasts(backtest(run, Tables.of(SPEC, sales(1, factor)), model, Map.of()), true));
            assertTrue(run.warnings().stream().anyMatch(warning -> warning.contains("learned across series")));
        }
        assertEquals(2, early.get(0).size());
        assertEquals(early.get(0), early.get(1));
    }

    private static Map<String, ?> auto() {
        return Map.of("horizon", 3, "effort", "FAST");
    }

    @Test
    void threadsAndRowOrderChangeNoBit() {
        List<Row> rows = sales(24, 1);
        List<Row> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(1));
        assertEquals(allForecasts(new TestRun(1), rows), allForecasts(new TestRun(3), shuffled));
    }

    private static List<Set<Row>> allForecasts(TestRun run, List<Row> rows) {
        Table table = Tables.of(SPEC, rows);
        return Stream.of(
                        run.run(new ForecastPredictor(), Map.of("horizon", 3), learn(run, table)),
                        run.run(new AutoForecast(), auto(), table))
                .map(result -> Tables.rows(result.table(0)).stream().collect(Collectors.toSet()))
                .toList();
    }

    @Test
    void aKeyThatIsOnlyInTheFutureTableIsForecastFromItsFirstRow() {
        TestRun run = new TestRun();
        LocalDate launch = Tables.START.plusMonths(LENGTH + 1);
        Table future =
                Tables.of(KEYS_AND_TIME, List.of(Row.of("new", launch), Row.of("old", Tables.START.plusMonths(3))));
        ModelPort model = learn(run, Tables.of(SPEC, sales(6, 1)));
        Result result = run.run(new ForecastPredictor(), Map.of("horizon", 3), model, future);
        Table rows = Tables.where(result.table(0), "product", "new");
        assertEquals(List.of(launch, launch.plusMonths(1), launch.plusMonths(2)), Tables.column(rows, "month"));
        double established = Tables.numbers(Tables.where(result.table(0), "product", "p0"), "forecast")[1];
        assertEquals(1, Tables.numbers(rows, "forecast")[0] / established, 0.15);
        assertTrue(message(result, "new").contains("no history, so it takes its level and season"));
        assertTrue(message(result, "old").contains("has no row at a time after"));
        assertTrue(TestRun.html(result).contains("is made of"));
    }

    private static String message(Result result, String product) {
        return (String) Tables.column(Tables.where(result.table(1), "product", product), "message")
                .get(0);
    }

    @Test
    void theViewNamesTheInputsAndTheResidualsCanBeChecked() {
        TestRun run = new TestRun();
        Result learned = run.run(new BoostedTreesLearner(), Map.of(), Tables.of(SPEC, sales(3, 1)));
        String html = TestRun.html(learned);
        assertTrue(html.contains("Which inputs matter") && html.contains("little for trees to learn from"));
        Table checked = run.run(new ResidualDiagnosticsNode(), Map.of(), learned.model(0))
                .table(1);
        assertEquals(List.of("ok", "ok", "ok"), Tables.column(checked, "status"));
    }
}
