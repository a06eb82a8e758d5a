package org.almanac.checks;

import java.nio.file.Path;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.workflow.NativeNodeContainer;

/** The outputs that a user adds to a node. */
final class PortChecks {
    private static final String NODE = "auto-forecast";

    private PortChecks() {}

    static void all(Checks checks) {
        checks.check("Optional outputs can be added", () -> addsOptionalOutputs(checks.testflow("quick-start")));
    }

    /** The later of the two is added first, so that it must not be taken for the earlier. */
    static void addsOptionalOutputs(Path folder) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            int fixed = flow.first(NODE).getNrOutPorts();
            add(flow, "Parts");
            requireColumn(flow, fixed, "season");
            Checks.require(table(flow, fixed).size() == table(flow, 1).size(), "Some forecasts have no parts");
            add(flow, "Findings");
            flow.executeAll();
            flow.save();
        }
        try (Flow flow = Flow.open(folder)) {
            flow.requireExecuted();
            int ports = flow.first(NODE).getNrOutPorts();
            requireColumn(flow, ports - 2, "finding");
            requireColumn(flow, ports - 1, "season");
        }
    }

    private static void add(Flow flow, String port) throws InterruptedException {
        NativeNodeContainer node = flow.first(NODE);
        ModifiableNodeCreationConfiguration configuration =
                node.getNode().getCopyOfCreationConfig().orElseThrow();
        ((ExtendablePortGroup) configuration.getPortConfig().orElseThrow().getGroup(port))
                .addPort(BufferedDataTable.TYPE);
        flow.manager().replaceNode(node.getID(), configuration);
        flow.execute(flow.first(NODE));
    }

    private static BufferedDataTable table(Flow flow, int port) {
        return (BufferedDataTable) flow.first(NODE).getOutPort(port).getPortObject();
    }

    private static void requireColumn(Flow flow, int port, String column) {
        Checks.require(table(flow, port).getDataTableSpec().containsName(column), "Port " + port + " lacks " + column);
    }
}
