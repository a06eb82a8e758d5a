package org.almanac.cli.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.cli.host.Tables;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.series.KeyIndex;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.jspecify.annotations.Nullable;

/**
 * A row for each series and model: the Learner's summary, failed wherever Series Builder dropped the series or the
 * Predictor gave up on it.
 */
final class ModelTable {
    /** In the tables of all three nodes, the keys come first. */
    private final int[] keys;

    private final Map<Row, String> unbuilt;
    private final List<Table> parts = new ArrayList<>();
    private long forecastCount;
    private String firstProblem = "";

    /** Refuses a table of which Series Builder kept nothing. */
    ModelTable(Table builderReport) {
        keys = IntStream.range(0, builderReport.spec().indexOf(Outcome.STATUS.name()))
                .toArray();
        unbuilt = problems(builderReport);
        if (unbuilt.size() == builderReport.rowCount()) {
            throw nothingForecast(unbuilt.values().stream().findFirst().orElse(""));
        }
    }

    void add(String model, Table summary, Table predictorStatus) {
        boolean totals = TotalColumns.levelIn(predictorStatus.spec()).isPresent();
        TableSpec spec = totals && TotalColumns.levelIn(summary.spec()).isEmpty()
                ? TotalColumns.extend(summary.spec())
                : summary.spec();
        Map<Row, String> unforecast = new HashMap<>();
        problems(predictorStatus).forEach((key, problem) -> unforecast.put(KeyIndex.spelled(key), problem));
        Set<Row> dropped = unbuilt.keySet().stream().map(KeyIndex::spelled).collect(Collectors.toSet());
        TableWriter rows = SpooledTable.writer(spec);
        Set<Row> fitted = new HashSet<>(dropped);
        summary.forEach(row -> {
            Row key = KeyIndex.spelled(row.select(keys));
            fitted.add(key);
            if (dropped.contains(key)) {
                return;
            }
            String problem = unforecast.get(key);
            forecastCount += problem == null ? 1 : 0;
            Row own = widened(row, spec, totals);
            rows.add(problem == null ? own : failed(own, spec, problem));
        });
        unbuilt.forEach((key, problem) -> rows.add(failed(widened(key.plus(model), spec, totals), spec, problem)));
        predictorStatus.forEach(row -> {
            if (!fitted.contains(KeyIndex.spelled(row.select(keys)))) {
                rows.add(newProduct(row, predictorStatus.spec(), spec));
            }
        });
        parts.add(rows.finish());
    }

    /** With a cell for each column. Beside totals, keys are text and a row without a level is a bottom series. */
    private Row widened(Row row, TableSpec spec, boolean totals) {
        @Nullable Object[] cells = Arrays.copyOf(row.cells().toArray(), spec.size());
        if (totals && row.size() < spec.size()) {
            System.arraycopy(KeyIndex.spelled(row.select(keys)).cells().toArray(), 0, cells, 0, keys.length);
            cells[cells.length - 1] = TotalColumns.level(spec.names().subList(0, keys.length));
        }
        return Row.of(cells);
    }

    /** Only the Predictor knows a key that first occurs in the future table, and only the Reconciler a total. */
    private static Row newProduct(Row status, TableSpec statusSpec, TableSpec spec) {
        @Nullable Object[] cells = new Object[spec.size()];
        for (int i = 0; i < status.size(); i++) {
            cells[spec.indexOf(statusSpec.column(i).name())] = status.get(i);
        }
        return Row.of(cells);
    }

    /** Refuses a run in which nothing at all was forecast. */
    Table finish() {
        if (forecastCount == 0) {
            throw nothingForecast(firstProblem);
        }
        return Tables.concatenate(parts, false);
    }

    private static DataException nothingForecast(String problem) {
        return new DataException("No series could be forecast. " + problem);
    }

    private Row failed(Row row, TableSpec spec, String problem) {
        firstProblem = firstProblem.isEmpty() ? problem : firstProblem;
        @Nullable Object[] cells = row.cells().toArray();
        cells[spec.indexOf(Outcome.STATUS.name())] = Outcome.FAILED;
        cells[spec.indexOf(Outcome.MESSAGE.name())] = problem;
        return Row.of(cells);
    }

    private Map<Row, String> problems(Table statuses) {
        int status = statuses.spec().indexOf(Outcome.STATUS.name());
        int message = statuses.spec().indexOf(Outcome.MESSAGE.name());
        Map<Row, String> problems = new LinkedHashMap<>();
        statuses.forEach(row -> {
            if (!row.text(status).equals(Outcome.OK)) {
                problems.put(row.select(keys), row.text(message));
            }
        });
        return problems;
    }
}
