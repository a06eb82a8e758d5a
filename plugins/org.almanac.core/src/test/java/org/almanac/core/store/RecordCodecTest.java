package org.almanac.core.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.core.internal.store.Shared;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.model.Criterion;
import org.junit.jupiter.api.Test;

class RecordCodecTest {
    interface Shape {}

    record Leaf(int count, String text, Criterion criterion) implements Shape {}

    record Branch(List<Shape> children, double[][] weights, int[] lags, Double absent) implements Shape {}

    private final RecordCodec codec = new RecordCodec(Map.of("leaf", Leaf.class, "branch", Branch.class));
    private final Branch tree = new Branch(
            List.of(new Leaf(3, "Piña ".repeat(40), Criterion.BIC)),
            new double[][] {{0.1, Double.NaN}, {}},
            new int[] {1, 12},
            null);

    @Test
    void readsWhatItWrote() {
        Branch read = (Branch) codec.read(codec.write(tree, Shape.class), Shape.class);
        assertEquals(tree.children(), read.children());
        assertArrayEquals(tree.weights(), read.weights());
        assertArrayEquals(tree.lags(), read.lags());
        assertNull(read.absent());
    }

    @Test
    void refusesEveryTruncation() {
        byte[] bytes = codec.write(tree, Shape.class);
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThrows(DataException.class, () -> codec.read(cut, Shape.class));
        }
    }

    record GrownLeaf(int count, String text, Criterion criterion, List<Double> weights) implements Shape {
        @EarlierForm
        GrownLeaf(int count, String text, Criterion criterion) {
            this(count, text, criterion, List.of(1.0));
        }
    }

    record LeafWithoutPast(int count, String text, Criterion criterion, double weight) implements Shape {}

    @Test
    void aRecordThatGainedAComponentReadsItsEarlierForm() {
        byte[] earlier = codec.write(new Leaf(3, "a", Criterion.BIC), Shape.class);
        RecordCodec later = new RecordCodec(Map.of("leaf", GrownLeaf.class));
        assertEquals(new GrownLeaf(3, "a", Criterion.BIC, List.of(1.0)), later.read(earlier, Shape.class));
        GrownLeaf grown = new GrownLeaf(3, "a", Criterion.BIC, List.of(2.0, 3.0));
        byte[] current = later.write(grown, Shape.class);
        assertEquals(grown, later.read(current, Shape.class));
        assertThrows(DataException.class, () -> codec.read(current, Shape.class));
        RecordCodec careless = new RecordCodec(Map.of("leaf", LeafWithoutPast.class));
        assertThrows(DataException.class, () -> careless.read(earlier, Shape.class));
    }

    record Forest(double[] splits) implements Shape, Shared {}

    record Member(Forest declared, Shape registered) {}

    @Test
    void sharedRecordsAreStoredOnceWhateverTheOrder() {
        RecordCodec sharing = new RecordCodec(Map.of("forest", Forest.class));
        Member first = new Member(new Forest(new double[1000]), new Forest(new double[1000]));
        Member second = new Member(new Forest(new double[] {7}), first.declared());
        SharedRecords written = new SharedRecords();
        byte[] bytes = sharing.write(first, Member.class, written);
        byte[] secondBytes = sharing.write(second, Member.class, written);
        assertTrue(bytes.length < 200);
        assertEquals(2, written.blocks().size());

        SharedRecords reversed = new SharedRecords();
        assertArrayEquals(secondBytes, sharing.write(second, Member.class, reversed));
        assertArrayEquals(bytes, sharing.write(first, Member.class, reversed));
        assertArrayEquals(written.blocks().toArray(), reversed.blocks().toArray());

        SharedRecords loaded = new SharedRecords();
        written.blocks().forEach(loaded::addBlock);
        Member read = sharing.read(secondBytes, Member.class, loaded);
        assertArrayEquals(new double[] {7}, read.declared().splits());
        assertSame(read.registered(), sharing.read(bytes, Member.class, loaded).declared());
        assertThrows(DataException.class, () -> sharing.read(bytes, Member.class));
        assertEquals(
                1000,
                sharing.read(sharing.write(first, Member.class), Member.class)
                        .declared()
                        .splits()
                        .length);
    }

    @Test
    void namesAnUnknownKind() {
        RecordCodec older = new RecordCodec(Map.of("branch", Branch.class));
        byte[] bytes = codec.write(tree, Shape.class);
        String message = assertThrows(DataException.class, () -> older.read(bytes, Shape.class))
                .getMessage();
        assertTrue(message.contains("\"leaf\" is unknown") && message.contains("update Almanac"), message);
    }
}
