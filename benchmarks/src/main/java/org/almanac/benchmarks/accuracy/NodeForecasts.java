package org.almanac.benchmarks.accuracy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.benchmarks.support.Machine;
import org.almanac.cli.forecast.Chain;
import org.almanac.cli.forecast.Model;
import org.almanac.cli.host.Host;
import org.almanac.cli.host.NodeCall;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** Forecasts by the nodes that {@code almanac forecast} runs, which get all series of a set in one table. */
record NodeForecasts(Map<String, Prediction> byId, double cpuSeconds) {
    static NodeForecasts of(Model model, List<Case> cases, String periods) {
        Map<String, Object> building =
                Map.of("keys", List.of("id"), "time", "t", "values", List.of("value"), "periods", periods);
        Chain chain = new Chain(
                NodeCall.of(Chain.BUILDER, building),
                List.of(model),
                NodeCall.of(Chain.PREDICTOR, Map.of("horizon", cases.get(0).future().length)),
                Optional.empty());
        Table histories = histories(cases);
        Host host = new Host(DataFile.silence(), Runtime.getRuntime().availableProcessors());
        double start = Machine.processCpuSeconds();
        Table forecasts =
                chain.run(histories, Optional.empty(), Optional.empty(), host).forecasts();
        double seconds = Machine.processCpuSeconds() - start;
        return new NodeForecasts(predictions(forecasts), seconds);
    }

    private static Table histories(List<Case> cases) {
        TableWriter table = SpooledTable.writer(
                new TableSpec(List.of(Column.text("id"), Column.integer("t"), Column.number("value"))));
        for (Case one : cases) {
            for (int t = 0; t < one.history().length; t++) {
                table.add(Row.of(one.id(), t + 1, one.history()[t]));
            }
        }
        return table.finish();
    }

    private static Map<String, Prediction> predictions(Table forecasts) {
        List<Map<String, double[]>> columns = Stream.of("forecast", "lower_80", "lower_95", "upper_80", "upper_95")
                .map(name -> DataFile.byKey(forecasts, "id", name))
                .toList();
        Map<String, Prediction> byId = new HashMap<>();
        for (String id : columns.get(0).keySet()) {
            double[][] own = columns.stream()
                    .map(column -> Objects.requireNonNull(column.get(id)))
                    .toArray(double[][]::new);
            byId.put(id, new Prediction(own[0], own[1], own[2], own[3], own[4]));
        }
        return byId;
    }
}
