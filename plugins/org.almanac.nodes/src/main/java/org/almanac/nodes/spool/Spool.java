package org.almanac.nodes.spool;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Objects;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.internal.temp.TempFile;
import org.almanac.nodes.internal.temp.TempFiles;

/**
 * A growing list of byte records. The newest megabyte stays on the heap and the rest goes to a temporary file, which
 * is removed on {@link #close}, when the host ends the work that made the spool, or else once the spool is unreachable.
 * Safe for concurrent use.
 */
public final class Spool implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 20;
    private static final Cleaner CLEANER = Cleaner.create();

    private final TempFile file = TempFiles.newFile();
    private long[] ends = new long[16];
    private int size;
    private byte[] buffer = new byte[0];
    private int buffered;
    private long flushed;
    private boolean closed;

    /** Returns the record's index. */
    public synchronized int add(byte[] record) {
        requireOpen();
        if (buffered > 0 && buffered + record.length > BUFFER_BYTES) {
            flush();
        }
        if (buffered + record.length > buffer.length) {
            buffer = Arrays.copyOf(
                    buffer, Math.max(buffered + record.length, Math.min(BUFFER_BYTES, 2 * buffer.length)));
        }
        System.arraycopy(record, 0, buffer, buffered, record.length);
        buffered += record.length;
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        ends[size] = flushed + buffered;
        return size++;
    }

    public synchronized byte[] get(int index) {
        requireOpen();
        Objects.checkIndex(index, size);
        long start = index == 0 ? 0 : ends[index - 1];
        byte[] record = new byte[(int) (ends[index] - start)];
        if (start >= flushed) {
            System.arraycopy(buffer, (int) (start - flushed), record, 0, record.length);
            return record;
        }
        try {
            file.read(start, record);
            return record;
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    public synchronized long byteCount(int index) {
        Objects.checkIndex(index, size);
        return ends[index] - (index == 0 ? 0 : ends[index - 1]);
    }

    public synchronized int size() {
        return size;
    }

    public synchronized long byteCount() {
        return flushed + buffered;
    }

    /** For a host: lets the spool outlive the work that made it, without holding its file open. */
    @Internal
    public void keep() {
        file.keep();
    }

    /** Deletes the file. The records can no longer be read. */
    @Override
    public synchronized void close() {
        closed = true;
        buffer = new byte[0];
        file.delete();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The spool is closed");
        }
    }

    private void flush() {
        if (flushed == 0) {
            CLEANER.register(this, file::delete);
        }
        file.write(flushed, buffer, buffered);
        flushed += buffered;
        buffered = 0;
    }
}
