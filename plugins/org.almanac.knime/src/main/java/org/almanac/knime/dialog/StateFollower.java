package org.almanac.knime.dialog;

import java.util.Objects;
import java.util.function.Supplier;
import org.almanac.nodes.internal.dialog.DialogState;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/** A part of the dialog that follows from its {@link CurrentState}. */
abstract class StateFollower<S> implements StateProvider<S> {
    private final DialogFields fields;
    private @Nullable Supplier<DialogState> state;

    StateFollower(DialogFields fields) {
        this.fields = fields;
    }

    abstract S from(DialogState state, NodeParametersInput input);

    @Override
    public final void init(StateProviderInitializer initializer) {
        state = fields.follow(initializer);
    }

    @Override
    public final S computeState(NodeParametersInput input) {
        return from(Objects.requireNonNull(state).get(), input);
    }
}
