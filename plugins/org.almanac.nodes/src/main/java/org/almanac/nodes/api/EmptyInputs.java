package org.almanac.nodes.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/**
 * Executes a node whose inputs may be empty, so that a filter that matched nothing does not stop a workflow. An empty
 * optional table counts as not connected. Where the node cannot do without the input, its outputs are empty too.
 *
 * @param promised the outputs that were configured
 */
record EmptyInputs<S extends Record>(Node<S> node, S settings, List<PortSpec> promised, Execution execution) {
    Result execute(Inputs given) {
        List<Port> ports = node.info().inputs();
        Inputs inputs = given;
        for (int port = 0; port < Math.min(ports.size(), given.byPort().size()); port++) {
            List<PortData> connected = given.byPort().get(port);
            if (connected.size() != 1 || !isEmpty(connected.get(0)) || node.runsOnEmptyInput(port)) {
                continue;
            }
            if (port == 0) {
                return emptyResult(cause(connected.get(0)), given);
            } else if (ports.get(port).count() == Port.Count.OPTIONAL) {
                Inputs fewer = without(inputs, port);
                Optional<List<PortSpec>> outputs = configured(fewer);
                if (outputs.isEmpty()) {
                    return emptyResult(noRows("The table \"" + ports.get(port).name() + "\""), given);
                }
                inputs = outputs.get().equals(promised) ? fewer : inputs;
            }
        }
        return node.execute(settings, inputs, execution);
    }

    private static boolean isEmpty(PortData data) {
        return data instanceof Table table
                ? table.rowCount() == 0
                : data instanceof ModelPort model && model.seriesCount() == 0;
    }

    private static String cause(PortData empty) {
        return empty instanceof Table
                ? noRows("The table")
                : "The model holds no series. Check the table that goes into its Learner.";
    }

    private static String noRows(String table) {
        return table + " has no rows. Check the reader or the filter before this node.";
    }

    private static Inputs without(Inputs inputs, int port) {
        List<List<PortData>> byPort = new ArrayList<>(inputs.byPort());
        byPort.set(port, List.of());
        return new Inputs(byPort);
    }

    private Optional<List<PortSpec>> configured(Inputs inputs) {
        try {
            return Optional.of(node.configure(settings, inputs.specs()));
        } catch (DataException needed) {
            return Optional.empty();
        }
    }

    private Result emptyResult(String cause, Inputs inputs) {
        execution.nothingToDo(cause);
        execution.warn(cause);
        Page page = new Page(node.info().name()).overview(Text.notice(Tone.WARNING, cause));
        return new Result(
                promised.stream().map(spec -> empty(spec, inputs)).toList(),
                node.info().view().map(description -> page),
                node.flowVariablesOfEmptyInput());
    }

    private PortData empty(PortSpec spec, Inputs inputs) {
        if (spec instanceof ModelPortSpec model) {
            return new ModelPort(model, node.modelSpec(settings, inputs.specs()), new Spool());
        }
        return execution.newTable((TableSpec) spec).finish();
    }
}
