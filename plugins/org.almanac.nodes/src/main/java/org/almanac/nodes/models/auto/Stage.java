package org.almanac.nodes.models.auto;

import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** An execution whose progress fills one stretch of the node's. */
record Stage(Execution whole, double from, double to) implements Execution {
    @Override
    public TableWriter newTable(TableSpec spec) {
        return whole.newTable(spec);
    }

    @Override
    public void progress(double fraction, String message) {
        whole.progress(from + fraction * (to - from), message);
    }

    @Override
    public void checkCancelled() {
        whole.checkCancelled();
    }

    @Override
    public void warn(String message) {
        whole.warn(message);
    }

    @Override
    public void nothingToDo(String cause) {
        whole.nothingToDo(cause);
    }

    @Override
    public boolean isRead(int output) {
        return whole.isRead(output);
    }

    @Override
    public int threads() {
        return whole.threads();
    }

    @Override
    public Pooling pooling() {
        return whole.pooling();
    }
}
