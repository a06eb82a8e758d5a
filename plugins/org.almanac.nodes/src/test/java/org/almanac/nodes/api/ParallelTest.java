package org.almanac.nodes.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void collectsInOrder() {
        List<Integer> collected = new ArrayList<>();
        Parallel.forEach(1000, new TestRun(4), "Testing", i -> 2 * i, (result, i) -> collected.add(result - i));
        assertEquals(IntStream.range(0, 1000).boxed().toList(), collected);
    }

    @Test
    void aFailureWaitsForItsTurn() {
        CountDownLatch lastStarted = new CountDownLatch(1);
        List<Integer> collected = new ArrayList<>();
        IntFunction<Integer> work = i -> {
            if (i == 39) {
                lastStarted.countDown();
            }
            while (i == 0 && lastStarted.getCount() > 0) {
                Thread.yield();
            }
            if (i >= 3) {
                throw new IllegalStateException("Series " + i);
            }
            return i;
        };
        Exception thrown = assertThrows(
                IllegalStateException.class,
                () -> Parallel.forEach(40, new TestRun(2), "Testing", work, (result, i) -> collected.add(result)));
        assertEquals("Series 3", thrown.getMessage());
        assertEquals(List.of(0, 1, 2), collected);
    }

    @Test
    void cancellingStopsWorkInProgress() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        TestRun cancelling = new TestRun() {
            @Override
            public void checkCancelled() {
                if (started.getCount() == 0) {
                    throw new CancellationException();
                }
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Parallel.forEach(
                        1,
                        cancelling,
                        "Testing",
                        i -> {
                            started.countDown();
                            try {
                                while (true) {
                                    Cancellation.check();
                                }
                            } finally {
                                stopped.countDown();
                            }
                        },
                        (result, i) -> {}));
        assertTrue(stopped.await(10, TimeUnit.SECONDS));
    }
}
