package org.almanac.nodes.internal.workbook;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.evaluate.scoring.ForecastChoice;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.forecast.ForecastColumns;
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
    /** A file has no roles, but where Almanac wrote it, the keys and the time stand before the model. */
    static ForecastLayout layout(TableSpec spec, WorkbookColumns chosen) {
        List<String> names = spec.names();
        int model = Collections.indexOfSubList(
                names, List.of(ForecastColumns.MODEL, ForecastColumns.STEP, ForecastColumns.FORECAST));
        String time = chosen.time();
        KeyColumns keys = chosen.keyColumns();
        if (model > 0
                && Role.TIME.in(spec).isEmpty()
                && time.isEmpty()
                && !names.get(model - 1).equals(ForecastColumns.ORIGIN)) {
            time = names.get(model - 1);
            keys = keys.equals(KeyColumns.GUESSED) ? new KeyColumns(model == 1, names.subList(0, model - 1)) : keys;
        }
        if (spec.find(ForecastColumns.FORECAST)
                .filter(column -> column.type().isNumber())
                .isEmpty()) {
            throw new DataException(
                    "The first input has no column of numbers named \"forecast\"; it has " + String.join(", ", names)
                            + ". Connect the forecasts of Auto Forecast or Forecast Predictor there.");
        }
        return ForecastLayout.resolve(
                spec,
                new ForecastChoice(
                        List.of(ForecastColumns.FORECAST), "", time, keys, chosen.value(), chosen.timeFormat()),
                true);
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
        List<String> names = table.spec().names();
        int statistical = names.indexOf(ForecastColumns.STATISTICAL);
        int forecast = names.indexOf(ForecastColumns.FORECAST);
        int reason = names.indexOf(ForecastColumns.REASON);
        return row -> statistical >= 0
                && (Math.abs(row.number(statistical) - row.number(forecast)) > 0
                        || (reason >= 0 && !row.text(reason).isEmpty()));
    }
}
