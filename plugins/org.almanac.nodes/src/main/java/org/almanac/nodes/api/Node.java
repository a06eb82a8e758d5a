package org.almanac.nodes.api;

import java.util.List;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.port.PortSpec;

/**
 * A node, declared once for KNIME, the command line and the documentation. It holds no state. Both methods report
 * what the user can mend by throwing {@link org.almanac.core.DataException}.
 *
 * @param <S> the annotated settings record
 */
public interface Node<S extends Record> {
    NodeInfo info();

    Class<S> settingsType();

    /** The exact spec of each output. */
    List<PortSpec> configure(S settings, InputSpecs inputs);

    Result execute(S settings, Inputs inputs, Execution execution);

    /** True for a port whose empty table the node deals with itself, where {@link NodeRunner} otherwise would. */
    @Internal
    default boolean runsOnEmptyInput(int port) {
        return false;
    }

    /** True if an output with the first input's columns holds some of its rows, so that their domains still hold. */
    @Internal
    default boolean passesRowsOn() {
        return false;
    }

    /** What a node with a model output fits. A port without series still holds it, for Backtest. */
    @Internal
    default ModelSpec modelSpec(S settings, InputSpecs inputs) {
        throw new DataException("The table has no rows, so " + info().name() + " has nothing to fit.");
    }

    /** What the node pushes when its table has no rows, as the settings of later nodes may depend on it. */
    @Internal
    default Map<String, Object> flowVariablesOfEmptyInput() {
        return Map.of();
    }
}
