package org.almanac.nodes.evaluate.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.TimeColumn;
import org.jspecify.annotations.Nullable;

/** The forecasts of a table by series, joined to their actual values. Kept off the heap; safe for concurrent reading. */
public final class ForecastPoints {
    private static final int TIME = 0;
    private static final int ORIGIN = 1;
    private static final int MODEL = 2;
    private static final int STEP = 3;
    private static final int ACTUAL = 4;
    private static final int FIRST_FORECAST = 5;

    private final ForecastLayout layout;
    private final RowGroups groups;
    private final Optional<KnownValues> actuals;
    private final Totals totals;

    private ForecastPoints(ForecastLayout layout, RowGroups groups, Optional<KnownValues> actuals, Totals totals) {
        this.totals = totals;
        this.layout = layout;
        this.groups = groups;
        this.actuals = actuals;
    }

    public static ForecastPoints read(
            Table table, ForecastLayout layout, Optional<Table> actualsTable, Execution execution) {
        if (table.rowCount() == 0) {
            throw new DataException(
                    "The table of forecasts has no rows. Look at the status output of the node before.");
        }
        TableSpec spec = table.spec();
        String format = layout.choice().timeFormat().strip();
        Optional<TimeColumn> times =
                layout.time().map(column -> TimeColumn.read(table, spec.indexOf(column.name()), format));
        Optional<TimeColumn> origins =
                layout.origin().map(column -> TimeColumn.read(table, spec.indexOf(column.name()), format));
        List<Optional<Column>> copied = new ArrayList<>(List.of(layout.model(), layout.step(), layout.actual()));
        layout.forecasts().forEach(column -> copied.add(Optional.of(column)));
        layout.intervals()
                .forEach(interval ->
                        copied.addAll(List.of(Optional.of(interval.lower()), Optional.of(interval.upper()))));
        int[] positions = copied.stream()
                .mapToInt(column ->
                        column.map(found -> spec.indexOf(found.name())).orElse(-1))
                .toArray();
        int[] keys =
                layout.keys().stream().mapToInt(key -> spec.indexOf(key.name())).toArray();
        RowGroups groups = RowGroups.read(
                table,
                keys,
                row -> {
                    @Nullable Object[] cells = new Object[MODEL + positions.length];
                    cells[TIME] = times.isPresent() ? times.get().value(row) : null;
                    cells[ORIGIN] = origins.isPresent() ? origins.get().value(row) : null;
                    for (int i = 0; i < positions.length; i++) {
                        cells[MODEL + i] = positions[i] < 0 ? null : row.get(positions[i]);
                    }
                    return Row.of(cells);
                },
                execution);
        return new ForecastPoints(
                layout,
                groups,
                actualsTable
                        .filter(other -> layout.actual().isEmpty())
                        .map(other -> readActuals(other, layout, execution)),
                TotalColumns.levelIn(spec).isPresent()
                        ? Totals.read(table, keys)
                        : Totals.none(IntStream.range(0, groups.count())
                                .mapToObj(groups::key)
                                .toList()));
    }

    private static KnownValues readActuals(Table table, ForecastLayout layout, Execution execution) {
        SeriesLayout series = layout.seriesIn(table.spec());
        KnownValues.Columns columns = KnownValues.Columns.find(
                table.spec(), "actual values", series.keys(), series.time(), List.of(series.value()));
        return KnownValues.read(table, columns.withTimeFormat(series.timeFormat()), execution);
    }

    public int count() {
        return groups.count();
    }

    /** Numbered as the series are here. */
    @Internal
    public Totals totals() {
        return totals;
    }

    public Row key(int index) {
        return groups.key(index);
    }

    public String label(int index) {
        return SeriesTable.label(key(index), "Forecasts");
    }

    /** The forecasts of one series that have an actual value, by model in order of first appearance. Never empty. */
    public Map<String, List<ForecastPoint>> get(int index) {
        Map<Long, Double> joined = actuals.map(table -> totals.isTotal(index) && !table.has(key(index))
                        ? summed(table, index)
                        : byTime(table.of(key(index))))
                .orElse(Map.of());
        Map<String, List<ForecastPoint>> byModel = new LinkedHashMap<>();
        List<Row> rows = groups.rows(index);
        int models = layout.forecasts().size();
        for (int position = 0; position < rows.size(); position++) {
            Row row = rows.get(position);
            Object time = layout.time().isPresent() ? row.get(TIME) : Long.valueOf(position);
            if (time == null) {
                throw new DataException("A forecast has no time. Fill it in, or filter that row out.");
            }
            double actual = actuals.isPresent()
                    ? joined.getOrDefault(ForecastPoint.order(time), Double.NaN)
                    : row.number(ACTUAL);
            double[] bounds = new double[2 * layout.intervals().size()];
            for (int i = 0; i < bounds.length; i++) {
                bounds[i] = row.number(FIRST_FORECAST + models + i);
            }
            int step = row.get(STEP) instanceof Number number ? number.intValue() : ForecastPoint.NO_STEP;
            for (int column = 0; column < models; column++) {
                double forecast = row.number(FIRST_FORECAST + column);
                if (Double.isFinite(actual - forecast)) {
                    String model = modelName(row, column);
                    byModel.computeIfAbsent(model, name -> new ArrayList<>())
                            .add(new ForecastPoint(model, time, step, row.get(ORIGIN), forecast, actual, bounds));
                }
            }
        }
        if (byModel.isEmpty()) {
            throw new DataException(
                    "None of its forecasts has an actual value. Check that the actual values have the same"
                            + " keys and cover the times that were forecast.");
        }
        byModel.values().forEach(ForecastPoints::refuseRepeats);
        return byModel;
    }

    /** A total has an actual value only where each member has one, or was forecast as zero. */
    private Map<Long, Double> summed(KnownValues table, int total) {
        Map<Long, Double> sums = new HashMap<>();
        for (int member : totals.members(total)) {
            Cancellation.check();
            Map<Long, Double> own = byTime(table.of(key(member)));
            own.forEach((time, value) -> sums.merge(time, value, Double::sum));
            for (Row row : groups.rows(member)) {
                Object time = row.get(TIME);
                if (time != null && row.number(FIRST_FORECAST) != 0 && !own.containsKey(ForecastPoint.order(time))) {
                    sums.put(ForecastPoint.order(time), Double.NaN);
                }
            }
        }
        return sums;
    }

    private String modelName(Row row, int column) {
        String columnName = layout.forecasts().get(column).name();
        if (layout.model().isEmpty()) {
            return columnName;
        }
        return layout.forecasts().size() == 1 ? row.text(MODEL) : row.text(MODEL) + " " + columnName;
    }

    private static Map<Long, Double> byTime(List<KnownValues.Entry> entries) {
        Map<Long, Double> values = new HashMap<>();
        for (KnownValues.Entry entry : entries) {
            if (values.put(ForecastPoint.order(entry.time()), entry.filled() ? Double.NaN : entry.numbers()[0])
                    != null) {
                throw new DataException(
                        "The time " + entry.time() + " occurs more than once among the actual values."
                                + " Choose the key columns that tell the series apart, or merge such rows with Series Builder.");
            }
        }
        return values;
    }

    private static void refuseRepeats(List<ForecastPoint> points) {
        Set<ForecastPoint.Target> seen = new HashSet<>();
        for (ForecastPoint point : points) {
            if (!seen.add(point.target())) {
                throw new DataException(
                        "\"" + point.model() + "\" forecasts " + point.time() + " more than once. Give each"
                                + " Learner a model name of its own, or choose the key columns that tell the series apart.");
            }
        }
    }

    /** Only the targets that every model has forecast. */
    public static Map<String, List<ForecastPoint>> common(Map<String, List<ForecastPoint>> byModel) {
        Map<ForecastPoint.Target, Integer> counts = new HashMap<>();
        byModel.values().forEach(points -> points.forEach(point -> counts.merge(point.target(), 1, Integer::sum)));
        if (!counts.containsValue(byModel.size())) {
            throw new DataException("No time was forecast by all of " + String.join(", ", byModel.keySet())
                    + ". Compare forecasts of the same times.");
        }
        Map<String, List<ForecastPoint>> common = new LinkedHashMap<>();
        byModel.forEach((model, points) -> common.put(
                model,
                points.stream()
                        .filter(point -> counts.getOrDefault(point.target(), 0) == byModel.size())
                        .toList()));
        return common;
    }
}
