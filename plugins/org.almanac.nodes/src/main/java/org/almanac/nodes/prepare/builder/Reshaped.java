package org.almanac.nodes.prepare.builder;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/**
 * A table whose rows are made from another's as they are read.
 *
 * @param pass gives, for each pass over the source, what turns one of its rows into {@code factor} rows
 */
record Reshaped(Table source, TableSpec spec, int factor, Supplier<Function<Row, List<Row>>> pass) implements Table {
    /** The same columns and rows, with other cells. */
    static Table edited(Table source, Supplier<UnaryOperator<Row>> pass) {
        return new Reshaped(source, source.spec(), 1, () -> pass.get().andThen(List::of));
    }

    @Override
    public long rowCount() {
        return source.rowCount() * factor;
    }

    @Override
    public Table evidence() {
        Table cells = source.evidence();
        return spec.equals(source.spec()) ? new Reshaped(cells, cells.spec(), factor, pass) : this;
    }

    @Override
    public RowCursor rows() {
        RowCursor cursor = source.rows();
        Function<Row, List<Row>> reshape = pass.get();
        return new RowCursor() {
            private Iterator<Row> pending = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                return pending.hasNext() || cursor.hasNext();
            }

            @Override
            public Row next() {
                if (!pending.hasNext()) {
                    pending = reshape.apply(cursor.next()).iterator();
                }
                return pending.next();
            }

            @Override
            public void close() {
                cursor.close();
            }
        };
    }
}
