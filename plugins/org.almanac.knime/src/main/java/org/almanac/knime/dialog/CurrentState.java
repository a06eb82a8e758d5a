package org.almanac.knime.dialog;

import java.util.Objects;
import java.util.function.Function;
import org.almanac.nodes.internal.dialog.DialogState;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/** Configures the node with the dialog's values when it opens, and after each change. */
public abstract class CurrentState implements StateProvider<DialogState> {
    private final DialogFields fields;
    private @Nullable Function<NodeParametersInput, DialogState> state;

    protected CurrentState(DialogFields fields) {
        this.fields = fields;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        state = fields.read(initializer, true);
    }

    @Override
    public final DialogState computeState(NodeParametersInput input) {
        return Objects.requireNonNull(state).apply(input);
    }
}
