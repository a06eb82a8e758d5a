package org.almanac.nodes.internal.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.nodes.table.Row;

/** Some series of a table: those that have these values in these key columns. With no columns, all of them. */
public record Scope(List<String> columns, List<String> values) {
    public static final Scope ALL = new Scope(List.of(), List.of());

    public Scope {
        columns = List.copyOf(columns);
        values = List.copyOf(values);
    }

    /** The scope over these columns that holds a series; empty if one of them is not among its keys. */
    public static Optional<Scope> holding(List<String> columns, List<String> keyNames, Row key) {
        List<String> values = new ArrayList<>();
        for (String column : columns) {
            int position = keyNames.indexOf(column);
            if (position < 0) {
                return Optional.empty();
            }
            values.add(spelled(key, position));
        }
        return Optional.of(new Scope(columns, values));
    }

    /** The same for 7, 7.0 and "7", as readers give one key different types in different files. */
    public static String spelled(Row row, int position) {
        Object cell = row.get(position);
        if (cell instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e18) {
            return Long.toString(number.longValue());
        }
        return cell == null ? "" : cell.toString().strip();
    }
}
