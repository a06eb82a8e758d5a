package org.almanac.nodes.internal.temp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The owner of the temporary files of one piece of work, such as a command or a node's execution. A host opens it, and
 * closes it on the same thread. It owns the spools that this thread makes in between, so none is left open however the
 * work ends.
 */
public final class TempFiles {
    private static final ThreadLocal<TempFiles> CURRENT = new ThreadLocal<>();

    private final @Nullable Path folder;
    private final @Nullable TempFiles enclosing = CURRENT.get();
    private final List<TempFile> files = new ArrayList<>();

    private TempFiles(@Nullable Path folder) {
        this.folder = folder;
    }

    /** In Java's temp folder. Where an open file can be unlinked it is, so that not even a crash leaves it behind. */
    public static TempFiles open() {
        return new TempFiles(null).makeCurrent();
    }

    /** In the host's folder. The files keep their names, so that one that is kept need not stay open. */
    public static TempFiles in(Path folder) {
        return new TempFiles(folder).makeCurrent();
    }

    private TempFiles makeCurrent() {
        CURRENT.set(this);
        return this;
    }

    /** Nothing is on disk until the file is written to. Outside any piece of work, it belongs to the caller alone. */
    public static TempFile newFile() {
        TempFiles owner = CURRENT.get();
        if (owner == null) {
            return new TempFile(null);
        }
        TempFile file = new TempFile(owner.folder);
        owner.files.add(file);
        return file;
    }

    /** Deletes the files, except those that were {@linkplain TempFile#keep kept}. */
    public void close() {
        CURRENT.set(enclosing);
        files.forEach(TempFile::deleteUnlessKept);
        files.clear();
    }
}
