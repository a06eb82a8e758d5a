package org.almanac.nodes.modelport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.almanac.core.ets.EtsSpec;
import org.almanac.core.internal.store.Shared;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.TableSpec;
import org.junit.jupiter.api.Test;

class ModelFileTest {
    record Trees(double[] splits) implements Shared {}

    record Entry(int series, Trees trees) {}

    @Test
    void whatAllSeriesShareIsWrittenAndReadOnce() throws IOException {
        Trees trees = new Trees(new Random(1).doubles(100_000).toArray());
        SharedRecords shared = new SharedRecords();
        Spool entries = new Spool();
        IntStream.range(0, 500)
                .parallel()
                .mapToObj(i -> ModelPort.encode(new Entry(i, trees), Entry.class, shared))
                .forEachOrdered(entries::add);
        byte[] file = bytes(new ModelPort(new ModelPortSpec("m", TableSpec.of()), EtsSpec.AUTOMATIC, entries, shared));
        assertTrue(file.length < 900_000, file.length + " bytes");

        ModelPort read = ModelFile.read(new ByteArrayInputStream(file));
        Entry last = read.entry(499, Entry.class);
        assertEquals(499, last.series());
        assertArrayEquals(trees.splits(), last.trees().splits());
        assertSame(last.trees(), read.entry(0, Entry.class).trees());
        assertArrayEquals(file, bytes(read));
    }

    private static byte[] bytes(ModelPort port) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFile.write(port, out);
        return out.toByteArray();
    }
}
