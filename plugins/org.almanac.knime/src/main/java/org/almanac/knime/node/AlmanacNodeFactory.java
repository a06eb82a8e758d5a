package org.almanac.knime.node;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.ports.ChosenOutputs;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.parameters.NodeParameters;

/**
 * The base of the generated factories. KNIME finds a node's description in the XML file that is named after its
 * factory. A subclass answers by methods and has no fields, because KNIME's constructor already asks.
 */
public abstract class AlmanacNodeFactory extends ConfigurableNodeFactory<AlmanacNodeModel>
        implements NodeDialogFactory {
    private final ViewSwitch viewSwitch = new ViewSwitch();

    /** The node's id in the catalogue. */
    protected abstract String nodeId();

    protected abstract Class<? extends NodeParameters> parameters();

    final ViewSwitch viewSwitch() {
        return viewSwitch;
    }

    private Node<?> node() {
        return Catalogue.byId(nodeId()).orElseThrow();
    }

    /** Only a node with a repeatable input or an optional output has ports to configure. Saved workflows hold these group ids. */
    @Override
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        NodeInfo info = node().info();
        List<Port> fixed = info.outputs().stream()
                .filter(port -> port.count() == Port.Count.ONE)
                .toList();
        List<Port> optional =
                info.outputs().subList(fixed.size(), info.outputs().size());
        if (optional.isEmpty() && info.inputs().stream().noneMatch(PortLayout::repeats)) {
            return Optional.empty();
        }
        PortsConfigurationBuilder builder = new PortsConfigurationBuilder();
        for (int i = 0; i < info.inputs().size(); i++) {
            Port port = info.inputs().get(i);
            if (PortLayout.repeats(port)) {
                PortType type = PortLayout.type(port.kind(), false);
                builder.addExtendableInputPortGroupWithDefault(
                        port.name(), new PortType[0], new PortType[] {type}, type);
            } else {
                builder.addFixedInputPortGroup("input " + i, PortLayout.type(port));
            }
        }
        builder.addFixedOutputPortGroup("outputs", PortLayout.types(fixed));
        optional.forEach(port -> builder.addOptionalOutputPortGroup(port.name(), PortLayout.type(port.kind(), false)));
        return Optional.of(builder);
    }

    @Override
    protected final AlmanacNodeModel createNodeModel(NodeCreationConfiguration configuration) {
        Node<?> node = node();
        int inputCount = configuration
                .getPortConfig()
                .map(ports -> ports.getInputPorts().length)
                .orElse(node.info().inputs().size());
        Set<String> groups = configuration
                .getPortConfig()
                .map(ports -> ports.getOutputPortLocation().keySet())
                .orElse(Set.of());
        return new AlmanacNodeModel(
                node,
                new PortLayout(node.info().inputs(), inputCount),
                new ChosenOutputs(node.info().outputs(), groups),
                viewSwitch);
    }

    @Override
    protected final boolean hasDialog() {
        return true;
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parameters());
    }

    /** What "Configure flow variables" opens. */
    @Override
    protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final org.knime.core.node.NodeView<AlmanacNodeModel> createNodeView(int index, AlmanacNodeModel model) {
        throw new IndexOutOfBoundsException("Almanac's nodes have no Swing views");
    }
}
