package org.almanac.nodes.internal.temp;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A temporary file that is made when it is first written to. Safe for concurrent use. */
public final class TempFile {
    private final @Nullable Path hostFolder;
    private @Nullable File name;
    // Not a FileChannel: cancelling interrupts threads, and an interrupt would close a channel for all its readers.
    private @Nullable RandomAccessFile handle;
    private boolean kept;
    private boolean deleted;

    TempFile(@Nullable Path hostFolder) {
        this.hostFolder = hostFolder;
    }

    public synchronized void write(long position, byte[] bytes, int length) {
        try {
            at(position).write(bytes, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write a temporary file. Free some space in " + folder() + ".", e);
        }
    }

    public synchronized void read(long position, byte[] bytes) {
        try {
            at(position).readFully(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot read Almanac's temporary file in " + folder() + ". Run the node that made it again.", e);
        }
    }

    /** Lets the file outlive the work that made it. One in a host's folder is closed until it is next used. */
    public synchronized void keep() {
        kept = true;
        if (hostFolder != null) {
            closeHandle();
        }
    }

    public synchronized void delete() {
        deleted = true;
        closeHandle();
        unlink();
    }

    synchronized void deleteUnlessKept() {
        if (!kept) {
            delete();
        }
    }

    private RandomAccessFile at(long position) throws IOException {
        if (deleted) {
            throw new IllegalStateException("The temporary file was closed");
        }
        if (handle == null) {
            handle = name == null ? create() : new RandomAccessFile(name, "rw");
        }
        handle.seek(position);
        return handle;
    }

    private RandomAccessFile create() throws IOException {
        File file = Files.createTempFile(folder(), "almanac", ".spool").toFile();
        name = file;
        RandomAccessFile opened = new RandomAccessFile(file, "rw");
        if (hostFolder != null || !unlink()) {
            file.deleteOnExit();
        }
        return opened;
    }

    private Path folder() {
        return hostFolder == null ? Path.of(System.getProperty("java.io.tmpdir")) : hostFolder;
    }

    private boolean unlink() {
        if (name != null && name.delete()) {
            name = null;
        }
        return name == null;
    }

    private void closeHandle() {
        RandomAccessFile open = handle;
        handle = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot close a temporary file in " + folder() + ".", e);
        }
    }
}
