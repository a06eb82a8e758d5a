package org.almanac.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.almanac.knime.port.ForecastModelPortObject;
import org.almanac.knime.port.ForecastModelPortObjectSpec;
import org.almanac.knime.table.TableSpecs;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Port;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;

/**
 * How the inputs that a node declares lie on the ports of one node on the canvas. They match one to one, except that
 * a repeatable input, which is the last, takes all the ports that remain.
 */
public record PortLayout(List<Port> declared, int portCount) {
    static boolean repeats(Port port) {
        return port.count() == Port.Count.REPEATABLE;
    }

    static PortType type(Port port) {
        return type(port.kind(), port.count() != Port.Count.ONE);
    }

    static PortType type(Port.Kind kind, boolean optional) {
        return switch (kind) {
            case TABLE -> optional ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
            case MODEL -> ForecastModelPortObject.type(optional);
            case IMAGE -> ImagePortObject.TYPE;
        };
    }

    static PortType[] types(List<Port> ports) {
        return ports.stream().map(PortLayout::type).toArray(PortType[]::new);
    }

    PortType[] types() {
        return types(IntStream.range(0, portCount)
                .mapToObj(port -> declared.get(inputAt(port)))
                .toList());
    }

    public InputSpecs specs(@Nullable PortObjectSpec[] onPorts, TableSpecs tables) {
        return new InputSpecs(group(
                onPorts,
                spec -> spec instanceof ForecastModelPortObjectSpec model
                        ? model.content()
                        : tables.fromKnime((DataTableSpec) spec)));
    }

    /** For each declared input, what is on its ports. KNIME gives null for a port with no connection. */
    <K, A> List<List<A>> group(@Nullable K[] onPorts, Function<K, A> convert) {
        List<List<A>> byInput = new ArrayList<>();
        declared.forEach(input -> byInput.add(new ArrayList<>()));
        for (int port = 0; port < onPorts.length; port++) {
            K content = onPorts[port];
            if (content != null) {
                byInput.get(inputAt(port)).add(convert.apply(content));
            }
        }
        return byInput;
    }

    private int inputAt(int port) {
        return Math.min(port, declared.size() - 1);
    }
}
