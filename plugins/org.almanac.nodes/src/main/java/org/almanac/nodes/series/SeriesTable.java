package org.almanac.nodes.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.almanac.core.gaps.GapFilling;
import org.almanac.core.internal.Internal;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.internal.calendar.TableCalendar;
import org.almanac.nodes.internal.parts.SurveyedPart;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.NumberColumn;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.ClosedTimes;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spacing;
import org.almanac.nodes.time.TimeAxis;

/** The series of a long table, in order of first appearance, kept off the heap. Safe for concurrent reading. */
public final class SeriesTable {
    /** How many times its stored size a series takes with the calendar's columns, roughly. */
    private static final int CALENDAR_GROWTH = 10;

    /** The series that stay in memory between passes take at most this many bytes, and this share of the heap. */
    private static final long MOST_KEPT_BYTES = 64_000_000;

    private static final int HEAP_PER_KEPT_BYTE = 16;

    private final SeriesLayout layout;
    private final ObservationTable observations;
    private final Frequency frequency;
    private final ClosedTimes closedTimes;
    private final List<RegressorColumn> regressorColumns;
    private final Optional<Column> filledColumn;
    private final Optional<TableCalendar> calendar;
    private final int keptCount;
    private final Map<Integer, KeyedSeries> kept = new ConcurrentHashMap<>();

    private SeriesTable(
            SeriesLayout layout,
            ObservationTable observations,
            Frequency frequency,
            ClosedTimes closedTimes,
            Optional<Column> filledColumn,
            Optional<TableCalendar> calendar,
            int keptCount) {
        this.layout = layout;
        this.observations = observations;
        this.frequency = frequency;
        this.closedTimes = closedTimes;
        this.regressorColumns =
                layout.regressors().stream().map(RegressorColumn::new).toList();
        this.filledColumn = filledColumn;
        this.calendar = calendar;
        this.keptCount = keptCount;
    }

    /** Rows may come in any order. Faults of the whole table are thrown here, those of one series by {@link #get}. */
    public static SeriesTable read(Table rows, SeriesLayout layout, Execution execution) {
        if (layout.regressors().size() > Limits.MAX_REGRESSORS) {
            throw new DataException(layout.regressors().size() + " regressors are chosen; the limit is "
                    + Limits.MAX_REGRESSORS + ". Choose those that matter.");
        }
        TableSpec spec = rows.spec();
        Table table = SurveyedPart.of(
                rows,
                spec.indexOf(layout.time().name()),
                Stream.concat(Stream.of(layout.value()), layout.regressors().stream())
                        .mapToInt(column -> spec.indexOf(column.name())),
                execution.pooling());
        Optional<Column> filled = FilledColumn.in(spec);
        Table watched = new WatchedTable(table, execution);
        List<ToDoubleFunction<Row>> numbers = new ArrayList<>();
        numbers.add(NumberColumn.read(watched, spec.indexOf(layout.value().name()))::value);
        for (Column column : layout.regressors()) {
            numbers.add(new RegressorColumn(column).reader(watched, spec.indexOf(column.name()), Optional.empty()));
        }
        filled.ifPresent(column -> numbers.add(NumberColumn.read(watched, spec.indexOf(column.name()))::value));
        ObservationTable observations = ObservationTable.read(table, layout, numbers, execution);
        observations.untimedRows().ifPresent(untimed -> {
            throw new DataException(untimed + " Fill it in, or use Series Builder, which leaves such rows out.");
        });
        Spacing spacing = observations.spacing(execution);
        return new SeriesTable(
                layout,
                observations,
                observations.frequency(spacing),
                spacing.closedTimes(),
                filled,
                Optional.empty(),
                0);
    }

    /** The same series, with the columns of the layout's calendar among their regressors if it has one. */
    @Internal
    public SeriesTable withCalendar(Execution execution) {
        if (!CalendarProperties.areOn(layout.time())) {
            return this;
        }
        TableCalendar own = new TableCalendar(layout.time(), layout.keySpec().names());
        own.warning().ifPresent(execution::warn);
        if (wholeCount() > 0) {
            own.warningOfUnseen(observations.first(), observations.last(), frequency)
                    .ifPresent(execution::warn);
        }
        return new SeriesTable(layout, observations, frequency, closedTimes, filledColumn, Optional.of(own), 0);
    }

    /** The same series, of which as many of the first as take little memory are built only once. */
    @Internal
    public SeriesTable forManyPasses() {
        long room = Math.min(MOST_KEPT_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_KEPT_BYTE);
        int fitting = 0;
        for (; fitting < count() && byteCount(fitting) <= room; fitting++) {
            room -= byteCount(fitting);
        }
        return new SeriesTable(layout, observations, frequency, closedTimes, filledColumn, calendar, fitting);
    }

    /** The key's cells, or the name of the value column where there are no keys. */
    public static String label(Row key, SeriesLayout layout) {
        return label(key, layout.value().name());
    }

    public static String label(Row key, String withoutKeys) {
        StringJoiner label = new StringJoiner(" / ").setEmptyValue(withoutKeys);
        for (int i = 0; i < key.size(); i++) {
            label.add(key.get(i) == null ? "(missing)" : key.text(i));
        }
        return label.toString();
    }

    public SeriesLayout layout() {
        return layout;
    }

    public Frequency frequency() {
        return frequency;
    }

    /** Reads the times of the rows that this table was made from. */
    public TimeColumn time() {
        return observations.time();
    }

    public int count() {
        return observations.keys().count();
    }

    /** How many series there are in all parts of the table. */
    @Internal
    public long wholeCount() {
        return observations.wholeCount();
    }

    public Row key(int index) {
        return observations.keys().key(index);
    }

    public String label(int index) {
        return label(key(index), layout);
    }

    /** The stored size of a series, by which {@code Parallel} judges how many fit into memory. */
    public long byteCount(int index) {
        return observations.byteCount(index) * (calendar.isPresent() ? CALENDAR_GROWTH : 1);
    }

    /** Keys match whatever their types, so 7, 7L and "7" are the same. */
    public OptionalInt find(Row key) {
        return observations.keys().find(key);
    }

    /** Throws a {@link DataException} if this one series cannot be used. */
    public KeyedSeries get(int index) {
        return index < keptCount ? kept.computeIfAbsent(index, this::build) : build(index);
    }

    private KeyedSeries build(int index) {
        Observations rows = observations.get(index);
        TimeAxis grid = TimeAxis.through(
                rows.times(), frequency, observations.spelling(), layout.time().type());
        int[] onGrid = points(rows, grid);
        TimeAxis axis = closedTimes.leftOutOf(grid, rows.times());
        int[] points = axis.equals(grid) ? onGrid : points(rows, axis);
        int regressors = layout.regressors().size();
        long length = points[points.length - 1] + 1L;
        List<String> terms = regressorColumns.stream()
                .flatMap(column -> column.terms().stream())
                .toList();
        if (length * terms.size() > Limits.MAX_REGRESSOR_VALUES) {
            throw new DataException("The series has " + length + " points for each of " + terms.size()
                    + " regressors; the limit is " + Limits.MAX_REGRESSOR_VALUES
                    + " values. Use fewer regressors, or the recent part of the series.");
        }
        List<double[]> columns =
                rows.columns().stream().map(column -> spread(column, points)).toList();
        for (int i = 0; i <= regressors; i++) {
            refuseInfinity(
                    columns.get(i),
                    i == 0 ? layout.value() : layout.regressors().get(i - 1),
                    axis);
        }
        List<double[]> termValues = new ArrayList<>();
        for (int i = 0; i < regressors; i++) {
            termValues.addAll(regressorColumns.get(i).terms(columns.get(i + 1)));
        }
        TimeSeries series = TimeSeries.of(columns.get(0))
                .withPeriods(axis.frequency().periodsOr(layout.periods()))
                .withRegressors(Regressors.of(terms, termValues));
        BitSet filled = new BitSet();
        for (int t = 0; columns.size() > regressors + 1 && t < series.length(); t++) {
            filled.set(t, columns.get(regressors + 1)[t] == 1);
        }
        boolean zeros = filled.stream().allMatch(t -> series.value(t) == 0);
        GapFilling filling = filledColumn
                .map(column -> FilledColumn.filling(column, zeros))
                .orElse(GapFilling.of(GapFilling.Method.NONE));
        long commonStart = Math.floorDiv(grid.start(), frequency.stride()) + onGrid[onGrid.length - 1] + 1 - length;
        KeyedSeries plain = new KeyedSeries(key(index), label(index), axis, commonStart, series, filled, filling);
        return calendar.flatMap(own -> own.of(key(index), axis, series.length()))
                .map(plain::with)
                .orElse(plain);
    }

    private static int[] points(Observations rows, TimeAxis axis) {
        List<Moment> times = rows.times();
        rows.checkedLength(axis.nearest(times.get(times.size() - 1)) + 1, axis);
        int[] points = new int[times.size()];
        for (int row = 0; row < points.length; row++) {
            Moment time = times.get(row);
            points[row] = (int) axis.nearest(time);
            if (!axis.contains(time)) {
                throw new DataException("The time " + axis.label(time) + " does not fit the spacing of the others ("
                        + axis.describe() + "). Correct it, or use Series Builder to put the rows on a regular grid.");
            }
            if (row > 0 && points[row] <= points[row - 1]) {
                throw new DataException("The time " + axis.label(time) + " occurs more than once. Choose the key"
                        + " columns that tell the series apart, or use Series Builder to merge such rows.");
            }
        }
        return points;
    }

    private static double[] spread(double[] column, int[] points) {
        double[] values = Sequences.constant(points[points.length - 1] + 1, Double.NaN);
        for (int row = 0; row < points.length; row++) {
            values[points[row]] = column[row];
        }
        return values;
    }

    private static void refuseInfinity(double[] values, Column column, TimeAxis axis) {
        for (int t = 0; t < values.length; t++) {
            if (Double.isInfinite(values[t])) {
                throw new DataException("The column \"" + column.name() + "\" is infinite at " + axis.label(t)
                        + ". Correct it, or use Series Builder, which makes it a gap.");
            }
        }
    }
}
