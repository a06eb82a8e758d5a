package org.almanac.nodes.api;

import java.util.List;
import java.util.Optional;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.table.TableSpec;

/** For each declared input port, the specs of what is connected to it: one, none, or several. */
public record InputSpecs(List<List<PortSpec>> byPort) {
    public TableSpec table(int port) {
        return optionalTable(port).orElseThrow();
    }

    /** Callers may leave out the optional ports at the end, which a later release may have added. */
    public Optional<TableSpec> optionalTable(int port) {
        return port < byPort.size()
                ? byPort.get(port).stream().map(TableSpec.class::cast).findFirst()
                : Optional.empty();
    }

    public ModelPortSpec model(int port) {
        return models(port).get(0);
    }

    public List<ModelPortSpec> models(int port) {
        return byPort.get(port).stream().map(ModelPortSpec.class::cast).toList();
    }
}
