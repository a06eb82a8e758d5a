package org.almanac.nodes.spool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayTest {
    private static final int CELLS = 99;

    private final List<Integer> taken = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"1, 10000", "2, 0", "2, 1", "2, 163", "2, 164", "2, 165", "2, 10000", "8, 10000"})
    void takesInEveryItemInOrder(int threads, int count) {
        Relay.<Integer, RuntimeException>run(threads, items -> feed(count, items), item -> CELLS, taken::add);
        assertEquals(upTo(count), taken);
    }

    @ParameterizedTest
    @CsvSource({"1, 10000, 0", "2, 100, 0", "2, 10000, 1", "8, 10000, 1"})
    void usesASecondThreadOnlyIfAllowedAndWorthIt(int threads, int count, int others) {
        Set<Thread> used = new HashSet<>();
        Relay.<Integer, RuntimeException>run(
                threads, items -> feed(count, items), item -> CELLS, item -> used.add(Thread.currentThread()));
        used.remove(Thread.currentThread());
        assertEquals(others, used.size());
    }

    @Test
    void aFailingSourceKeepsItsExceptionAndWhatItGave() {
        assertThrows(IOException.class, () -> Relay.run(2, RelayTest::feedThenFail, item -> CELLS, taken::add));
        assertEquals(upTo(5000), taken);
    }

    @ParameterizedTest
    @CsvSource({"1, 4999", "2, 0", "2, 1000", "2, 4800", "2, 4999"})
    void theEarlierFailureWinsAndEndsTheTakingIn(int threads, int bad) {
        DataException failure = new DataException("Bad item");
        Consumer<Integer> sink = item -> {
            if (item == bad) {
                throw failure;
            }
            taken.add(item);
        };
        assertSame(
                failure,
                assertThrows(
                        DataException.class, () -> Relay.run(threads, RelayTest::feedThenFail, item -> CELLS, sink)));
        assertEquals(upTo(bad), taken);
    }

    @Test
    void readsOnlyAFewHugeItemsAhead() {
        AtomicInteger read = new AtomicInteger();
        Relay.<Integer, RuntimeException>run(
                2,
                items -> feed(2000, item -> items.accept(read.incrementAndGet())),
                item -> 1_000_000,
                item -> taken.add(read.get() - item));
        assertEquals(2000, taken.size());
        assertTrue(taken.stream().allMatch(ahead -> ahead < 10));
    }

    private static void feed(int count, Consumer<Integer> items) {
        upTo(count).forEach(items);
    }

    private static void feedThenFail(Consumer<Integer> items) throws IOException {
        feed(5000, items);
        throw new IOException("Cut short");
    }

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
