package org.almanac.nodes.models.auto;

import java.util.Iterator;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** A table of which only the first rows are at hand. They are as many as the survey of the columns' roles reads. */
record FirstRows(TableSpec spec, long rowCount, List<Row> first) implements Table {
    @Override
    public RowCursor rows() {
        Iterator<Row> rows = first.iterator();
        return new RowCursor() {
            @Override
            public boolean hasNext() {
                if (!rows.hasNext() && first.size() < rowCount) {
                    throw new DataException(
                            "The first " + first.size()
                                    + " rows do not show which columns tell the series apart. Name them in the setting \"keys\".");
                }
                return rows.hasNext();
            }

            @Override
            public Row next() {
                return rows.next();
            }

            @Override
            public void close() {
                // Nothing is open.
            }
        };
    }
}
