package org.almanac.nodes.internal.workbook;

import java.util.List;
import java.util.function.Predicate;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.evaluate.scoring.ForecastChoice;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.ForecastSource;
import org.almanac.nodes.series.KeyColumns;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.TimeColumn;

/** A table of forecasts, with the roles of its keys and time marked. */
record Forecasts(Table table, ForecastLayout layout) implements Table {
    static ForecastLayout layout(TableSpec spec, WorkbookColumns chosen) {
        if (spec.find(ForecastColumns.FORECAST)
                .filter(column -> column.type().isNumber())
                .isEmpty()) {
            throw new DataException("The first input has no column of numbers named \"forecast\"; it has "
                    + String.join(", ", spec.names())
                    + ". Connect the forecasts of Auto Forecast or Forecast Predictor there.");
        }
        ForecastFields fields = ForecastFields.of(
                spec, new ForecastSource(ForecastColumns.FORECAST, chosen.time(), chosen.keys(), "", ""));
        ForecastLayout found = fields.layout();
        ForecastChoice history =
                new ForecastChoice(List.of(), "", "", KeyColumns.GUESSED, chosen.value(), chosen.timeFormat());
        return new ForecastLayout(
                history,
                fields.keys(),
                found.time(),
                found.model(),
                found.step(),
                found.origin(),
                found.actual(),
                found.forecasts(),
                found.intervals());
    }

    static Forecasts of(Table table, WorkbookColumns chosen) {
        return new Forecasts(table, layout(table.spec(), chosen));
    }

    @Override
    public TableSpec spec() {
        List<String> keys = layout.keySpec().names();
        return new TableSpec(table.spec().columns().stream()
                .map(column -> keys.contains(column.name())
                        ? Role.KEY.mark(column)
                        : column.name().equals(timeName()) ? Role.TIME.mark(column) : column)
                .toList());
    }

    @Override
    public long rowCount() {
        return table.rowCount();
    }

    @Override
    public RowCursor rows() {
        return table.rows();
    }

    String timeName() {
        return layout.time().orElseThrow().name();
    }

    int[] keyPositions() {
        return layout.keySpec().names().stream().mapToInt(table.spec()::indexOf).toArray();
    }

    TimeColumn times(Execution execution) {
        return TimeColumn.read(new WatchedTable(table, execution), table.spec().indexOf(timeName()), "");
    }

    /** Which rows Forecast Override has changed. */
    Predicate<Row> overridden() {
        TableSpec spec = table.spec();
        if (ForecastColumns.statisticalIn(spec).isEmpty()) {
            return row -> false;
        }
        int adjustment = spec.indexOf(ForecastColumns.ADJUSTMENT);
        int reason = spec.names().indexOf(ForecastColumns.REASON);
        return row -> Math.abs(row.number(adjustment)) > 0
                || (reason >= 0 && !row.text(reason).isEmpty());
    }
}
