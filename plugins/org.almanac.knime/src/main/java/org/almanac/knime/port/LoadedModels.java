package org.almanac.knime.port;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.almanac.nodes.modelport.ModelPort;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;

/**
 * The models that KNIME loaded for a node: its copies of the node's inputs, and its outputs when a workflow opens.
 * KNIME never says that it is done with them, so Almanac's nodes do. Those of other nodes go once nothing holds them.
 */
public final class LoadedModels {
    private static final Map<NodeContainer, Set<ModelPort>> BY_NODE = new WeakHashMap<>();

    private LoadedModels() {}

    static synchronized void add(ModelPort model) {
        currentNode().ifPresent(node -> BY_NODE.computeIfAbsent(
                        node, first -> Collections.newSetFromMap(new WeakHashMap<>()))
                .add(model));
    }

    /** Deletes the temporary files of those that were loaded for the node on whose behalf this thread works. */
    public static synchronized void close() {
        currentNode().map(BY_NODE::remove).ifPresent(models -> models.forEach(ModelPort::close));
    }

    private static Optional<NodeContainer> currentNode() {
        return Optional.ofNullable(NodeContext.getContext()).map(NodeContext::getNodeContainer);
    }
}
