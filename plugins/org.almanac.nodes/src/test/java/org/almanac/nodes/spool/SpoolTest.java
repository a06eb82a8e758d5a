package org.almanac.nodes.spool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.almanac.nodes.internal.temp.TempFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    @Test
    void givesBackRecordsOfAnySizeFromHeapAndDisk() {
        Random random = new Random(1);
        Spool spool = new Spool();
        List<byte[]> records = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            byte[] record = new byte[i == 100 ? 3 << 20 : i % 50 == 0 ? 0 : random.nextInt(30_000)];
            random.nextBytes(record);
            records.add(record);
            spool.add(record);
            int earlier = random.nextInt(i + 1);
            assertArrayEquals(records.get(earlier), spool.get(earlier));
        }
        for (int i = 0; i < records.size(); i++) {
            assertArrayEquals(records.get(i), spool.get(i));
        }
    }

    @Test
    void filesGoToTheHostsFolderAndEndWithTheWorkUnlessKept(@TempDir Path folder) throws IOException {
        TempFiles work = TempFiles.in(folder);
        Spool scratch = onDisk();
        Spool result = onDisk();
        result.keep();
        assertEquals(2, folder.toFile().list().length);
        work.close();

        assertEquals(1, folder.toFile().list().length);
        assertEquals(0, openFilesIn(folder));
        assertThrows(IllegalStateException.class, () -> scratch.get(0));
        assertEquals(7, result.get(0)[0]);
        result.close();
        assertEquals(0, folder.toFile().list().length);
        assertEquals(0, openFilesIn(folder));
        assertThrows(IllegalStateException.class, () -> result.get(1));
    }

    @Test
    void innerWorkLeavesTheFilesOfOuterWorkAlone(@TempDir Path folder) {
        TempFiles outer = TempFiles.in(folder);
        Spool before = onDisk();
        TempFiles.open().close();
        Spool after = onDisk();
        assertEquals(7, before.get(0)[0]);
        assertEquals(2, folder.toFile().list().length);
        assertEquals(7, after.get(0)[0]);
        outer.close();
        assertEquals(0, folder.toFile().list().length);
    }

    private static Spool onDisk() {
        byte[] record = new byte[1 << 20];
        record[0] = 7;
        Spool spool = new Spool();
        spool.add(record);
        spool.add(record);
        return spool;
    }

    /** Linux tells. Windows would refuse to delete them. */
    private static long openFilesIn(Path folder) throws IOException {
        long count = 0;
        for (File link : Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
            try {
                count += Files.readSymbolicLink(link.toPath()).startsWith(folder.toRealPath()) ? 1 : 0;
            } catch (NoSuchFileException closedSinceListed) {
                // The listing's own descriptor is one such.
            }
        }
        return count;
    }
}
