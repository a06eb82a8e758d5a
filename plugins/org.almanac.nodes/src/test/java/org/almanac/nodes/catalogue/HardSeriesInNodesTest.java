package org.almanac.nodes.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Learners;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every node, as it is dropped on the canvas, on series that break other tools. */
class HardSeriesInNodesTest {
    private static final double[] USUAL = Tables.seasonal(60, 1);
    private static final List<String> ORDINARY = List.of("usual", "one gap", "constant", "all zero", "late start");
    private static final Row INFINITE_ROW = Row.of("infinite", Tables.START.plusMonths(7), Double.POSITIVE_INFINITY);
    static final Table HARD = Tables.monthly(hardSeries());

    static Stream<Named<Node<?>>> nodes() {
        return Catalogue.nodes().stream().map(node -> Named.of(node.info().id(), node));
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void givesResultsOrCausesButNoInternalError(Node<?> node) {
        Result result = checked(node, EveryNode.inputs(node, HARD));
        if (!result.outputs().isEmpty() && result.outputs().get(0) instanceof ModelPort models) {
            assertEquals(List.of(), failedAmong(ORDINARY, result.table(1)));
            for (Node<?> reader : Catalogue.nodes()) {
                if (EveryNode.readsAModel(reader)) {
                    checked(reader, models);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void takesATableOfOneRowOrNamesTheCause(Node<?> node) {
        for (double value : new double[] {5, Double.NaN}) {
            try {
                checked(node, EveryNode.inputs(node, Tables.monthly(Map.of("only", new double[] {value}))));
            } catch (DataException refusal) {
                assertTrue(
                        refusal.getMessage().matches(".*(no rows|spacing|two models|20 observations).*"),
                        refusal.getMessage());
            }
        }
    }

    @Test
    void aVarianceRatioWithNoUpperBoundLeavesItMissing() {
        Node<?> test = Catalogue.byId("diebold-mariano-test").orElseThrow();
        Result result = new TestRun().run(test, Map.of("method", "VARIANCE_RATIO"), EveryNode.inputs(test, HARD));
        assertEquals(List.of(), faults(result));
    }

    @Test
    void aBoundThatOverflowsIsMissing() {
        Table wild = Tables.monthly(Map.of("wild", values(41, t -> t % 2 == 0 ? 1 : 1e30)));
        ModelPort model = Learners.run("baseline-learner", Map.of("method", "NAIVE", "transform", "LOG"), wild)
                .model(0);
        Result result =
                new TestRun().run(Catalogue.byId("forecast-predictor").orElseThrow(), Map.of("horizon", 40), model);
        assertEquals(List.of(), faults(result));
        assertNull(Tables.column(result.table(0), "upper_95").get(39));
    }

    static Stream<Named<Node<?>>> learnersWithRegressors() {
        return Stream.of("arima-learner", "structural-learner", "elman-learner", "auto-forecast")
                .map(id -> Named.of(id, Catalogue.byId(id).orElseThrow()));
    }

    @ParameterizedTest
    @MethodSource("learnersWithRegressors")
    void warnsOfADroppedRegressor(Node<?> learner) {
        List<Row> rows = IntStream.range(0, USUAL.length)
                .mapToObj(t -> Row.of(Tables.START.plusMonths(t), USUAL[t], t + 1.0, 2.0 * t, 1.0))
                .toList();
        TableSpec spec = TableSpec.of(
                Column.of("month", ColumnType.DATE),
                Column.number("sales"),
                Column.number("count"),
                Column.number("twice"),
                Column.number("open"));
        TestRun run = new TestRun();
        Result result = run.run(
                learner,
                Map.of("regressors", List.of("count", "twice", "open")),
                Tables.of(spec, rows.subList(0, 48)),
                Tables.of(spec, rows.subList(48, 60)));
        assertTrue(run.warnings().toString().contains("was dropped"), run.warnings()::toString);
        String message = Tables.column(result.table(learner.info().id().equals("auto-forecast") ? 3 : 1), "message")
                .toString();
        assertTrue(message.contains("\"twice\" was dropped") && message.contains("\"open\" was dropped"), message);
        assertFalse(message.contains("\"count\""), message);
    }

    private static Result checked(Node<?> node, PortData... inputs) {
        Result result = new TestRun().run(node, Map.of(), inputs);
        assertEquals(List.of(), faults(result), node.info().id());
        return result;
    }

    static List<String> faults(Result result) {
        List<String> faults = new ArrayList<>();
        for (PortData output : result.outputs()) {
            if (output instanceof Table table) {
                table.forEach(row -> {
                    // Series Split passes on the one cell that was infinite already.
                    if (row.toString().matches("(?s).*(internal error|NaN|Infinity).*") && !row.equals(INFINITE_ROW)) {
                        faults.add(row.toString());
                    }
                });
            }
        }
        return faults;
    }

    private static List<Object> failedAmong(List<String> products, Table summary) {
        return Tables.column(Tables.where(summary, Outcome.STATUS.name(), Outcome.FAILED), "product").stream()
                .filter(products::contains)
                .toList();
    }

    private static Map<String, double[]> hardSeries() {
        Random random = new Random(1);
        Map<String, double[]> all = new TreeMap<>();
        all.put("usual", USUAL);
        for (int length : new int[] {1, 2, 3, 4, 5, 8, 13, 24, 25}) {
            all.put(length + " points", values(length, t -> USUAL[t]));
        }
        all.put("constant", values(40, t -> 0.1));
        all.put("all zero", values(40, t -> 0));
        all.put("no value", values(40, t -> Double.NaN));
        all.put("one value", values(40, t -> t == 9 ? 3 : Double.NaN));
        all.put("line", values(40, t -> 10 + 2 * t));
        all.put("exact season", values(48, t -> t % 12));
        all.put("step", values(40, t -> t < 20 ? 1 : 2));
        all.put("last differs", values(40, t -> t < 39 ? 1 : 2));
        all.put("one gap", values(10, t -> t == 4 ? Double.NaN : USUAL[t]));
        all.put("late start", values(60, t -> t < 15 ? Double.NaN : USUAL[t]));
        all.put("early end", values(60, t -> t > 44 ? Double.NaN : USUAL[t]));
        all.put("no December", values(60, t -> t % 12 == 11 ? Double.NaN : USUAL[t]));
        all.put("every other", values(60, t -> t % 2 == 1 ? Double.NaN : USUAL[t]));
        all.put("mostly zeros", values(60, t -> random.nextDouble() < 0.15 ? 1 + random.nextInt(9) : 0));
        all.put("one sale", values(40, t -> t == 20 ? 5 : 0));
        all.put("spike", values(60, t -> t == 25 ? 1e9 : USUAL[t]));
        all.put("tiny", values(48, t -> 1e-95 * USUAL[t]));
        all.put("huge", values(48, t -> 1e90 * USUAL[t]));
        all.put("high level", values(48, t -> 1e10 + USUAL[t]));
        all.put("around zero", values(48, t -> USUAL[t] - 110));
        all.put("infinite", values(48, t -> t == 7 ? Double.POSITIVE_INFINITY : USUAL[t]));
        all.put("largest number", values(48, t -> t == 7 ? Double.MAX_VALUE : USUAL[t]));
        return all;
    }

    private static double[] values(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }
}
