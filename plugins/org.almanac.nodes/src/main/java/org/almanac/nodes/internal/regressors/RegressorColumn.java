package org.almanac.nodes.internal.regressors;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.gaps.GapFilling;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.DecimalMark;
import org.almanac.nodes.text.NumberColumn;
import org.jspecify.annotations.Nullable;

/**
 * How a regressor's cells become numbers. That is learned from the past, and travels in the column's properties to
 * later nodes and into models, so that a future table is read in the same way.
 */
public final class RegressorColumn {
    private static final String CATEGORIES = Column.FROM_ROWS + "categories";
    private static final String BLANKS = Column.FROM_ROWS + "blanks";

    private final Column column;
    private final Optional<Categories> categories;
    private final Blanks blanks;
    private final List<String> terms;

    public RegressorColumn(Column column) {
        this.column = column;
        categories = column.property(CATEGORIES).map(labels -> new Categories(List.of(labels.split("\n", -1))));
        blanks = Arrays.stream(Blanks.values())
                .filter(meaning -> meaning.name().equals(column.property(BLANKS).orElse("")))
                .findFirst()
                .orElse(Blanks.UNKNOWN);
        terms = categories
                .map(known -> known.labels().stream()
                        .skip(1)
                        .map(label -> column.name() + " = " + label)
                        .toList())
                .orElse(List.of(column.name()));
    }

    /** The column, with what the cells of its namesake in the table show. */
    public static Column learned(Column column, Table table) {
        int position = table.spec().indexOf(column.name());
        Map<String, String> properties = new HashMap<>(column.properties());
        try {
            boolean marks = onlyMarks(table.evidence(), NumberColumn.read(table, position));
            properties.remove(CATEGORIES);
            if (marks) {
                properties.putIfAbsent(BLANKS, Blanks.UNMARKED.name());
            }
        } catch (DataException notNumbers) {
            // Where it holds no categories either, reading it as numbers reports the cell.
            Categories.find(table.evidence(), position)
                    .ifPresent(found -> properties.put(CATEGORIES, String.join("\n", found.labels())));
        }
        return new Column(column.name(), column.type(), properties);
    }

    /** Whether the table has no category beyond those known, as it may after rows were added. */
    public boolean readsAll(Table table) {
        int position = table.spec().indexOf(column.name());
        try {
            categories.ifPresent(known -> table.evidence().forEach(row -> known.code(row, position, column.name())));
            return true;
        } catch (DataException unseen) {
            return false;
        }
    }

    private static boolean onlyMarks(Table table, NumberColumn numbers) {
        boolean blank = false;
        boolean marked = false;
        try (RowCursor rows = table.rows()) {
            while (rows.hasNext()) {
                double value = numbers.value(rows.next());
                if (value != 1 && !Double.isNaN(value)) {
                    return false;
                }
                marked |= value == 1;
                blank |= Double.isNaN(value);
            }
        }
        return blank && marked;
    }

    /** The column, whose gaps are to be filled in the future as they were in the past. */
    public Column filledBy(GapFilling.Method method) {
        Blanks meaning = blanks.unless(method);
        return meaning == Blanks.UNKNOWN ? column : column.withProperty(BLANKS, meaning.name());
    }

    public Column column() {
        return column;
    }

    public String name() {
        return column.name();
    }

    public Optional<Categories> categories() {
        return categories;
    }

    public Blanks blanks() {
        return blanks;
    }

    /** Gives a row's number, or the code of its category. */
    public ToDoubleFunction<Row> reader(Table table, int position, Optional<DecimalMark> mark) {
        ToDoubleFunction<Row> cells = categories
                .<ToDoubleFunction<Row>>map(known -> row -> known.code(row, position, column.name()))
                .orElseGet(
                        () -> NumberColumn.read(table, List.of(position), mark).get(0)::value);
        if (blanks != Blanks.UNMARKED && blanks != Blanks.ZERO) {
            return cells;
        }
        return row -> {
            double value = cells.applyAsDouble(row);
            return Double.isNaN(value) ? 0 : value;
        };
    }

    /** What models see: the column itself, or a column of 0 and 1 for each category but the base. */
    public List<String> terms() {
        return terms;
    }

    /** The value of one of the {@link #terms}, given what the {@link #reader} gave. */
    public double term(int term, double read) {
        return categories.isEmpty() || Double.isNaN(read) ? read : read == term + 1 ? 1 : 0;
    }

    public List<double[]> terms(double[] read) {
        return categories.isEmpty()
                ? List.of(read)
                : IntStream.range(0, terms().size())
                        .mapToObj(term -> Arrays.stream(read)
                                .map(code -> term(term, code))
                                .toArray())
                        .toList();
    }

    /** The inverse of {@link #term}, from the values of all terms. */
    public double read(double[] values) {
        return categories.isEmpty()
                ? values[0]
                : IntStream.range(0, values.length)
                        .mapToDouble(term -> (term + 1) * values[term])
                        .sum();
    }

    /** A cell of this column's type that the {@link #reader} reads as the given number. */
    public @Nullable Object cell(double read) {
        if (Double.isNaN(read)) {
            return null;
        } else if (column.type() != ColumnType.TEXT) {
            return read;
        } else if (categories.isPresent()) {
            return categories.get().labels().get((int) read);
        }
        String text = read == (long) read ? Long.toString((long) read) : Double.toString(read);
        // 1.234 could be more than a thousand.
        return text.indexOf('.') == text.length() - 4 && text.contains(".") && !text.contains("E") ? text + "0" : text;
    }
}
