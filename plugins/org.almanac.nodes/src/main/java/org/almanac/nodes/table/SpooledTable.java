package org.almanac.nodes.table;

import java.util.Collections;
import java.util.Iterator;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.spool.Spool;

/** The table used outside KNIME: blocks of encoded rows, which move to disk when there are many. */
public final class SpooledTable implements Table {
    private static final int BLOCK_BYTES = 1 << 16;

    private final TableSpec spec;
    private final Spool blocks;
    private final long rowCount;

    private SpooledTable(TableSpec spec, Spool blocks, long rowCount) {
        this.spec = spec;
        this.blocks = blocks;
        this.rowCount = rowCount;
    }

    /** @param blocks each holds whole rows, as {@link RowCodec} writes them */
    @Internal
    public static Table of(TableSpec spec, Spool blocks, long rowCount) {
        return new SpooledTable(spec, blocks, rowCount);
    }

    /** The blocks of a table that {@link #writer} has made. */
    @Internal
    public static Spool blocksOf(Table table) {
        return ((SpooledTable) table).blocks;
    }

    public static TableWriter writer(TableSpec spec) {
        return new Writer(spec);
    }

    @Override
    public TableSpec spec() {
        return spec;
    }

    @Override
    public long rowCount() {
        return rowCount;
    }

    @Override
    public RowCursor rows() {
        return new RowCursor() {
            private int nextBlock;
            private Iterator<Row> block = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!block.hasNext() && nextBlock < blocks.size()) {
                    block = RowCodec.decodeAll(blocks.get(nextBlock++)).iterator();
                }
                return block.hasNext();
            }

            @Override
            public Row next() {
                return hasNext()
                        ? block.next()
                        : Collections.<Row>emptyIterator().next();
            }

            @Override
            public void close() {
                block = Collections.emptyIterator();
                nextBlock = blocks.size();
            }
        };
    }

    private static final class Writer implements TableWriter {
        private final TableSpec spec;
        private final Spool blocks = new Spool();
        private final RowCodec block = new RowCodec();
        private long rowCount;

        Writer(TableSpec spec) {
            this.spec = spec;
        }

        @Override
        public void add(Row row) {
            // KNIME would refuse such a row, so a node's tests must too.
            if (!fits(row)) {
                throw new IllegalArgumentException("The row " + row + " does not fit the columns " + spec.columns());
            }
            block.add(row);
            rowCount++;
            if (block.byteCount() >= BLOCK_BYTES) {
                blocks.add(block.drain());
            }
        }

        private boolean fits(Row row) {
            boolean fits = row.size() == spec.size();
            for (int i = 0; fits && i < row.size(); i++) {
                Object cell = row.get(i);
                fits = cell == null || spec.column(i).type().cellClass().isInstance(cell);
            }
            return fits;
        }

        @Override
        public Table finish() {
            blocks.add(block.drain());
            return new SpooledTable(spec, blocks, rowCount);
        }
    }
}
