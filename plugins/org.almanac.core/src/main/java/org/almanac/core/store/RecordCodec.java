package org.almanac.core.store;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.HashMap;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.core.internal.store.Shared;
import org.almanac.core.internal.store.SharedRecords;

/**
 * Turns records into bytes and back, by component name. Components may be {@code boolean}, {@code int}, {@code long},
 * {@code double}, their boxes, {@code String}, enums, arrays, lists, maps,
 * records and null. A component that is declared as an interface must hold a record with a registered name; no class
 * name is ever read from the bytes. A record may gain components; see {@link EarlierForm}.
 */
public final class RecordCodec {
    private final Map<String, Class<? extends Record>> typesByName;
    private final Map<Class<?>, String> namesByType = new HashMap<>();

    public RecordCodec(Map<String, Class<? extends Record>> typesByName) {
        this.typesByName = Map.copyOf(typesByName);
        typesByName.forEach((name, type) -> namesByType.put(type, name));
    }

    /** The bytes hold all of the value. */
    public <T> byte[] write(T value, Class<T> declaredType) {
        return new RecordWriter(namesByType, null).toBytes(value, declaredType);
    }

    /** Components that are {@link Shared} go to {@code shared}, and the bytes refer to them. */
    @Internal
    public <T> byte[] write(T value, Class<T> declaredType, SharedRecords shared) {
        return new RecordWriter(namesByType, shared).toBytes(value, declaredType);
    }

    /** Bytes that are damaged, or that hold something this version does not know, give a {@link DataException}. */
    public <T> T read(byte[] bytes, Class<T> declaredType) {
        return read(bytes, declaredType, new SharedRecords());
    }

    @Internal
    public <T> T read(byte[] bytes, Class<T> declaredType, SharedRecords shared) {
        try {
            return new RecordReader(typesByName, bytes, shared).readWhole(declaredType);
        } catch (IOException | BufferUnderflowException e) {
            String cause = e.getMessage() == null ? "it ends too early" : e.getMessage();
            throw new DataException(
                    "The stored model cannot be read: " + cause + ". If a newer Almanac saved it, update"
                            + " Almanac; otherwise it is damaged, so reset the Learner and run it again.",
                    e);
        }
    }
}
