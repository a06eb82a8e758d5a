package org.almanac.nodes.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.parts.SurveyedPart;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.FilledColumn;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.TimeColumn;
import org.jspecify.annotations.Nullable;

/** Numbers by key and time from a table that need not be regular: actual values, or future regressors. */
public final class KnownValues {
    /** The position of a column that the table need not have, and has not. */
    private static final int ABSENT = -1;

    /**
     * One row.
     *
     * @param time a cell that {@code TimeAxis.indexOf} accepts
     * @param filled whether Series Builder made the value up
     */
    public record Entry(Object time, boolean filled, double[] numbers) {}

    /**
     * The positions of the columns to read.
     *
     * @param learned for each of the numbers, the model's column, which says how it is read; none for plain numbers
     */
    public record Columns(int[] keys, int time, int[] numbers, String timeFormat, @Internal List<Column> learned) {
        public Columns(int[] keys, int time, int[] numbers, String timeFormat) {
            this(keys, time, numbers, timeFormat, List.of());
        }

        /** The columns of the same names; {@code table} says in an error which table is meant. */
        public static Columns find(TableSpec spec, String table, List<Column> keys, Column time, List<Column> numbers) {
            return new Columns(
                    keys.stream().mapToInt(key -> position(spec, table, key)).toArray(),
                    position(spec, table, time),
                    numbers.stream()
                            .mapToInt(number -> OutlierEffects.include(number.name())
                                            && ColumnGuess.find(spec, number.name())
                                                    .isEmpty()
                                    ? ABSENT
                                    : position(spec, table, number))
                            .toArray(),
                    time.property(TimeColumn.FORMAT_PROPERTY).orElse(""),
                    numbers);
        }

        public Columns withTimeFormat(String format) {
            return format.isBlank() ? this : new Columns(keys, time, numbers, format.strip(), learned);
        }

        private static int position(TableSpec spec, String table, Column wanted) {
            return spec.indexOf(ColumnGuess.find(spec, wanted.name())
                    .orElseThrow(() -> new DataException("The table of " + table + " has no column \"" + wanted.name()
                            + "\"; it has " + String.join(", ", spec.names()) + ". Add that column, or rename the one"
                            + " that holds it."))
                    .name());
        }
    }

    private final RowGroups groups;

    private KnownValues(RowGroups groups) {
        this.groups = groups;
    }

    public static KnownValues read(Table rows, Columns columns, Execution execution) {
        Table table = SurveyedPart.of(rows, columns.time(), IntStream.of(columns.numbers()), execution.pooling());
        TimeColumn times = TimeColumn.read(table, columns.time(), columns.timeFormat());
        List<ToDoubleFunction<Row>> numbers = new ArrayList<>();
        for (int i = 0; i < columns.numbers().length; i++) {
            int position = columns.numbers()[i];
            RegressorColumn column = new RegressorColumn(
                    columns.learned().isEmpty()
                            ? Column.number("")
                            : columns.learned().get(i));
            ToDoubleFunction<Row> read =
                    position == ABSENT ? row -> Double.NaN : column.reader(table, position, Optional.empty());
            IntStream.range(0, column.terms().size())
                    .forEach(term -> numbers.add(row -> column.term(term, read.applyAsDouble(row))));
        }
        Predicate<Row> estimated = estimated(table.spec(), numbers);
        return new KnownValues(RowGroups.read(
                table,
                columns.keys(),
                row -> {
                    @Nullable Object[] cells = new Object[2 + numbers.size()];
                    cells[0] = times.value(row);
                    cells[1] = estimated.test(row);
                    for (int i = 0; i < numbers.size(); i++) {
                        cells[2 + i] = numbers.get(i).applyAsDouble(row);
                    }
                    return Row.of(cells);
                },
                execution));
    }

    /** The value, where it is read, is the last of the numbers. */
    private static Predicate<Row> estimated(TableSpec spec, List<ToDoubleFunction<Row>> numbers) {
        Optional<Column> filled = FilledColumn.in(spec);
        if (filled.isEmpty() || numbers.isEmpty()) {
            return row -> false;
        }
        int position = spec.indexOf(filled.get().name());
        ToDoubleFunction<Row> value = numbers.get(numbers.size() - 1);
        return row -> row.get(position) instanceof Boolean flag
                && flag
                && FilledColumn.marksEstimate(filled.get(), value.applyAsDouble(row));
    }

    public int seriesCount() {
        return groups.count();
    }

    @Internal
    public Row key(int index) {
        return groups.key(index);
    }

    public boolean has(Row key) {
        return groups.find(key).isPresent();
    }

    /** The rows of one series that have a time; none for an unknown key. */
    public List<Entry> of(Row key) {
        OptionalInt index = groups.find(key);
        List<Entry> entries = new ArrayList<>();
        for (Row row : index.isPresent() ? groups.rows(index.getAsInt()) : List.<Row>of()) {
            Object time = row.get(0);
            if (time != null) {
                double[] numbers = new double[row.size() - 2];
                for (int i = 0; i < numbers.length; i++) {
                    numbers[i] = row.number(2 + i);
                }
                entries.add(new Entry(time, row.get(1) instanceof Boolean flag && flag, numbers));
            }
        }
        return entries;
    }
}
