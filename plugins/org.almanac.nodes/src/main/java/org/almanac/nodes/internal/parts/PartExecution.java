package org.almanac.nodes.internal.parts;

import java.util.function.Consumer;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** The execution of a node on one part. The parts share the cores among themselves, so each takes one. */
record PartExecution(Job job, Pooling pooling, Consumer<String> warnings, Runnable cancellation) implements Execution {
    @Override
    public TableWriter newTable(TableSpec spec) {
        return SpooledTable.writer(spec);
    }

    @Override
    public void progress(double fraction, String message) {
        // The cluster shows how many parts are done.
    }

    @Override
    public void checkCancelled() {
        cancellation.run();
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public boolean isRead(int output) {
        return job.outputs().contains(output);
    }
}
