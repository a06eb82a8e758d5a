package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.almanac.core.Cancellation;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.jspecify.annotations.Nullable;

/** Rows of a table with each cell as one number, so that the combinations of any columns can be counted. */
final class RowSample {
    private static final long BLANK = Long.MIN_VALUE;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 1_000_000;
    private static final int EXAMPLES = 400;

    private final Map<String, long[]> codes = new HashMap<>();
    private final Map<String, Set<Object>> examples = new HashMap<>();
    private final long tableRows;
    private int rows;

    /** The first rows that pass, as many as there is room for. */
    RowSample(Table table, List<Column> columns, Predicate<Row> wanted) {
        tableRows = table.rowCount();
        int room = (int) Math.min(tableRows, room(columns.size()));
        int[] positions = columns.stream()
                .mapToInt(column -> table.spec().indexOf(column.name()))
                .toArray();
        long[][] cells = new long[positions.length][room];
        List<Set<Object>> seen = new ArrayList<>();
        columns.forEach(column -> seen.add(new LinkedHashSet<>()));
        try (RowCursor cursor = table.rows()) {
            while (rows < room && cursor.hasNext()) {
                Cancellation.check();
                Row row = cursor.next();
                if (wanted.test(row)) {
                    for (int i = 0; i < positions.length; i++) {
                        Object cell = row.get(positions[i]);
                        cells[i][rows] = code(cell);
                        if (cell != null
                                && cells[i][rows] != BLANK
                                && seen.get(i).size() < EXAMPLES) {
                            seen.get(i).add(cell);
                        }
                    }
                    rows++;
                }
            }
        }
        for (int i = 0; i < positions.length; i++) {
            codes.put(columns.get(i).name(), Arrays.copyOf(cells[i], rows));
            examples.put(columns.get(i).name(), seen.get(i));
        }
    }

    static int room(int columns) {
        return Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, columns));
    }

    /** Whole numbers stand for themselves, and all else is hashed. */
    private static long code(@Nullable Object cell) {
        if (cell == null || BlankLabels.isBlank(cell)) {
            return BLANK;
        } else if (cell instanceof Number number) {
            double value = number.doubleValue();
            return cell instanceof Double && value != Math.rint(value)
                    ? Double.doubleToLongBits(value)
                    : number.longValue();
        }
        String text = cell.toString();
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return hash;
    }

    static long mix(long hash, long code) {
        long mixed = (hash * 0x9E3779B97F4A7C15L + code + 1) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 29);
    }

    int rows() {
        return rows;
    }

    /** How many times more rows the table has. */
    long shortfall() {
        return (tableRows + rows - 1) / Math.max(1, rows);
    }

    /** The first few hundred different cells. */
    Set<Object> examples(Column column) {
        return Objects.requireNonNull(examples.get(column.name()));
    }

    /** The cells of a whole-number column that are not blank. */
    LongStream numbers(Column column) {
        return Arrays.stream(codes(column)).filter(code -> code != BLANK);
    }

    int filled(Column column) {
        return (int) numbers(column).count();
    }

    /** How many different combinations of cells the columns have. */
    int distinct(Collection<Column> columns) {
        long[] sorted = combined(columns);
        Arrays.sort(sorted);
        int count = 0;
        for (int row = 0; row < rows; row++) {
            count += row == 0 || sorted[row] != sorted[row - 1] ? 1 : 0;
        }
        return count;
    }

    /** The share of the rows whose cell in the column never occurs with other cells in the others. */
    double shareTiedTo(Column column, Collection<Column> others) {
        long[] own = codes(column);
        long[] partners = combined(others);
        Map<Long, Long> firstPartner = new HashMap<>();
        Set<Long> free = new LinkedHashSet<>();
        for (int row = 0; row < rows; row++) {
            Long partner = firstPartner.putIfAbsent(own[row], partners[row]);
            if (partner != null && partner != partners[row]) {
                free.add(own[row]);
            }
        }
        return (double) Arrays.stream(own).filter(code -> !free.contains(code)).count() / rows;
    }

    private long[] combined(Collection<Column> columns) {
        Cancellation.check();
        long[] combined = new long[rows];
        for (Column column : columns) {
            long[] own = codes(column);
            Arrays.setAll(combined, row -> mix(combined[row], own[row]));
        }
        return combined;
    }

    private long[] codes(Column column) {
        return Objects.requireNonNull(codes.get(column.name()));
    }
}
