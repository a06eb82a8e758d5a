package org.almanac.nodes.internal.pooling;

import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.almanac.core.internal.table.StoredAs;

/**
 * A node's way to all that depends on the whole table. Mostly the node holds the whole table, and these methods just do
 * the work. Where a host has split the table by series, the node runs on each part, even an empty one, and every run
 * must call them in the same order: so no call may depend on the part's own rows, only on what was pooled.
 *
 * <p>Use it on the node's thread. The names say in progress messages what is being done.
 */
public interface Pooling {
    Pooling WHOLE = new Pooling() {
        @Override
        public boolean isSplit() {
            return false;
        }

        @Override
        public <S> S pool(String name, StoredAs<S, ?> form, Supplier<S> own, BinaryOperator<S> merge) {
            return own.get();
        }

        @Override
        public <R> R decide(String name, StoredAs<R, ?> form, Supplier<R> work) {
            return work.get();
        }

        @Override
        public <T> T keep(String name, Keeping<T> keeping, Supplier<T> work) {
            return work.get();
        }
    };

    boolean isSplit();

    /**
     * The summaries of all parts, merged. Their size must be bounded, and their order must not matter.
     *
     * @param own the summary of this part. It is asked for only once, so it must change nothing that is needed later
     * @param merge may change and return its first argument
     */
    <S> S pool(String name, StoredAs<S, ?> form, Supplier<S> own, BinaryOperator<S> merge);

    /** Work on pooled summaries that is done in one place, and whose result all parts are given. */
    <R> R decide(String name, StoredAs<R, ?> form, Supplier<R> work);

    /** Long work on this part, whose result the host keeps so that it is done only once. */
    <T> T keep(String name, Keeping<T> keeping, Supplier<T> work);

    default <S extends Record> S pool(String name, Class<S> type, Supplier<S> own, BinaryOperator<S> merge) {
        return pool(name, StoredAs.itself(type), own, merge);
    }

    default long sum(String name, long own) {
        record Count(long value) {}
        return pool(name, Count.class, () -> new Count(own), (some, more) -> new Count(some.value() + more.value()))
                .value();
    }
}
