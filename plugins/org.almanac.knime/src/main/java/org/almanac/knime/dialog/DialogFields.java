package org.almanac.knime.dialog;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.almanac.knime.node.PortLayout;
import org.almanac.knime.table.TableSpecs;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.dialog.DialogState;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingsSchema;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;

/** Ties the fields of a generated dialog to its node, for the providers and stores of this package. */
public final class DialogFields {
    private final Node<?> node;
    private final SettingsSchema<?> schema;
    private final Class<? extends CurrentState> state;
    private final Map<String, Reference<?>> references = new LinkedHashMap<>();

    private record Reference<T>(Class<? extends ParameterReference<T>> type) {
        Supplier<T> supplier(StateProviderInitializer initializer, boolean triggers) {
            return triggers ? initializer.computeFromValueSupplier(type) : initializer.getValueSupplier(type);
        }
    }

    public DialogFields(String nodeId, Class<? extends CurrentState> state) {
        this.node = Catalogue.byId(nodeId).orElseThrow();
        this.schema = SettingsSchema.of(node.settingsType());
        this.state = state;
    }

    public <T> DialogFields with(String key, Class<? extends ParameterReference<T>> reference) {
        references.put(key, new Reference<>(reference));
        return this;
    }

    SettingField field(String key) {
        return schema.field(key);
    }

    /** Makes a provider run whenever the state changes. */
    Supplier<DialogState> follow(StateProviderInitializer initializer) {
        return initializer.computeFromProvidedState(state);
    }

    /** Makes a provider run whenever one value changes. */
    Supplier<?> follow(String key, StateProviderInitializer initializer) {
        return Objects.requireNonNull(references.get(key)).supplier(initializer, true);
    }

    /** @param triggers whether the provider runs whenever a value changes */
    Function<NodeParametersInput, DialogState> read(StateProviderInitializer initializer, boolean triggers) {
        Map<String, Supplier<?>> suppliers = new HashMap<>();
        references.forEach((key, reference) -> suppliers.put(key, reference.supplier(initializer, triggers)));
        return input -> {
            Map<String, Object> values = new HashMap<>();
            suppliers.forEach((key, supplier) -> Optional.ofNullable(supplier.get())
                    .ifPresent(shown -> values.put(key, plain(field(key), shown, input.getInPortSpecs()))));
            return new DialogState(node, values, inputs(input.getInPortSpecs()));
        };
    }

    private static Object plain(SettingField field, Object shown, PortObjectSpec[] specs) {
        return switch (field.type()) {
            case CHOICE -> ((Enum<?>) shown).name();
            case COLUMN -> ColumnMenu.name((String) shown);
            case COLUMNS -> ((ColumnSelection) shown).names(() -> OfferedColumns.of(field, specs));
            default -> shown;
        };
    }

    private Optional<InputSpecs> inputs(PortObjectSpec[] specs) {
        List<Port> ports = node.info().inputs();
        InputSpecs known = new PortLayout(ports, specs.length).specs(specs, new TableSpecs());
        boolean complete = IntStream.range(0, ports.size())
                .allMatch(i -> ports.get(i).count() != Port.Count.ONE
                        || !known.byPort().get(i).isEmpty());
        return complete ? Optional.of(known) : Optional.empty();
    }
}
