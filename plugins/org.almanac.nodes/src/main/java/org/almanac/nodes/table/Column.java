package org.almanac.nodes.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.almanac.core.internal.Internal;

/** A column's name and type, with the properties in which roles and frequency travel. */
public record Column(String name, ColumnType type, Map<String, String> properties) {
    /** Starts the key of a property that depends on the rows, so that a node cannot promise it before it runs. */
    @Internal
    public static final String FROM_ROWS = "almanac.rows.";

    public Column {
        properties = Map.copyOf(properties);
    }

    public static Column of(String name, ColumnType type) {
        return new Column(name, type, Map.of());
    }

    public static Column text(String name) {
        return of(name, ColumnType.TEXT);
    }

    public static Column number(String name) {
        return of(name, ColumnType.DOUBLE);
    }

    public static Column integer(String name) {
        return of(name, ColumnType.INT);
    }

    public static Column flag(String name) {
        return of(name, ColumnType.BOOLEAN);
    }

    public Optional<String> property(String key) {
        return Optional.ofNullable(properties.get(key));
    }

    public Column withProperty(String key, String value) {
        Map<String, String> extended = new HashMap<>(properties);
        extended.put(key, value);
        return new Column(name, type, extended);
    }

    public Column withName(String replacement) {
        return new Column(replacement, type, properties);
    }
}
