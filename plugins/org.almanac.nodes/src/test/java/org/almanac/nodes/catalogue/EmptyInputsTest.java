package org.almanac.nodes.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.explore.unitroot.UnitRootNode;
import org.almanac.nodes.modelport.ModelFile;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A filter that matched nothing stops no node. */
class EmptyInputsTest {
    private static final Table SERIES =
            Tables.monthly(Map.of("a", Tables.seasonal(48, 1), "b", Tables.seasonal(48, 2)));
    private static final Table NO_ROWS = Tables.monthly(Map.of());

    static Stream<Named<Node<?>>> nodes() {
        return HardSeriesInNodesTest.nodes().filter(node -> !node.getPayload().runsOnEmptyInput(0));
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void givesEmptyOutputsAndOneWarning(Node<?> node) {
        TestRun run = new TestRun();
        Result result = run.run(node, Map.of(), EveryNode.inputs(node, NO_ROWS));

        assertEquals(node.info().outputs().size(), result.outputs().size());
        assertEquals(
                0, result.outputs().stream().mapToLong(EmptyInputsTest::size).sum());
        assertEquals(1, run.warnings().size(), run.warnings()::toString);
        String cause = EveryNode.readsAModel(node) ? "The model holds no series." : "The table has no rows.";
        assertTrue(run.warnings().get(0).startsWith(cause), run.warnings()::toString);
        assertTrue(result.view().isEmpty() || TestRun.html(result).contains(cause));
    }

    @Test
    void anEmptyModelIsSavedAndStillServesABacktest() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        ModelFile.write(run("theta-learner", NO_ROWS).model(0), saved);
        ModelPort empty = ModelFile.read(new ByteArrayInputStream(saved.toByteArray()));

        List<Row> expected = Tables.rows(
                run("backtest", SERIES, run("theta-learner", SERIES).model(0)).table(0));
        assertFalse(expected.isEmpty());
        assertEquals(expected, Tables.rows(run("backtest", SERIES, empty).table(0)));
    }

    @Test
    void seriesThatAreAllLeftOutGetStatusRowsWithTheCause() {
        Result result = new TestRun().run(node("auto-forecast"), Map.of("minValues", 60), SERIES);
        Table later = run("forecast-predictor", result.model(2)).table(1);

        assertEquals(0, result.table(0).rowCount());
        for (Table statuses : List.of(result.table(3), later)) {
            assertEquals(List.of("failed", "failed"), Tables.column(statuses, "status"));
            assertTrue(Tables.column(statuses, "message").get(1).toString().contains("Too short: it has 48 values"));
        }
    }

    @Test
    void regressorsWithAnEmptyFutureGiveStatusRows() {
        TableSpec spec = SERIES.spec().plus(Column.number("price"));
        Table rows = Tables.of(
                spec,
                Tables.rows(SERIES).stream()
                        .map(row -> row.plus(row.number(2) / 7))
                        .toList());
        Result result = new TestRun()
                .run(node("auto-forecast"), Map.of("regressors", List.of("price")), rows, Tables.of(spec, List.of()));

        assertEquals(List.of("failed", "failed"), Tables.column(result.table(3), "status"));
        assertTrue(Tables.column(result.table(3), "message").get(0).toString().contains("future"));
    }

    @Test
    void laterNodesStillGetTheirFlowVariables() {
        Node<?> node = new UnitRootNode();
        assertEquals(
                new TestRun().run(node, Map.of(), SERIES).flowVariables().keySet(),
                new TestRun().run(node, Map.of(), NO_ROWS).flowVariables().keySet());
    }

    @Test
    void anEmptyEventsTableIsNoEvents() {
        Table events = Tables.of(TableSpec.of(Column.of("date", ColumnType.DATE), Column.text("event")), List.of());
        TestRun run = new TestRun();
        Result result = run.run(node("series-builder"), Map.of(), SERIES, events);

        assertEquals(List.of(), run.warnings());
        assertEquals(forecasts(run("series-builder", SERIES).table(0)), forecasts(result.table(0)));
    }

    @Test
    void emptyFutureAndNewObservationsAreNone() {
        ModelPort model = run("ets-learner", SERIES).model(0);
        TestRun run = new TestRun();
        Table forecasts = run.run(node("forecast-predictor"), Map.of(), model, NO_ROWS, NO_ROWS)
                .table(0);

        assertEquals(List.of(), run.warnings());
        assertEquals(forecasts(SERIES), Tables.column(forecasts, "forecast"));
        assertEquals(Collections.nCopies(24, null), Tables.column(forecasts, "actual"));
    }

    @Test
    void forecastsWithoutActualsYetGiveNoScores() {
        Table forecasts =
                run("forecast-predictor", run("ets-learner", SERIES).model(0)).table(0);
        TestRun run = new TestRun();

        assertEquals(
                0,
                run.run(node("forecast-scorer"), Map.of(), forecasts, NO_ROWS)
                        .table(0)
                        .rowCount());
        assertEquals(1, run.warnings().size());
        assertTrue(run.warnings().get(0).matches("The table \"Actual.*\" has no rows.*"), run.warnings()::toString);
    }

    private static List<Object> forecasts(Table series) {
        return Tables.column(
                run("forecast-predictor", run("ets-learner", series).model(0)).table(0), "forecast");
    }

    private static long size(PortData output) {
        return output instanceof Table table
                ? table.rowCount()
                : output instanceof ModelPort model ? model.seriesCount() : 0;
    }

    private static Result run(String id, PortData... inputs) {
        return new TestRun().run(node(id), Map.of(), inputs);
    }

    private static Node<?> node(String id) {
        return Catalogue.byId(id).orElseThrow();
    }
}
