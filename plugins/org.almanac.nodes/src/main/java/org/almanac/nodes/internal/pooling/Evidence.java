package org.almanac.nodes.internal.pooling;

import java.util.Arrays;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/**
 * The form of a {@link Table#evidence()} that is not the table itself. Each column lists different cells of the whole
 * table, and each row ends with how often its cells occur there.
 */
public final class Evidence {
    private static final String PROPERTY = Column.FROM_ROWS + "evidence";

    private Evidence() {}

    public static TableSpec spec(TableSpec table) {
        return new TableSpec(table.columns().stream()
                .map(column -> column.withProperty(PROPERTY, ""))
                .toList());
    }

    public static Row row(@Nullable Object[] cells, long[] occurrences) {
        return Row.of(cells).plus(Arrays.stream(occurrences).boxed().toArray());
    }

    /** Whether the rows are the user's own, so that a message can give their numbers. */
    public static boolean hasRowNumbers(Column column) {
        return column.property(PROPERTY).isEmpty();
    }

    /** One for a row of any other table. */
    public static long occurrences(TableSpec spec, Row row, int column) {
        return row.size() > spec.size() ? (long) row.number(spec.size() + column) : 1;
    }
}
