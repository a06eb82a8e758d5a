package org.almanac.nodes.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.spool.Workers;

/** Works on series on all threads and hands the results back in order, so the thread count never shows in them. */
public final class Parallel {
    private static final int PENDING_PER_THREAD = 32;
    private static final long CANCEL_POLL_MILLIS = 100;

    /** Working arrays and result rows take some twenty times the stored size, and may have a third of the heap. */
    private static final int HEAP_PER_STORED_BYTE = 64;

    private Parallel() {}

    /**
     * Runs {@code work} for 0 to {@code count - 1} on other threads, and {@code collect} on this one. Shows progress,
     * and interrupts the work when the user cancels.
     */
    public static <R> void forEach(
            int count, Execution execution, String activity, IntFunction<R> work, ObjIntConsumer<R> collect) {
        forEach(count, index -> 0, execution, activity, work, collect);
    }

    /**
     * The same for series that may be long: only as many are under way as the heap has room for, but always one.
     *
     * @param bytes the stored size of a series
     */
    public static <R> void forEach(
            int count,
            IntToLongFunction bytes,
            Execution execution,
            String activity,
            IntFunction<R> work,
            ObjIntConsumer<R> collect) {
        long room = Runtime.getRuntime().maxMemory() / HEAP_PER_STORED_BYTE;
        int threads = Math.max(1, Math.min(execution.threads(), count));
        ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::newThread);
        try {
            List<Future<R>> pending = new ArrayList<>();
            int submitted = 0;
            for (int done = 0; done < count; done++) {
                while (submitted < count
                        && pending.size() < threads * PENDING_PER_THREAD
                        && (pending.isEmpty() || bytes.applyAsLong(submitted) <= room)) {
                    int index = submitted++;
                    room -= bytes.applyAsLong(index);
                    pending.add(pool.submit(() -> work.apply(index)));
                }
                collect.accept(awaitFirst(pending, threads, execution), done);
                room += bytes.applyAsLong(done);
                execution.progress((done + 1.0) / count, activity + " series " + (done + 1) + " of " + count);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs one long piece of work on another thread, and interrupts it when the user cancels. */
    @Internal
    public static <R> R call(Execution execution, Callable<R> work) {
        ExecutorService pool = Executors.newSingleThreadExecutor(Workers::newThread);
        try {
            return awaitFirst(new ArrayList<>(List.of(pool.submit(work))), 1, execution);
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * Waking this thread costs as much as a quick series does, so it sleeps until several results are in. The workers
     * still have half of their queue then.
     */
    private static <R> R awaitFirst(List<Future<R>> pending, int threads, Execution execution) {
        execution.checkCancelled();
        Future<R> first = pending.get(0);
        Future<R> awaited = pending.get(Math.max(0, pending.size() - threads) / 2);
        try {
            while (!first.isDone()) {
                pause(awaited.isDone() ? first : awaited);
                execution.checkCancelled();
            }
            return pending.remove(0).get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Cancelled");
        } catch (ExecutionException e) {
            throw Workers.unwrapped(e);
        }
    }

    private static void pause(Future<?> future) throws InterruptedException {
        try {
            future.get(CANCEL_POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException later) {
            // A failure is thrown when its series has its turn.
        }
    }
}
