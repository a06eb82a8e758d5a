package org.almanac.nodes.spool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * Shares a pass that must keep its order between two threads: the caller reads the items, and a second thread takes
 * them in. What is taken in, and which failure is thrown, is the same as on one thread.
 */
public final class Relay<T> {
    /** Enough work to be worth waking a thread for, and little enough to stay in the processor's cache. */
    private static final int BATCH_CELLS = 1 << 14;

    private static final int PENDING_BATCHES = 8;

    /** Where the items come from. */
    @FunctionalInterface
    public interface Source<T, E extends Exception> {
        void feed(Consumer<T> items) throws E;
    }

    private final ExecutorService second = Executors.newSingleThreadExecutor(Workers::newThread);
    private final Deque<CompletableFuture<?>> pending = new ArrayDeque<>();
    private final ToIntFunction<T> cells;
    private final Consumer<T> sink;
    private List<T> batch = new ArrayList<>();
    private int batchCells;

    private Relay(ToIntFunction<T> cells, Consumer<T> sink) {
        this.cells = cells;
        this.sink = sink;
        // Each batch is chained to the one before it, so the first needs something to follow.
        pending.add(CompletableFuture.completedFuture(true));
    }

    /**
     * Gives every item to the sink, one at a time and in order. The sink is done when this returns or throws.
     *
     * @param cells the size of an item
     * @param sink must share nothing that changes with the source, and must not use a node's {@code Execution}
     */
    public static <T, E extends Exception> void run(
            int threads, Source<T, E> source, ToIntFunction<T> cells, Consumer<T> sink) throws E {
        if (threads < 2) {
            source.feed(sink);
            return;
        }
        Relay<T> relay = new Relay<>(cells, sink);
        try {
            source.feed(relay::add);
        } finally {
            // Also when the source fails: the sink's failure on an earlier item then takes its place.
            relay.finish();
        }
    }

    private void add(T item) {
        batch.add(item);
        batchCells += 1 + cells.applyAsInt(item);
        if (batchCells < BATCH_CELLS) {
            return;
        }
        List<T> full = batch;
        batch = new ArrayList<>(full.size());
        batchCells = 0;
        pending.add(pending.getLast().thenRunAsync(() -> full.forEach(sink), second));
        if (pending.size() > PENDING_BATCHES) {
            Workers.join(pending.remove());
        }
    }

    /** The last items are taken in here, so a small table starts no thread. */
    private void finish() {
        try {
            Workers.join(pending.getLast());
            batch.forEach(sink);
        } finally {
            second.shutdown();
        }
    }
}
