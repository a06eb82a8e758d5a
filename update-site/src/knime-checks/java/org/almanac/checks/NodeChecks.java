package org.almanac.checks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.dialog.DialogSection;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingType;
import org.almanac.nodes.table.ColumnType;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.view.NodeViewManager;

/** What holds for every node of the catalogue. */
final class NodeChecks {

    private NodeChecks() {}

    static void all(Checks checks) {
        for (Node<?> node : Catalogue.nodes()) {
            NodeInfo info = node.info();
            checks.check(info.name() + " is in the node repository", () -> isInRepository(info));
            checks.check(info.name() + " has a dialog", () -> hasDialog(node, checks.scratch()));
        }
    }

    static void isInRepository(NodeInfo info) throws Exception {
        NodeSpec spec =
                NodeSpecCollectionProvider.getInstance().getActiveNodes().get(info.factoryClassName());
        Checks.require(spec != null, "KNIME does not list it");
        Checks.requireEqual(info.name(), spec.metadata().nodeName(), "Name");
        Checks.requireEqual(
                "/community/almanac/" + info.folder().name().toLowerCase(Locale.ROOT),
                spec.metadata().categoryPath(),
                "Folder");
        NodeFactory<?> factory = NodeFactoryProvider.getInstance()
                .getNodeFactory(info.factoryClassName())
                .orElseThrow();
        Checks.requireEqual(16, ImageIO.read(factory.getIcon()).getWidth(), "Width of the icon");
        Checks.require(factory.getIcon().getPath().contains(info.id()), "It has KNIME's default icon");
        if (!info.outputs().isEmpty()) {
            Checks.requireEqual(
                    info.outputs().get(0).name(), factory.getOutportName(0), "First output in the description");
        }
    }

    /** On a node that has just been dropped on the canvas. */
    static void hasDialog(Node<?> node, Path folder) throws Exception {
        try (Flow flow = Flow.create(folder)) {
            NativeNodeContainer placed = flow.add(node.info().factoryClassName());
            Checks.requireEqual(node.info().view().isPresent(), NodeViewManager.hasNodeView(placed), "Has a view");
            dialogAgreesWithModel(placed, node);
        }
    }

    /** The dialog shows every setting with the node's value, and applying it changes nothing. */
    static void dialogAgreesWithModel(NativeNodeContainer placed, Node<?> node) throws IOException {
        NodeSettings before = Flow.modelSettings(placed);
        try (Dialog dialog = new Dialog(placed)) {
            for (DialogSection section : DialogSection.of(node.settingsType())) {
                for (SettingField field : section.fields()) {
                    shows(dialog, field, section.isAdvanced(field));
                    offersColumns(dialog, field, placed);
                }
            }
            dialog.apply();
        }
        Checks.requireEqual(before, Flow.modelSettings(placed), "Settings after applying the dialog");
    }

    private static String path(SettingField field) {
        return field.key() + (field.type() == SettingType.COLUMNS ? "/menu" : "");
    }

    private static void shows(Dialog dialog, SettingField field, boolean advanced) {
        JsonNode schema = dialog.schema(path(field));
        Checks.requireEqual(field.title(), schema.path("title").asText(), "Title of " + field.key());
        Checks.requireEqual(
                field.choices().stream().map(SettingField.Choice::title).toList(),
                schema.path("oneOf").findValuesAsText("title"),
                "Choices of " + field.key());
        JsonNode control = dialog.control(path(field));
        Checks.requireEqual(!field.conditions().isEmpty(), control.has("rule"), "Visibility rule of " + field.key());
        Checks.requireEqual(advanced, control.at("/options/isAdvanced").asBoolean(), "Advanced " + field.key());
        if (field.type().isTyped()) {
            Checks.require(!control.at("/options/placeholder").asText().isEmpty(), field.key() + " has no placeholder");
            Checks.requireEqual(Optional.empty(), dialog.mistake(field.key()), "Mistake in " + field.key());
        }
        if (Double.isFinite(field.min()) && (field.type() == SettingType.INT || field.type() == SettingType.DOUBLE)) {
            Checks.requireEqual(
                    field.min(),
                    control.at("/options/validation/min/parameters/min").asDouble(),
                    "Minimum of " + field.key());
        }
    }

    private static void offersColumns(Dialog dialog, SettingField field, NativeNodeContainer placed) {
        if (field.columns().isEmpty()) {
            return;
        }
        List<String> offered = dialog.choices(path(field)).findValuesAsText("id");
        ConnectionContainer wire = placed.getParent()
                .getIncomingConnectionFor(placed.getID(), field.columns().get().port() + 1);
        if (wire != null
                && placed.getParent()
                                .getNodeContainer(wire.getSource())
                                .getOutPort(wire.getSourcePort())
                                .getPortObjectSpec()
                        instanceof DataTableSpec table) {
            for (DataColumnSpec column : table) {
                if (column.getType().equals(DoubleCell.TYPE) || column.getType().equals(StringCell.TYPE)) {
                    ColumnType type = column.getType().equals(DoubleCell.TYPE) ? ColumnType.DOUBLE : ColumnType.TEXT;
                    Checks.requireEqual(
                            field.columns().get().kind().accepts(type),
                            offered.contains(column.getName()),
                            field.key() + " offers " + column.getName());
                }
            }
        }
    }
}
