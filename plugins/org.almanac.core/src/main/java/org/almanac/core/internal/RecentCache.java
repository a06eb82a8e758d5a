package org.almanac.core.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A cache of the values that were last used, up to a total size. Safe for concurrent use. */
public final class RecentCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;
    private final ToLongFunction<V> sizeOf;
    private long size;

    public RecentCache(long capacity, ToLongFunction<V> sizeOf) {
        this.capacity = capacity;
        this.sizeOf = sizeOf;
    }

    /** Two threads may make the same value at once; both then get the first. */
    public V get(K key, Supplier<V> maker) {
        V known = find(key);
        return known != null ? known : keep(key, maker.get());
    }

    private synchronized @Nullable V find(K key) {
        return values.get(key);
    }

    private synchronized V keep(K key, V value) {
        V earlier = values.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        size += sizeOf.applyAsLong(value);
        for (Iterator<V> oldest = values.values().iterator(); size > capacity; oldest.remove()) {
            size -= sizeOf.applyAsLong(oldest.next());
        }
        return value;
    }
}
