package org.almanac.nodes.spool;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Almanac's own threads, whose failures reach the waiting thread as they were thrown. */
public final class Workers {
    private Workers() {}

    /** A thread that never keeps Java from ending. */
    public static Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "Almanac worker");
        thread.setDaemon(true);
        return thread;
    }

    static <T> T join(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw unwrapped(e);
        }
    }

    /** The failure inside a future's exception. An error is thrown at once. */
    public static RuntimeException unwrapped(Exception wrapper) {
        if (wrapper.getCause() instanceof Error error) {
            throw error;
        }
        return wrapper.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(wrapper);
    }
}
