package org.almanac.nodes.table;

import java.util.function.Consumer;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.spool.Relay;

/** Rows that can be read any number of times, in order. They need not fit in memory. */
public interface Table extends PortData {
    @Override
    TableSpec spec();

    long rowCount();

    RowCursor rows();

    default void forEach(Consumer<Row> action) {
        try (RowCursor cursor = rows()) {
            cursor.forEachRemaining(action);
        }
    }

    /** The same with the action on a second thread, if one is allowed; see {@link Relay#run} for what it may do. */
    default void relay(int threads, Consumer<Row> action) {
        Relay.<Row, RuntimeException>run(threads, this::forEach, Row::size, action);
    }

    /** The cells by which formats and categories are decided: its own, unless it is one part of a table that is split. */
    @Internal
    default Table evidence() {
        return this;
    }
}
