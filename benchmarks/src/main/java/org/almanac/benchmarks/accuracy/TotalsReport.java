package org.almanac.benchmarks.accuracy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.almanac.benchmarks.support.Printout;
import org.almanac.cli.forecast.Model;
import org.almanac.cli.host.Host;
import org.almanac.cli.host.NodeCall;
import org.almanac.core.evaluate.ErrorScale;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;

/** MASE at each level of Australian tourism, with 8 quarters held out, before and after each reconciliation. */
public final class TotalsReport {
    private static final int HORIZON = 8;
    private static final int LAG = 4;
    private static final int[] KEYS = {0, 1, 2};

    private final Host host = new Host(DataFile.silence(), Runtime.getRuntime().availableProcessors());

    private final Map<Row, double[]> values = new LinkedHashMap<>();
    private final int trained;

    private TotalsReport(Table all, int window) {
        Map<Row, DoubleStream.Builder> reading = new LinkedHashMap<>();
        int value = all.spec().indexOf("value");
        all.forEach(row -> reading.computeIfAbsent(row.select(KEYS), key -> DoubleStream.builder())
                .add(row.number(value)));
        reading.forEach((key, own) -> values.put(key, own.build().toArray()));
        trained = values.values().iterator().next().length - (window + 1) * HORIZON;
    }

    /** @param window counted back from the last, which is 0 */
    public static void print(Path folder, int window, String model) {
        Table all = DataFile.read(folder, "tourism-hierarchy.csv");
        new TotalsReport(all, window).print(all, window, Model.byId(model));
    }

    private void print(Table all, int window, Model model) {
        Table train = run("series-split", Map.of("splitBy", "LAST_POINTS", "points", (window + 1) * HORIZON), all)
                .table(0);
        PortData port = model.id().equals(Model.AUTO)
                ? run(model.node(), Map.of("horizon", HORIZON, "totals", true), train)
                        .model(2)
                : run(model.node(), model.settings(), train).model(0);
        for (ReconciliationMethod method : ReconciliationMethod.values()) {
            Table forecasts = run("forecast-reconciler", Map.of("horizon", HORIZON, "method", method.name()), port)
                    .table(0);
            Totals totals = Totals.read(forecasts, KEYS);
            if (method == ReconciliationMethod.MINT) {
                List<String> header = new ArrayList<>(List.of("method"));
                header.addAll(errors(forecasts, totals, "forecast").keySet());
                header.addAll(List.of("cover 80", "cover 95", "totals' cover 80", "totals' cover 95"));
                Printout.table(
                        "totals: " + model.id() + ", " + totals.count() + " series, window " + window,
                        header.toArray(String[]::new));
                printRow("unreconciled", errors(forecasts, totals, "unreconciled"), Stream.empty());
            }
            printRow(
                    method.name(),
                    errors(forecasts, totals, "forecast"),
                    Stream.of(false, true).flatMap(only -> Stream.of(80, 95)
                            .map(level -> Printout.fixed(cover(forecasts, totals, level, only), 1))));
        }
    }

    private Result run(String node, Map<String, ?> settings, PortData input) {
        return NodeCall.of(node, settings).execute(host, node, List.of(List.of(input), List.of(), List.of()));
    }

    private static void printRow(String label, Map<String, DoubleSummaryStatistics> errors, Stream<String> covers) {
        Stream<String> means = errors.values().stream().map(level -> Printout.fixed(level.getAverage(), 3));
        Printout.row(
                Stream.concat(Stream.concat(Stream.of(label), means), covers).toArray());
    }

    private double[] series(Totals totals, int series) {
        double[] sum = new double[trained + HORIZON];
        for (int member : totals.members(series)) {
            double[] own = Objects.requireNonNull(values.get(totals.key(member)));
            Arrays.setAll(sum, t -> sum[t] + own[t]);
        }
        return sum;
    }

    private Map<String, DoubleSummaryStatistics> errors(Table forecasts, Totals totals, String column) {
        Map<String, DoubleSummaryStatistics> byLevel = new LinkedHashMap<>();
        int step = forecasts.spec().indexOf("step");
        int forecast = forecasts.spec().indexOf(column);
        forecasts.forEach(row -> {
            int index = totals.find(row.select(KEYS)).orElseThrow();
            double[] series = series(totals, index);
            double error = Math.abs(series[trained - 1 + (int) row.number(step)] - row.number(forecast))
                    / new ErrorScale(series, LAG).upTo(trained).absolute();
            for (String level : List.of("all", totals.level(index))) {
                byLevel.computeIfAbsent(level, unseen -> new DoubleSummaryStatistics())
                        .accept(error);
            }
        });
        return byLevel;
    }

    private double cover(Table forecasts, Totals totals, int level, boolean totalsOnly) {
        DoubleSummaryStatistics inside = new DoubleSummaryStatistics();
        int step = forecasts.spec().indexOf("step");
        int lower = forecasts.spec().indexOf("lower_" + level);
        int upper = forecasts.spec().indexOf("upper_" + level);
        forecasts.forEach(row -> {
            int index = totals.find(row.select(KEYS)).orElseThrow();
            double actual = series(totals, index)[trained - 1 + (int) row.number(step)];
            if (!totalsOnly || totals.isTotal(index)) {
                inside.accept(row.number(lower) <= actual && actual <= row.number(upper) ? 100 : 0);
            }
        });
        return inside.getAverage();
    }
}
