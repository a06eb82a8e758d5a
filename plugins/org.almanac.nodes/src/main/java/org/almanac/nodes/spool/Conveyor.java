package org.almanac.nodes.spool;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Makes the pieces of a file on several threads, and writes them in order on the thread that adds them. */
public final class Conveyor<T> implements AutoCloseable {
    private static final int PENDING_PER_THREAD = 2;

    /** Beyond this, the one thread that writes is the limit. */
    private static final int MOST_THREADS = 8;

    /** Where the pieces go. */
    @FunctionalInterface
    public interface Sink<T> {
        void write(T piece) throws IOException;
    }

    private final int threads;
    private final ExecutorService pool;
    private final Sink<T> sink;
    private final Deque<CompletableFuture<T>> pending = new ArrayDeque<>();

    public Conveyor(int threads, Sink<T> sink) {
        this.threads = Math.min(threads, MOST_THREADS);
        this.pool = Executors.newFixedThreadPool(this.threads, Workers::newThread);
        this.sink = sink;
    }

    public void add(Supplier<T> piece) throws IOException {
        if (pending.size() == PENDING_PER_THREAD * threads) {
            writeOldest();
        }
        pending.add(CompletableFuture.supplyAsync(piece, pool));
    }

    /** Writes the pieces that are still under way. */
    public void finish() throws IOException {
        while (!pending.isEmpty()) {
            writeOldest();
        }
    }

    private void writeOldest() throws IOException {
        sink.write(Workers.join(pending.remove()));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
