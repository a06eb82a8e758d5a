package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

public abstract class ConfigurableNodeFactory<T extends NodeModel> {
    protected ConfigurableNodeFactory() {}

    protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

    protected abstract T createNodeModel(NodeCreationConfiguration configuration);

    protected abstract boolean hasDialog();

    protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

    protected abstract int getNrNodeViews();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected static final class PortsConfigurationBuilder {
        public PortsConfigurationBuilder() {}

        public native void addFixedInputPortGroup(String id, PortType... types);

        public native void addFixedOutputPortGroup(String id, PortType... types);

        public native void addOptionalOutputPortGroup(String id, PortType... supported);

        public native void addExtendableInputPortGroupWithDefault(
                String id, PortType[] fixed, PortType[] initial, PortType... supported);
    }
}
