package org.almanac.checks;

import java.io.File;
import java.util.List;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A node that gives a table of any types, which no CSV file could. A workflow with it cannot be opened again. */
final class TableSource extends NodeFactory<NodeModel> {
    /** @param cell gives the cell of each row */
    record Cells(DataColumnSpec spec, IntFunction<DataCell> cell) {
        static Cells of(String name, IntFunction<DataCell> cell) {
            return new Cells(new DataColumnSpecCreator(name, cell.apply(0).getType()).createSpec(), cell);
        }
    }

    private final int rows;
    private final List<Cells> columns;

    private TableSource(int rows, List<Cells> columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** The last row comes first. */
    static NativeNodeContainer add(Flow flow, int rows, Cells... columns) {
        return (NativeNodeContainer) flow.manager()
                .getNodeContainer(flow.manager().createAndAddNode(new TableSource(rows, List.of(columns))));
    }

    @Override
    public NodeModel createNodeModel() {
        DataTableSpec spec = new DataTableSpec(columns.stream().map(Cells::spec).toArray(DataColumnSpec[]::new));
        return new NodeModel(0, 1) {
            @Override
            protected DataTableSpec[] configure(DataTableSpec[] inputs) {
                return new DataTableSpec[] {spec};
            }

            @Override
            protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) {
                BufferedDataContainer table = context.createDataContainer(spec, true);
                for (int i = rows - 1; i >= 0; i--) {
                    int row = i;
                    table.addRowToTable(new DefaultRow(
                            "Row" + row,
                            columns.stream().map(own -> own.cell().apply(row)).toList()));
                }
                table.close();
                return new BufferedDataTable[] {table.getTable()};
            }

            @Override
            protected void loadInternals(File folder, ExecutionMonitor monitor) {}

            @Override
            protected void saveInternals(File folder, ExecutionMonitor monitor) {}

            @Override
            protected void saveSettingsTo(NodeSettingsWO settings) {}

            @Override
            protected void validateSettings(NodeSettingsRO settings) {}

            @Override
            protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

            @Override
            protected void reset() {}
        };
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return new NoDescriptionProxy(getClass());
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    protected boolean hasDialog() {
        return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane() {
        throw new UnsupportedOperationException();
    }
}
