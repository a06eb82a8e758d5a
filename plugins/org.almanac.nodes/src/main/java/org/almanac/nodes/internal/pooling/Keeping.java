package org.almanac.nodes.internal.pooling;

import java.util.List;
import java.util.function.IntFunction;
import org.almanac.nodes.spool.Spool;

/** How what a part has worked out is put away as byte records, and taken out again. */
public interface Keeping<T> {
    Keeping<Spool> SPOOL = new Keeping<>() {
        @Override
        public List<Spool> store(Spool value) {
            return List.of(value);
        }

        @Override
        public Spool load(IntFunction<Spool> spools) {
            return spools.apply(0);
        }
    };

    List<Spool> store(T value);

    /** @param spools by their position in what {@link #store} gave */
    T load(IntFunction<Spool> spools);
}
