package org.almanac.cli.workflow;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.almanac.core.DataException;
import org.almanac.nodes.settings.SettingException;

/**
 * A node of a saved workflow.
 *
 * @param file its whole settings file
 * @param links what is connected to it, in the order of its ports
 */
record SavedNode(long id, Config file, List<Link> links) {
    /** Ports are numbered as KNIME saves them: 0 carries flow variables, and data starts at 1. */
    record Link(long source, int sourcePort, int port) {}

    String factory() {
        return file.text("factory");
    }

    String name() {
        return file.find("node-name").or(() -> file.find("name")).orElse("Node");
    }

    Config model() {
        return file.at("model");
    }

    /** The names of the port groups in which the node has a port that the user can remove. */
    Set<String> addedPorts() {
        Config groups = file.at("node_creation_config");
        return groups.keys().stream().filter(name -> !groups.at(name).isEmpty()).collect(Collectors.toSet());
    }

    String label() {
        return name() + " (#" + id + ")";
    }

    /** The comment under the node on the canvas. */
    Optional<String> comment() {
        return file.at("nodeAnnotation").find("text").map(text -> text.replaceAll("<[^>]*>", " ")
                .strip());
    }

    List<Link> dataLinks() {
        return links.stream().filter(link -> link.port() > 0).toList();
    }

    /** Does some work, and names this node in any refusal. */
    <T> T named(Supplier<T> work) {
        try {
            return work.get();
        } catch (SettingException e) {
            throw new SettingException(label() + ": " + e.getMessage());
        } catch (DataException e) {
            throw new DataException(label() + ": " + e.getMessage(), e);
        }
    }
}
