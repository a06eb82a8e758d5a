package org.almanac.knime.table;

import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Reads and writes KNIME's tables during one execution of a node. */
public final class KnimeTables {
    private final TableSpecs specs;
    private final ExecutionContext context;
    private final Runnable cancelCheck;

    /** {@code cancelCheck} runs for every row that is read or written. */
    public KnimeTables(ExecutionContext context, TableSpecs specs, Runnable cancelCheck) {
        this.specs = specs;
        this.context = context;
        this.cancelCheck = cancelCheck;
    }

    public Table fromKnime(BufferedDataTable table) {
        return new KnimeTable(table, specs.fromKnime(table.getSpec()), cancelCheck);
    }

    /** Copies only a table that KNIME does not hold already. */
    public BufferedDataTable toKnime(Table table) {
        if (table instanceof KnimeTable held) {
            return held.table();
        }
        TableWriter writer = writer(table.spec());
        table.forEach(writer::add);
        return toKnime(writer.finish());
    }

    public TableWriter writer(TableSpec spec) {
        // The keys are counted up here, so KNIME need not sort millions of them in search of duplicates.
        BufferedDataContainer container = context.createDataContainer(
                specs.toKnime(spec),
                DataContainerSettings.builder()
                        .withCheckDuplicateRowKeys(false)
                        .withInitializedDomain(true)
                        .build());
        return new TableWriter() {
            private long count;

            @Override
            public void add(Row row) {
                cancelCheck.run();
                DataCell[] cells = new DataCell[row.size()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = Cells.write(row.get(i), spec.column(i).type());
                }
                container.addRowToTable(new DefaultRow(RowKey.createRowKey(count++), cells));
            }

            @Override
            public Table finish() {
                container.close();
                return new KnimeTable(container.getTable(), spec, cancelCheck);
            }
        };
    }
}
