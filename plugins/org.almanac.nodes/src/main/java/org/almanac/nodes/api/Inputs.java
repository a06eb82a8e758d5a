package org.almanac.nodes.api;

import java.util.List;
import java.util.Optional;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Table;

/** For each declared input port, what is connected to it: one, none, or several. */
public record Inputs(List<List<PortData>> byPort) {
    public Table table(int port) {
        return optionalTable(port).orElseThrow();
    }

    /** Callers may leave out the optional ports at the end, which a later release may have added. */
    public Optional<Table> optionalTable(int port) {
        return port < byPort.size()
                ? byPort.get(port).stream().map(Table.class::cast).findFirst()
                : Optional.empty();
    }

    public ModelPort model(int port) {
        return models(port).get(0);
    }

    public List<ModelPort> models(int port) {
        return byPort.get(port).stream().map(ModelPort.class::cast).toList();
    }

    public InputSpecs specs() {
        return new InputSpecs(byPort.stream()
                .map(connected -> connected.stream().map(PortData::spec).toList())
                .toList());
    }
}
