package org.almanac.nodes.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.nodes.internal.image.ChartImage;
import org.almanac.nodes.internal.image.ImageSpec;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;

/** How every host calls a node: with settings by key, which are checked here whatever a dialog allowed. */
public final class NodeRunner {
    private NodeRunner() {}

    public static <S extends Record> List<PortSpec> configure(
            Node<S> node, Map<String, ?> settings, InputSpecs inputs) {
        List<PortSpec> specs =
                node.configure(SettingsSchema.of(node.settingsType()).read(settings), inputs);
        return hasChart(node.info()) ? append(specs, ImageSpec.PNG) : specs;
    }

    public static <S extends Record> Result execute(
            Node<S> node, Map<String, ?> settings, Inputs inputs, Execution execution) {
        S checked = SettingsSchema.of(node.settingsType()).read(settings);
        List<PortSpec> promised = node.configure(checked, inputs.specs());
        Result result = new EmptyInputs<>(node, checked, promised, execution).execute(inputs);
        List<PortSpec> delivered = result.outputs().stream().map(PortData::spec).toList();
        NodeInfo info = node.info();
        if (!foreseeable(delivered).equals(foreseeable(promised))
                || delivered.size() + (hasChart(info) ? 1 : 0) != info.outputs().size()) {
            throw new IllegalStateException(info.name() + " promised " + promised + " but delivered " + delivered);
        }
        if (result.view().isPresent() != info.view().isPresent()) {
            throw new IllegalStateException(info.name() + " must deliver a view exactly if it declares one");
        }
        return hasChart(info)
                ? new Result(
                        append(result.outputs(), ChartImage.of(result.view().orElseThrow())),
                        result.view(),
                        result.flowVariables())
                : result;
    }

    private static boolean hasChart(NodeInfo info) {
        List<Port> outputs = info.outputs();
        for (int i = 0; i < outputs.size() - 1; i++) {
            if (outputs.get(i).kind() == Port.Kind.IMAGE) {
                throw new IllegalStateException("The chart must be the last output of " + info.name());
            }
        }
        return outputs.stream().anyMatch(port -> port.kind() == Port.Kind.IMAGE);
    }

    private static <T> List<T> append(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }

    private static List<PortSpec> foreseeable(List<PortSpec> specs) {
        return specs.stream()
                .<PortSpec>map(spec -> spec instanceof ModelPortSpec port
                        ? new ModelPortSpec(port.model(), foreseeable(port.columns()))
                        : foreseeable((TableSpec) spec))
                .toList();
    }

    private static TableSpec foreseeable(TableSpec spec) {
        return new TableSpec(spec.columns().stream()
                .map(column -> {
                    Map<String, String> properties = new HashMap<>(column.properties());
                    properties.keySet().removeIf(key -> key.startsWith(Column.FROM_ROWS));
                    return new Column(column.name(), column.type(), properties);
                })
                .toList());
    }
}
