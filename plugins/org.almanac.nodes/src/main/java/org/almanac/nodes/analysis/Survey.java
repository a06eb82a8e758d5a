package org.almanac.nodes.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Page;

/** A pass over all series that fills the output tables and the view from each series' {@link Report}. */
public final class Survey {
    private static final int MOST_HEADLINES = 12;
    private static final List<Column> STATUS_COLUMNS = List.of(Outcome.STATUS, Outcome.MESSAGE);

    private final List<TableWriter> writers;
    private final Execution execution;
    private final Page page;
    private final SeriesPass<Report> pass;
    private final Map<String, Integer> headlines = new LinkedHashMap<>();
    private int notTestable;

    /** The outputs start with the key columns. A failed series gets a row in those that end with status and message. */
    public Survey(String title, List<PortSpec> outputs, Execution execution) {
        List<TableSpec> specs = outputs.stream().map(TableSpec.class::cast).toList();
        writers = specs.stream().map(execution::newTable).toList();
        this.execution = execution;
        page = new Page(title);
        pass = new SeriesPass<>(execution, this::collect)
                .failuresOn(page)
                .onFailure((series, problem) -> count("Failed"));
        for (int port = 0; port < specs.size(); port++) {
            TableSpec spec = specs.get(port);
            if (spec.size() >= 2
                    && spec.columns().subList(spec.size() - 2, spec.size()).equals(STATUS_COLUMNS)) {
                pass.failedRowsTo(writers.get(port), spec);
            }
        }
    }

    /** A column for times of the series, which later nodes do not take for its time column. */
    public static Column dateColumn(String name, SeriesLayout layout) {
        return ForecastColumns.origin(layout.time()).withName(name);
    }

    /** The participle completes the warning "2 of 15 series could not be …". */
    public Result over(SeriesTable table, String activity, String participle, Function<KeyedSeries, Report> examine) {
        pass.over(table, activity, examine);
        return finish(participle);
    }

    /** For series that come from elsewhere than a series table. {@link #finish} follows. */
    @Internal
    public SeriesPass<Report> pass() {
        return pass;
    }

    public void add(Row key, String label, Outcome<Report> outcome) {
        pass.add(new Attempt<>(key, label, outcome));
    }

    private void collect(SeriesPass.Series series, Report report) {
        count(report.headline());
        for (int port = 0; port < writers.size(); port++) {
            for (Row row : report.rows().get(port)) {
                writers.get(port).add(series.key().concat(row));
            }
        }
        notTestable += report.isNotTestable() ? 1 : 0;
        page.series(series.label(), report.headline(), report.needsAttention(), report.blocks());
    }

    private void count(String headline) {
        headlines.merge(headline, 1, Integer::sum);
    }

    public Result finish(String participle) {
        int total = pass.count();
        pass.warn(participle);
        if (notTestable > 0) {
            execution.warn(notTestable + " of " + total + " series were not testable; the table says why.");
        }
        if (total > 1) {
            page.overview(tally(total));
        }
        return Result.of(writers.stream().map(TableWriter::finish).toArray(PortData[]::new))
                .withView(page);
    }

    private Grid tally(int total) {
        Grid grid = new Grid("What was found", "Finding", "Series");
        List<Map.Entry<String, Integer>> commonest = headlines.entrySet().stream()
                .sorted(Comparator.comparing(entry -> -entry.getValue()))
                .limit(MOST_HEADLINES)
                .toList();
        commonest.forEach(entry -> grid.row(entry.getKey(), entry.getValue()));
        int rest = total - commonest.stream().mapToInt(Map.Entry::getValue).sum();
        return rest > 0 ? grid.row("Other", rest) : grid;
    }
}
