package org.almanac.nodes.internal.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.Cancellation;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** The rows and columns of larger tables that a reader of the plan needs, under headings in plain words. */
final class Extracts {
    private static final String WAPE = "wape";

    /** Pairs of a column and its heading. */
    private static final List<String> OVERRIDES = List.of(
            ForecastColumns.STATISTICAL, "statistical forecast",
            ForecastColumns.FORECAST, "final forecast",
            ForecastColumns.ADJUSTMENT, "adjustment",
            ForecastColumns.REASON, "reason");

    private static final List<String> ACCURACY = List.of(
            "grade",
            "grade",
            WAPE,
            "error (WAPE, %)",
            "bias",
            "bias (%)",
            "backtest_mae",
            "mean absolute error",
            "mae",
            "mean absolute error",
            "yardstick",
            "compared with",
            "gain_over_yardstick",
            "error saved (%)",
            "mase",
            "MASE",
            "points",
            "periods scored",
            "form",
            "method");

    private Extracts() {}

    /** Empty if nothing is overridden. */
    static Optional<TableSheet> overrides(Forecasts forecasts) {
        List<String> names = new ArrayList<>(
                seriesColumns(forecasts.spec(), forecasts.layout().keySpec().names()));
        names.removeIf(name -> name.equals(ForecastColumns.MODEL) && !varies(forecasts, name));
        names.add(forecasts.timeName());
        Table table = extract(forecasts, names, OVERRIDES, forecasts.overridden());
        return Optional.of(new TableSheet("Overrides", table)).filter(sheet -> table.rowCount() > 0);
    }

    /** From the first of the tables that has measured errors. */
    static Optional<TableSheet> accuracy(List<Table> tables, List<String> keys) {
        return tables.stream()
                .filter(table -> table.spec().find(WAPE).isPresent())
                .findFirst()
                .map(table -> {
                    List<String> names = new ArrayList<>(seriesColumns(table.spec(), keys));
                    names.removeIf(name -> name.equals(ForecastColumns.MODEL) && !varies(table, name));
                    return new TableSheet("Accuracy", extract(table, names, ACCURACY, row -> true));
                });
    }

    /** First what concerns the whole workbook, then the series that failed or need attention. */
    static TableSheet warnings(List<String> general, Optional<Table> summary) {
        TableWriter rows = SpooledTable.writer(TableSpec.of(Column.text("series"), Column.text("warning")));
        general.forEach(message -> rows.add(Row.of("All", message)));
        summary.ifPresent(table -> addSeries(table, rows));
        Table table = rows.finish();
        if (table.rowCount() == 0) {
            return warnings(
                    List.of(
                            summary.isPresent()
                                    ? "No warnings."
                                    : "None about the workbook. The warnings of each series are in the summary, which was not connected."),
                    Optional.empty());
        }
        return new TableSheet("Warnings", table);
    }

    private static void addSeries(Table summary, TableWriter rows) {
        List<String> names = summary.spec().names();
        int status = names.indexOf(Outcome.STATUS.name());
        int message = names.indexOf(Outcome.MESSAGE.name());
        int attention = names.indexOf("needs_attention");
        if (status < 0 || message < 0) {
            return;
        }
        int model = names.indexOf(ForecastColumns.MODEL);
        int[] label = IntStream.range(
                        0,
                        model >= 0 && model < status
                                ? model + (varies(summary, ForecastColumns.MODEL) ? 1 : 0)
                                : status)
                .toArray();
        summary.forEach(row -> {
            boolean failed = row.text(status).equals(Outcome.FAILED);
            boolean flagged = (attention >= 0 && row.get(attention) != null)
                    ? row.text(attention).matches("(?i)true|1")
                    : !row.text(message).isEmpty();
            if (failed || flagged) {
                rows.add(Row.of(
                        SeriesTable.label(row.select(label), "All"), (failed ? "Failed. " : "") + row.text(message)));
            }
        });
    }

    private static List<String> seriesColumns(TableSpec spec, List<String> keys) {
        return Stream.concat(keys.stream(), Stream.of(TotalColumns.LEVEL, ForecastColumns.MODEL))
                .distinct()
                .filter(spec.names()::contains)
                .toList();
    }

    private static boolean varies(Table table, String column) {
        int position = table.spec().indexOf(column);
        Set<String> seen = new HashSet<>();
        try (RowCursor rows = table.rows()) {
            while (rows.hasNext() && seen.size() < 2) {
                seen.add(rows.next().text(position));
            }
        }
        return seen.size() > 1;
    }

    private static Table extract(Table table, List<String> kept, List<String> renamed, Predicate<Row> wanted) {
        TableSpec spec = table.spec();
        List<String> sources = new ArrayList<>(kept);
        List<Column> headed = new ArrayList<>();
        for (int i = 0; i < renamed.size(); i += 2) {
            if (spec.names().contains(renamed.get(i)) && !kept.contains(renamed.get(i))) {
                sources.add(renamed.get(i));
                headed.add(spec.column(spec.indexOf(renamed.get(i))).withName(renamed.get(i + 1)));
            }
        }
        int[] positions = sources.stream().mapToInt(spec::indexOf).toArray();
        TableWriter rows = SpooledTable.writer(new TableSpec(kept.stream()
                        .map(name -> spec.column(spec.indexOf(name)))
                        .toList())
                .plus(headed));
        table.forEach(row -> {
            Cancellation.check();
            if (wanted.test(row)) {
                rows.add(row.select(positions));
            }
        });
        return rows.finish();
    }
}
