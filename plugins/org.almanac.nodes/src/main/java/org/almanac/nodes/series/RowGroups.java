package org.almanac.nodes.series;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.spool.GroupedSpool;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.table.Table;
import org.jspecify.annotations.Nullable;

/** The rows of a table by key, in order of first appearance, kept off the heap. Safe for concurrent reading. */
public final class RowGroups {
    private final KeyIndex keys = new KeyIndex();
    private final GroupedSpool rows = new GroupedSpool();

    private RowGroups() {}

    /** Keeps whole rows, in which cells of type {@link ColumnType#OTHER} become missing. */
    public static RowGroups read(Table table, int[] keyColumns, Execution execution) {
        int size = table.spec().size();
        int[] storable = IntStream.range(0, size)
                .filter(column -> table.spec().column(column).type() != ColumnType.OTHER)
                .toArray();
        return read(table, keyColumns, row -> storable.length == size ? row : only(row, storable), execution);
    }

    /** Keeps the given columns only, at their own positions; all other cells are missing. */
    public static RowGroups read(Table table, int[] keyColumns, int[] keptColumns, Execution execution) {
        return read(table, keyColumns, row -> only(row, keptColumns), execution);
    }

    /** Keeps what the function makes of each row, which it may do on another thread. */
    public static RowGroups read(Table table, int[] keyColumns, UnaryOperator<Row> kept, Execution execution) {
        RowGroups groups = new RowGroups();
        RowCodec codec = new RowCodec();
        new WatchedTable(table, execution).relay(execution.threads(), row -> {
            codec.add(kept.apply(row));
            groups.rows.add(groups.keys.add(row.select(keyColumns)), codec.drain());
        });
        groups.rows.finish();
        return groups;
    }

    private static Row only(Row row, int[] columns) {
        @Nullable Object[] cells = new Object[row.size()];
        for (int column : columns) {
            cells[column] = row.get(column);
        }
        return Row.of(cells);
    }

    public int count() {
        return keys.count();
    }

    public Row key(int index) {
        return keys.key(index);
    }

    public OptionalInt find(Row key) {
        return keys.find(key);
    }

    public long byteCount(int index) {
        return rows.byteCount(index);
    }

    /** In the order of the table. */
    public List<Row> rows(int index) {
        return RowCodec.decodeAll(rows.get(index));
    }
}
