package org.almanac.nodes.api;

import java.nio.file.Path;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.internal.files.FileRequest;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** What the host offers a running node. Only the thread that executes the node may use it. */
public interface Execution {
    TableWriter newTable(TableSpec spec);

    void progress(double fraction, String message);

    /** Throws {@link java.util.concurrent.CancellationException} once the user has cancelled. */
    void checkCancelled();

    /** The host shows all warnings of one execution together. */
    void warn(String message);

    /** No series is left to work on. A workflow goes on, as the node also warns; a host that should fail throws here. */
    @Internal
    default void nothingToDo(String cause) {}

    int threads();

    /** False for an output port that nothing will read, which the node may then leave without rows. */
    default boolean isRead(int output) {
        return true;
    }

    /** The way to what depends on the whole table, of which the node may hold only a part. */
    @Internal
    default Pooling pooling() {
        return Pooling.WHOLE;
    }

    /** Writes a file for the user, and returns where it went. */
    @Internal
    default Path write(FileRequest file) {
        return file.writeIn(Path.of(""));
    }
}
