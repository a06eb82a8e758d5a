package org.almanac.nodes.prepare.builder;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.DecimalMark;
import org.almanac.nodes.text.NumberColumn;
import org.almanac.nodes.text.StrayTimes;
import org.almanac.nodes.text.TimeColumn;
import org.jspecify.annotations.Nullable;

/** Reads a table of any shape as long rows: keys, one time, the values and the regressors. */
final class LongRows {
    private static final Pattern WHOLE_DATE = Pattern.compile("\\d{4}");

    private final Table input;
    private final NumberCells cells;
    private final ReadingSettings reading;
    private final Plan plan;
    private final Optional<DecimalMark> mark;
    private final Execution execution;
    private final int[] keyColumns;

    LongRows(Table table, Plan plan, BuilderSettings settings, Execution execution) {
        List<Column> numeric = plan.origin() instanceof TimeOrigin.Wide wide ? wide.periods() : plan.values();
        // Text in a regressor may name its levels, so only the values are cleared.
        this.cells = new NumberCells(
                table,
                numeric.stream()
                        .map(column -> table.spec().indexOf(column.name()))
                        .toList(),
                settings.reading());
        this.input = cells.cleared(execution);
        this.plan = plan;
        this.mark = settings.decimalMark().given();
        this.reading = settings.reading();
        this.execution = execution;
        this.keyColumns = plan.read().keyPositions(input.spec());
    }

    /** Its numeric columns are those of {@link Plan#seriesPerKey()}, then the regressors. */
    ObservationTable read(RegressorPoints regressors) {
        List<ToDoubleFunction<Row>> numbers = new ArrayList<>();
        plan.values().forEach(column -> numbers.add(reader(column)));
        if (plan.values().isEmpty()) {
            numbers.add(row -> 1);
        }
        Table watched = new WatchedTable(input, execution);
        regressors.columns().forEach(column -> numbers.add(column.reader(watched, position(column.column()), mark)));
        if (plan.origin() instanceof TimeOrigin.Single) {
            return observe(input, 1, numbers);
        } else if (plan.origin() instanceof TimeOrigin.Wide wide) {
            return readWide(wide, numbers);
        } else if (plan.origin() instanceof TimeOrigin.Joined joined) {
            int[] columns = joined.parts().stream()
                    .mapToInt(part -> position(part.column()))
                    .toArray();
            Optional<YearParts> parts = joined.parts().get(0).kind() == ColumnNames.YEAR && columns.length > 1
                    ? Optional.of(YearParts.ofRows(
                            new WatchedTable(input, execution), joined, keyColumns, reading, execution::warn))
                    : Optional.empty();
            return read(
                    () -> row -> List.of(reshaped(row, join(joined, parts, row.select(columns)), numbers)),
                    numbers.size());
        }
        return read(
                () -> {
                    Map<Row, Integer> counts = new HashMap<>();
                    return row ->
                            List.of(reshaped(row, counts.merge(row.select(keyColumns), 1, Integer::sum), numbers));
                },
                numbers.size());
    }

    private int position(Column column) {
        return input.spec().indexOf(column.name());
    }

    private ToDoubleFunction<Row> reader(Column column) {
        return readers(List.of(column)).get(0)::value;
    }

    private List<NumberColumn> readers(List<Column> columns) {
        try {
            return NumberColumn.read(
                    new WatchedTable(input, execution),
                    columns.stream().map(this::position).toList(),
                    mark);
        } catch (DataException e) {
            throw cells.hasStrays() && String.valueOf(e.getMessage()).contains("no number")
                    ? new DataException(
                            e.getMessage() + " To make a gap of such cells, give the \"Codes for missing values\", or"
                                    + " choose \"Skip unreadable rows\".",
                            e)
                    : e;
        }
    }

    private ObservationTable observe(Table rows, int factor, List<ToDoubleFunction<Row>> numbers) {
        return new TimedRows(plan.read(), reading.skipUnreadable(), execution)
                .read(rows, factor, timed -> ObservationTable.read(timed, plan.read(), numbers, execution));
    }

    private ObservationTable readWide(TimeOrigin.Wide wide, List<ToDoubleFunction<Row>> numbers) {
        List<NumberColumn> periods = readers(wide.periods());
        List<String> names = wide.periods().stream().map(Column::name).toList();
        int year = wide.year().map(this::position).orElse(-1);
        Optional<YearParts> parts =
                wide.year().map(column -> YearParts.ofColumns(input, column, names, reading, execution::warn));
        if (parts.isEmpty() && !names.stream().allMatch(TimeColumn::isYearSpan)) {
            checkTimes(names);
        }
        Function<Row, List<Row>> spread = row -> IntStream.range(0, names.size())
                .mapToObj(i -> {
                    List<ToDoubleFunction<Row>> own = new ArrayList<>(numbers);
                    own.set(0, periods.get(i)::value);
                    if (parts.isEmpty()) {
                        return reshaped(row, names.get(i), own);
                    }
                    String label = YearParts.text(row.get(year));
                    return reshaped(
                            row,
                            label.isEmpty()
                                    ? null
                                    : parts.get().spell(label, names.get(i).strip()),
                            own);
                })
                .toList();
        return observe(
                new Reshaped(input, spec(numbers.size()), names.size(), () -> spread),
                names.size(),
                appended(numbers.size()));
    }

    /** Columns of yearly totals may stand between those of the months. */
    private void checkTimes(List<String> names) {
        StrayTimes times = new StrayTimes(plan.read().timeFormat());
        names.forEach(times::add);
        try {
            TimeColumn.ofCells(
                    names.stream().filter(name -> !times.isSummary(name)).toList(),
                    plan.read().timeFormat());
        } catch (DataException e) {
            throw new DataException("The column names cannot be read as times. Listed one a row: " + e.getMessage(), e);
        }
    }

    private ObservationTable read(Supplier<Function<Row, List<Row>>> pass, int numberCount) {
        return observe(new Reshaped(input, spec(numberCount), 1, pass), 1, appended(numberCount));
    }

    private TableSpec spec(int numberCount) {
        return plan.read()
                .keySpec()
                .plus(plan.read().time())
                .plus(IntStream.range(0, numberCount)
                        .mapToObj(i -> Column.number("almanac.number." + i))
                        .toList());
    }

    private List<ToDoubleFunction<Row>> appended(int numberCount) {
        return IntStream.range(0, numberCount)
                .<ToDoubleFunction<Row>>mapToObj(i -> row -> row.number(keyColumns.length + 1 + i))
                .toList();
    }

    private Row reshaped(Row row, @Nullable Object time, List<ToDoubleFunction<Row>> numbers) {
        @Nullable Object[] cells = new Object[1 + numbers.size()];
        cells[0] = time;
        for (int i = 0; i < numbers.size(); i++) {
            cells[i + 1] = numbers.get(i).applyAsDouble(row);
        }
        return row.select(keyColumns).plus(cells);
    }

    /** The parts as one text, which is then read like any other; null if one is missing. */
    private static @Nullable String join(TimeOrigin.Joined joined, Optional<YearParts> parts, Row cells) {
        String time = "";
        for (int i = 0; i < cells.size(); i++) {
            String part = YearParts.text(cells.get(i));
            if (part.isEmpty()) {
                return null;
            }
            ColumnNames kind = joined.parts().get(i).kind();
            if (kind == ColumnNames.HOUR) {
                time = withHour(time, cells.get(0), " " + part + (part.contains(":") ? "" : ":00"));
            } else if (i == 0 || WHOLE_DATE.matcher(part).find()) {
                time = part;
            } else {
                time = i == 1 && parts.isPresent() ? parts.get().spell(time, part) : time + "-" + part;
            }
        }
        return time;
    }

    /** A date that has a time of day already keeps it. Spreadsheets give plain dates as midnight. */
    private static String withHour(String date, @Nullable Object cell, String hour) {
        if (cell instanceof LocalDateTime time && time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.toLocalDate() + hour;
        } else if (cell instanceof ZonedDateTime time && time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.toLocalDate() + hour + "[" + time.getZone().getId() + "]";
        }
        return date.contains(":") ? date : date + hour;
    }
}
