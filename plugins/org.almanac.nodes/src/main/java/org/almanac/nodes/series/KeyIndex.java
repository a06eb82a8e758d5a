package org.almanac.nodes.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.table.Row;
import org.jspecify.annotations.Nullable;

/** Numbers keys in their order of first appearance. One thread adds; then any number may read. */
public final class KeyIndex {
    private final List<Row> keys = new ArrayList<>();
    private final Map<Row, Integer> positions = new HashMap<>();
    private int latest;

    /** The key's number, which is the next free one for a new key. */
    public int add(Row key) {
        if (keys.isEmpty() || !keys.get(latest).equals(key)) {
            latest = positions.computeIfAbsent(spelled(key), unseen -> keys.size());
            if (latest == keys.size()) {
                keys.add(key);
            }
        }
        return latest;
    }

    public int count() {
        return keys.size();
    }

    public Row key(int index) {
        return keys.get(index);
    }

    /** Cells match by their spelling, as readers give the same key different types in different files. */
    public OptionalInt find(Row key) {
        Integer position = positions.get(spelled(key));
        return position == null ? OptionalInt.empty() : OptionalInt.of(position);
    }

    /** The key with its cells as text. */
    @Internal
    public static Row spelled(Row key) {
        @Nullable Object[] cells = new Object[key.size()];
        for (int i = 0; i < cells.length; i++) {
            Object cell = key.get(i);
            if (cell instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e18) {
                cell = number.longValue();
            }
            cells[i] = cell == null ? null : cell.toString();
        }
        return Row.of(cells);
    }
}
