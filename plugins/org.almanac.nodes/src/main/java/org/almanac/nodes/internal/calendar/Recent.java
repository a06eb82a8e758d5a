package org.almanac.nodes.internal.calendar;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** A cache of the values that were last used, up to a total size. Safe for concurrent use. */
final class Recent<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;
    private final ToLongFunction<V> sizeOf;
    private long size;

    Recent(long capacity, ToLongFunction<V> sizeOf) {
        this.capacity = capacity;
        this.sizeOf = sizeOf;
    }

    synchronized V get(K key, Supplier<V> maker) {
        V value = values.get(key);
        if (value == null) {
            value = maker.get();
            values.put(key, value);
            size += sizeOf.applyAsLong(value);
            for (Iterator<V> oldest = values.values().iterator(); size > capacity; oldest.remove()) {
                size -= sizeOf.applyAsLong(oldest.next());
            }
        }
        return value;
    }
}
