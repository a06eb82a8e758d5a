package org.almanac.nodes.internal.forecasts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of a series into runs. Safe for concurrent use. */
final class Runs {
    /** @param repeats how many rows gave way to a later one of the same run, model and time */
    record Sorted(List<Run> runs, boolean severalModels, int repeats) {}

    private final ForecastFields fields;
    private final TimeColumn times;
    private final Optional<TimeColumn> origins;
    private final int model;
    private final int step;
    private final int forecast;
    private final int statistical;
    private final int reason;
    private final int lower;
    private final int upper;

    Runs(Table table, ForecastFields fields) {
        this.fields = fields;
        String format = fields.source().timeFormat().strip();
        times = TimeColumn.read(table, fields.spec().indexOf(fields.time().name()), format);
        // The steps tell the runs apart as well, so an origin that a spreadsheet has made ambiguous stops nothing.
        Optional<Outcome<TimeColumn>> read = fields.layout()
                .origin()
                .map(column ->
                        Outcome.of(() -> TimeColumn.read(table, fields.spec().indexOf(column.name()), format)));
        step = fields.position(fields.layout().step());
        if (step < 0 && read.isPresent() && read.get().value().isEmpty()) {
            throw new DataException(read.get().problem());
        }
        origins = read.flatMap(Outcome::value)
                .filter(column -> (column.spelling() == Spelling.INDEX) == (times.spelling() == Spelling.INDEX));
        model = fields.position(fields.layout().model());
        forecast = fields.spec().indexOf(fields.forecast().name());
        statistical = fields.position(fields.statistical());
        reason = fields.position(fields.reason());
        lower = fields.position(fields.widest().map(ForecastLayout.Interval::lower));
        upper = fields.position(fields.widest().map(ForecastLayout.Interval::upper));
    }

    Spelling spelling() {
        return times.spelling();
    }

    /** Null for a row that holds no forecast. */
    @Nullable
    Moment time(Row row) {
        if (!Double.isFinite(row.number(forecast))) {
            return null;
        }
        Moment time = times.moment(row);
        if (time == null) {
            throw new DataException(
                    "The forecast " + Words.number(row.number(forecast)) + " has no time in the column \""
                            + fields.time().name() + "\". Fill it in, or filter that row out.");
        }
        return time;
    }

    @Nullable
    Moment origin(Row row) {
        return origins.isPresent() ? origins.get().moment(row) : null;
    }

    /** 0 where there is none. */
    int step(Row row) {
        return step >= 0 && row.get(step) instanceof Number number ? number.intValue() : 0;
    }

    String model(Row row) {
        return model < 0 ? "" : row.text(model);
    }

    /** Oldest first. Where several models forecast from one origin, the chosen or else the first one is taken. */
    Sorted sort(List<Row> rows, PeriodGrid grid) {
        List<Point> points = new ArrayList<>();
        for (int position = 0; position < rows.size(); position++) {
            Moment time = time(rows.get(position));
            if (time != null) {
                points.add(point(rows.get(position), position, grid.of(time)));
            }
        }
        ToLongFunction<Point> runOf = runOf(points);
        Map<Long, Map<String, SortedMap<Period, Point>>> byRun = new TreeMap<>();
        int repeats = 0;
        for (Point point : points) {
            Point replaced = byRun.computeIfAbsent(runOf.applyAsLong(point), unseen -> new LinkedHashMap<>())
                    .computeIfAbsent(model(point.row()), unseen -> new TreeMap<>())
                    .put(point.period(), point);
            if (replaced != null && point.step() == 0 && origin(point.row()) == null) {
                throw new DataException(
                        "A series has more than one forecast for "
                                + point.period().text()
                                + ". Choose the \"Key columns\" that tell the series apart. If these are forecasts of different months, keep their step or origin column.");
            }
            repeats += replaced == null || replaced.forecast() == point.forecast() ? 0 : 1;
        }
        String chosen = fields.source().model().strip();
        List<Run> runs = new ArrayList<>();
        byRun.values().forEach(byModel -> byModel.entrySet().stream()
                .filter(entry -> chosen.isEmpty() || entry.getKey().equalsIgnoreCase(chosen))
                .findFirst()
                .ifPresent(entry -> runs.add(
                        new Run(entry.getKey(), numbered(entry.getValue().values())))));
        return new Sorted(
                runs, chosen.isEmpty() && byRun.values().stream().anyMatch(byModel -> byModel.size() > 1), repeats);
    }

    /** Without origins, a run shows in its steps: they rise by one from each of the series' times to the next. */
    private ToLongFunction<Point> runOf(List<Point> points) {
        if (points.stream().allMatch(point -> origin(point.row()) != null)) {
            return point -> Objects.requireNonNull(origin(point.row())).instant();
        }
        long[] times = points.stream()
                .mapToLong(point -> point.period().label().instant())
                .sorted()
                .distinct()
                .toArray();
        boolean repeated = times.length < points.size();
        boolean restarts = points.stream().filter(point -> point.step() == 1).count() > 1;
        // Rows that were filtered out leave holes in a run, which must not split it.
        return point -> point.step() == 0 || !(repeated || restarts)
                ? Long.MIN_VALUE
                : (long) Arrays.binarySearch(times, point.period().label().instant()) - point.step();
    }

    private Point point(Row row, int position, Period period) {
        double value = row.number(forecast);
        double before = number(row, statistical);
        return new Point(
                period,
                step(row),
                value,
                Double.isFinite(before) ? before : value,
                number(row, lower),
                number(row, upper),
                reason < 0 ? "" : row.text(reason),
                row,
                position);
    }

    private static double number(Row row, int position) {
        return position < 0 ? Double.NaN : row.number(position);
    }

    private static List<Point> numbered(Collection<Point> sorted) {
        List<Point> points = new ArrayList<>();
        for (Point point : sorted) {
            points.add(
                    point.step() > 0
                            ? point
                            : new Point(
                                    point.period(),
                                    points.size() + 1,
                                    point.forecast(),
                                    point.statistical(),
                                    point.lower(),
                                    point.upper(),
                                    point.reason(),
                                    point.row(),
                                    point.position()));
        }
        return points;
    }
}
