package org.almanac.nodes.internal.ports;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.almanac.nodes.api.Port;

/**
 * The outputs of one node in a workflow: those that it always has, then the optional ones that the user added.
 *
 * @param added the names of the latter
 */
public record ChosenOutputs(List<Port> declared, Set<String> added) {
    public boolean has(int output) {
        Port port = declared.get(output);
        return port.count() == Port.Count.ONE || added.contains(port.name());
    }

    public List<Port> ports() {
        return select(declared);
    }

    /** From an item for each declared output, those that have a port. */
    public <T> List<T> select(List<T> items) {
        return IntStream.range(0, declared.size())
                .filter(this::has)
                .mapToObj(items::get)
                .toList();
    }
}
