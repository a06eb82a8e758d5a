package org.almanac.nodes.series;

import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** A table whose reading shows progress and can be cancelled. */
public record WatchedTable(Table table, Execution execution) implements Table {
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    @Override
    public TableSpec spec() {
        return table.spec();
    }

    @Override
    public long rowCount() {
        return table.rowCount();
    }

    @Override
    @Internal
    public Table evidence() {
        return new WatchedTable(table.evidence(), execution);
    }

    @Override
    public RowCursor rows() {
        RowCursor cursor = table.rows();
        return new RowCursor() {
            private long read;

            @Override
            public boolean hasNext() {
                return cursor.hasNext();
            }

            @Override
            public Row next() {
                if (read++ % ROWS_BETWEEN_CHECKS == 0) {
                    execution.checkCancelled();
                    // The bar belongs to the work on the series, which follows.
                    execution.progress(0, "Reading row " + read + " of " + rowCount());
                }
                return cursor.next();
            }

            @Override
            public void close() {
                cursor.close();
            }
        };
    }
}
