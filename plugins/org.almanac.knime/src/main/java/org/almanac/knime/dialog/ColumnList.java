package org.almanac.knime.dialog;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.almanac.nodes.internal.dialog.DialogState;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;

/** Fills the list of a {@link ColumnSelection}, once. */
public abstract class ColumnList implements ColumnChoicesProvider {
    private final DialogFields fields;
    private final String key;
    private @Nullable Function<NodeParametersInput, DialogState> state;

    protected ColumnList(DialogFields fields, String key) {
        this.fields = fields;
        this.key = key;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        state = fields.read(initializer, false);
    }

    @Override
    public final List<TypedStringChoice> computeState(NodeParametersInput input) {
        List<String> chosen = Objects.requireNonNull(state).apply(input).chosen(key);
        return OfferedColumns.choices(fields.field(key), input.getInPortSpecs(), chosen);
    }
}
