package org.almanac.knime.dialog;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Says under the list of a {@link ColumnSelection} where it means something other than in KNIME's Column Filter. */
public abstract class ListMessage implements StateProvider<Optional<Message>> {
    private final DialogFields fields;
    private final String key;
    private @Nullable Supplier<?> selection;

    protected ListMessage(DialogFields fields, String key) {
        this.fields = fields;
        this.key = key;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        selection = fields.follow(key, initializer);
    }

    @Override
    public final Optional<Message> computeState(NodeParametersInput input) {
        ColumnSelection shown =
                (ColumnSelection) Objects.requireNonNull(selection).get();
        if (!shown.menu().equals(ColumnMenu.SEVERAL) || !shown.byHand().isEmpty()) {
            return Optional.empty();
        }
        List<String> matches = shown.names(() -> OfferedColumns.of(fields.field(key), input.getInPortSpecs()));
        return Optional.of(
                matches.isEmpty()
                        ? new Message(
                                "No column is included",
                                "The setting then goes back to the menu's first choice.",
                                MessageType.INFO)
                        : new Message(
                                "Later columns are not added",
                                "The node keeps the names of the columns that are included now.",
                                MessageType.INFO));
    }
}
