package org.almanac.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.almanac.nodes.internal.dialog.DialogState;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** Lets the list of a {@link ColumnSelection} open with the columns that its menu stood for before. */
public abstract class ListStart implements StateProvider<ColumnFilter> {
    private final DialogFields fields;
    private final String key;
    private final Class<? extends ParameterReference<String>> menu;
    private @Nullable Function<NodeParametersInput, DialogState> state;

    protected ListStart(DialogFields fields, String key, Class<? extends ParameterReference<String>> menu) {
        this.fields = fields;
        this.key = key;
        this.menu = menu;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeFromValueSupplier(menu);
        state = fields.read(initializer, false);
    }

    @Override
    public final ColumnFilter computeState(NodeParametersInput input) {
        DialogState now = Objects.requireNonNull(state).apply(input);
        if (!now.chosen(key).isEmpty()) {
            return ColumnSelection.listFor(now.chosen(key));
        }
        List<String> guessed = new ArrayList<>(now.guess(key));
        guessed.retainAll(OfferedColumns.of(fields.field(key), input.getInPortSpecs()).stream()
                .map(DataColumnSpec::getName)
                .toList());
        return ColumnSelection.listFor(guessed);
    }
}
