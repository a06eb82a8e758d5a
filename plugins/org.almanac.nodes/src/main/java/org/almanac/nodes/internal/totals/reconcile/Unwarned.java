package org.almanac.nodes.internal.totals.reconcile;

import org.almanac.nodes.api.Execution;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** An execution whose warnings were all given already. */
public record Unwarned(Execution whole) implements Execution {
    @Override
    public TableWriter newTable(TableSpec spec) {
        return whole.newTable(spec);
    }

    @Override
    public void progress(double fraction, String message) {
        whole.progress(fraction, message);
    }

    @Override
    public void checkCancelled() {
        whole.checkCancelled();
    }

    @Override
    public void warn(String message) {}

    @Override
    public int threads() {
        return whole.threads();
    }
}
