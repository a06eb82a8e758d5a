package org.almanac.nodes.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.SmallHeap;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** The limits of docs/limits.md, in a heap that is far too small for the work that they refuse. */
class LimitsTest {
    private static final int HEAP_MEGABYTES = 96;

    @Test
    void workPastALimitIsRefusedAndWorkWithinItFits() throws IOException, InterruptedException {
        assertEquals("done", SmallHeap.run(LimitsTest.class, HEAP_MEGABYTES).strip());
    }

    public static void main(String[] arguments) {
        Table month = Tables.perMinute(1, 40_000);
        settingsPastTheirRange(Tables.perMinute(1, 100));
        modelsTooLargeForTheSeries(month);
        tablesTooLarge(month);
        longSeriesWaitTheirTurn();
        System.out.print("done");
    }

    private static void settingsPastTheirRange(Table series) {
        refuses("forecast-predictor", Map.of("horizon", 2_000_000_000), series, "\"Horizon\"");
        refuses("auto-forecast", Map.of("horizon", 10_001), series, "\"Horizon\"");
        refuses("forecast-predictor", Map.of("horizon", 10_000, "paths", 100_000), series, "1 to 2000 paths");
        refuses("arima-learner", Map.of("orders", "FIXED", "p", 100_000), series, "cannot be \"100000\"");
        refuses("arima-learner", Map.of("harmonics", "5000"), series, "\"Harmonics\"");
        refuses("tbats-learner", Map.of("harmonics", "200, 200"), series, "more than 300");
        refuses("elman-learner", Map.of("hiddenUnits", "100000"), series, "cannot be \"100000\"");
        refuses("ets-learner", Map.of("periods", "1e9"), series, "\"Seasonal periods\"");
        refuses("ets-learner", Map.of("periods", upTo(30)), series, "the limit is 10");
        refuses("autocorrelation", Map.of("lags", "1000000000"), series, "cannot be \"1000000000\"");
    }

    private static void modelsTooLargeForTheSeries(Table series) {
        refuses("arima-learner", Map.of("periods", "8760", "orders", "FIXED", "seasonalD", 1), series, "limit is 1500");
        refuses(
                "arima-learner",
                Map.of("periods", "1440, 10080", "harmonics", "200, 200"),
                series,
                "too many for ARIMA");
        refuses("structural-learner", Map.of("periods", "8760", "season", "DUMMY"), series, "limit is 400");
        refuses("structural-learner", Map.of("periods", "8760", "harmonics", "2000000000"), series, "limit is 400");
        Table longer = Tables.perMinute(1, 80_000);
        refuses("structural-learner", Map.of("periods", "365", "season", "DUMMY"), longer, "too many for a struct");
        refuses("elman-learner", Map.of("periods", "1", "hiddenUnits", "256"), longer, "too many for an Elman");
        refuses("decomposition", Map.of("method", "STR", "harmonics", 200), longer, "too much memory");
    }

    private static void tablesTooLarge(Table series) {
        refuses("series-transform", Map.of("power", "NONE", "lags", upTo(600)), series, "fewer lags");
        refuses("backtest", Map.of("origins", 10_000, "horizons", "10000"), series, "limit is 2000000");
        refuses("arima-learner", Map.of("regressors", names(501)), withRegressors(501, 0, 1, 2), "limit is 500");
        refuses("arima-learner", Map.of("regressors", names(400)), withRegressors(400, 0, 1, 2, 90_000), "fewer regr");
        refuses("ets-learner", Map.of(), withRegressors(0, 0, 1, 2, 2_000_000_000), "mistyped");
        try {
            TimeSeries.of(new double[Limits.MAX_SERIES_LENGTH + 1]);
            throw new AssertionError("A series past the limit was accepted");
        } catch (DataException refusal) {
            assertTrue(refusal.getMessage().contains("limit is 2000000"), refusal.getMessage());
        }
    }

    /** The results of all these series together are several times the heap. */
    private static void longSeriesWaitTheirTurn() {
        int[] collected = {0};
        Parallel.forEach(64, i -> 1 << 20, new TestRun(16), "", i -> new byte[16 << 20], (bytes, i) -> collected[0]++);
        assertEquals(64, collected[0]);
        Node<?> learner = Catalogue.byId("baseline-learner").orElseThrow();
        Table fitted = new TestRun(16)
                .run(learner, Map.of(), Tables.perMinute(16, 60_000))
                .table(3);
        assertEquals(16 * 60_000, fitted.rowCount());
    }

    /** The refusal stops the node, or is the warning about its one series. */
    private static void refuses(String id, Map<String, ?> settings, Table series, String cause) {
        Node<?> node = Catalogue.byId(id).orElseThrow();
        TestRun run = new TestRun();
        String said;
        try {
            run.run(node, settings, EveryNode.inputs(node, series));
            said = run.warnings().toString();
        } catch (DataException refusal) {
            said = refusal.getMessage();
        }
        assertTrue(said.contains(cause), id + " should say " + cause + ", but says " + said);
    }

    private static Table withRegressors(int count, int... times) {
        List<Column> columns = new ArrayList<>(List.of(Column.integer("t"), Column.number("y")));
        names(count).forEach(name -> columns.add(Column.number(name)));
        List<Row> rows = IntStream.of(times)
                .mapToObj(t -> Row.of(t, 1.0).plus(new Object[count]))
                .toList();
        return Tables.of(new TableSpec(columns), rows);
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(i -> "x" + i).toList();
    }

    private static String upTo(int last) {
        return String.join(
                ",", IntStream.rangeClosed(1, last).mapToObj(Integer::toString).toList());
    }
}
