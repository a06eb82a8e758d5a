package org.almanac.core.internal.table;

import java.util.function.Function;

/**
 * How a value travels between the machines that hold the parts of a table: as a record that {@code RecordCodec} can
 * write. What is loaded must behave as the value did, to the bit.
 */
public record StoredAs<T, R extends Record>(Class<R> type, Function<T, R> store, Function<R, T> load) {
    public static <R extends Record> StoredAs<R, R> itself(Class<R> type) {
        return new StoredAs<>(type, Function.identity(), Function.identity());
    }
}
