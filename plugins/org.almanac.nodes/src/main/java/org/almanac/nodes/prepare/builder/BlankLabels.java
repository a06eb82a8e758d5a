package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** A pivot table writes a key or a year only where it changes. This repeats it in the blank cells below. */
final class BlankLabels {
    private static final int CELLS_SEEN = 50_000;
    private static final int FEWEST_ROWS_SEEN = 50;

    private BlankLabels() {}

    /** The table itself, unless some of its label columns look like a pivot table's. */
    static Table repeated(Table table, Plan plan, ReadingSettings settings, Consumer<String> warnings) {
        if (!settings.repeatKeys()) {
            return table;
        }
        TableSpec spec = table.spec();
        int[] labels = Stream.concat(plan.read().keys().stream(), plan.origin().columns().stream())
                .mapToInt(column -> spec.indexOf(column.name()))
                .sorted()
                .toArray();
        List<Row> head = head(table);
        int lastLabel = labels.length == 0 ? -1 : labels[labels.length - 1];
        // The innermost label changes with every row, so a blank there means something else.
        int[] sparse = IntStream.range(0, lastLabel)
                .filter(column -> Arrays.binarySearch(labels, column) >= 0 || mayBeCode(spec.column(column), plan))
                .filter(column -> isWrittenOnce(head, column))
                .toArray();
        int[] leading =
                IntStream.range(0, sparse.length).takeWhile(i -> sparse[i] == i).toArray();
        int[] columns = distinct(head, sparse, labels) > distinct(head, leading, labels) ? sparse : leading;
        if (columns.length == 0) {
            return table;
        }
        warnings.accept("Blank cells in "
                + Wording.names(Arrays.stream(columns).mapToObj(spec::column).toList())
                + " were read as the cell above them, as in a pivot table. If they mean something else, switch off"
                + " \"Repeat keys downwards\".");
        return Reshaped.edited(table, () -> repeating(columns));
    }

    private static boolean mayBeCode(Column column, Plan plan) {
        return column.type().isWholeNumber()
                && Stream.concat(plan.values().stream(), plan.read().regressors().stream())
                        .noneMatch(number -> number.name().equals(column.name()));
    }

    private static List<Row> head(Table table) {
        int most = Math.max(FEWEST_ROWS_SEEN, CELLS_SEEN / table.spec().size());
        List<Row> head = new ArrayList<>();
        try (RowCursor rows = table.rows()) {
            for (int seen = 0; seen < most && rows.hasNext(); seen++) {
                Row row = rows.next();
                if (IntStream.range(0, row.size()).anyMatch(column -> !isBlank(row.get(column)))) {
                    head.add(row);
                }
            }
        }
        return head;
    }

    private static boolean isWrittenOnce(List<Row> head, int column) {
        int blanks = 0;
        for (int i = 0; i < head.size(); i++) {
            Object cell = head.get(i).get(column);
            if (cell == null || isBlank(cell)) {
                blanks++;
            } else if (i > 0 && cell.equals(head.get(i - 1).get(column))) {
                return false;
            }
        }
        return blanks > 0 && 3 * blanks >= head.size() && !isBlank(head.get(0).get(column));
    }

    private static long distinct(List<Row> head, int[] repeated, int[] labels) {
        return head.stream()
                .map(repeating(repeated))
                .map(row -> row.select(labels))
                .distinct()
                .count();
    }

    /** A new outer label ends the inner ones, so that a subtotal does not take the name of the last product. */
    private static UnaryOperator<Row> repeating(int[] columns) {
        @Nullable Object[] above = new Object[columns.length];
        return row -> {
            @Nullable Object[] cells = row.cells().toArray();
            boolean outerChanged = false;
            for (int i = 0; i < columns.length; i++) {
                outerChanged |= !isBlank(cells[columns[i]]);
                above[i] = outerChanged ? cells[columns[i]] : above[i];
                cells[columns[i]] = above[i];
            }
            return Row.of(cells);
        };
    }

    static boolean isBlank(@Nullable Object cell) {
        return cell == null || (cell instanceof String text && text.isBlank());
    }
}
