package org.almanac.build.generator;

import java.util.List;
import java.util.stream.Collectors;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.internal.dialog.DialogSection;
import org.almanac.nodes.internal.embed.NodeViews;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingField.Condition;
import org.almanac.nodes.settings.SettingType;
import org.almanac.nodes.settings.SettingsSchema;

/** The Java source of a node's dialog: a class with a message, and one annotated field for each setting. */
final class DialogSource {
    /** The constant that the providers and stores of a dialog are given. */
    static final String FIELDS = "Fields.ALL";

    private static final String HEAD =
            """
            package %s;

            import java.util.List;
            import org.almanac.knime.dialog.*;
            import org.knime.node.parameters.*;
            import org.knime.node.parameters.layout.*;
            import org.knime.node.parameters.migration.*;
            import org.knime.node.parameters.persistence.*;
            import org.knime.node.parameters.updates.*;
            import org.knime.node.parameters.widget.choices.*;
            import org.knime.node.parameters.widget.choices.filter.*;
            import org.knime.node.parameters.widget.message.*;
            import org.knime.node.parameters.widget.number.*;
            import org.knime.node.parameters.widget.text.*;

            // Generated from the node's settings record.
            @LoadDefaultsForAbsentFields
            final class %s implements NodeParameters {
            """;

    private final SettingsSchema<?> schema;
    private final JavaClass body = new JavaClass();
    private int sections;

    private DialogSource(SettingsSchema<?> schema) {
        this.schema = schema;
    }

    static String of(NodeInfo info, Class<? extends Record> settingsType, String packageName, String className) {
        DialogSource source = new DialogSource(SettingsSchema.of(settingsType));
        source.state(info.id());
        DialogSection.of(settingsType).forEach(source::section);
        info.view().ifPresent(view -> source.viewSwitch());
        return HEAD.formatted(packageName, className) + source.body + "}\n";
    }

    private void state(String nodeId) {
        String references = schema.fields().stream()
                .map(field -> "\n                .with(%s, %sRef.class)"
                        .formatted(Escape.java(field.key()), JavaClass.stem(field.key())))
                .collect(Collectors.joining());
        body.helper(
                "static final class Fields",
                "static final DialogFields ALL = new DialogFields(%s, %s)%s;"
                        .formatted(Escape.java(nodeId), body.subclass("State", "CurrentState", FIELDS), references));
        body.member("@TextMessage(" + body.subclass("Top", "TopMessage", FIELDS) + ")");
        body.member("Void m_topMessage;\n");
    }

    private void section(DialogSection section) {
        String layout = heading(section.title(), section.drawer(), section.advanced(), section.conditions());
        for (SettingField field : section.fields()) {
            body.member(layout);
            new FieldSource(body, field, section.isAdvanced(field), predicates(field.conditions())).write();
        }
    }

    /** No setting of the node, as only KNIME has a use for it. */
    private void viewSwitch() {
        body.member(heading("View", false, true, List.of()));
        body.member("@Widget(title = \"Offer the view\", description = \"Switch it off to keep this node out of a"
                + " component's composite view and report. The node then has no view.\")");
        body.member("boolean m_" + NodeViews.SHOW_VIEW + " = true;\n");
    }

    /** Returns the annotation that puts a field under the heading. */
    private String heading(String title, boolean drawer, boolean advanced, List<Condition> conditions) {
        String name = "Section" + sections;
        body.member("@Section(title = " + Escape.java(title) + ", sideDrawer = " + drawer + ")");
        if (sections > 0) {
            body.member("@After(Section" + (sections - 1) + ".class)");
        }
        body.member((advanced ? "@Advanced " : "") + body.shownWhen(name + "Shown", predicates(conditions)));
        body.member("interface " + name + " {}\n");
        sections++;
        return "@Layout(" + name + ".class)";
    }

    private List<String> predicates(List<Condition> conditions) {
        return conditions.stream().map(this::predicate).toList();
    }

    private String predicate(Condition condition) {
        String stem = JavaClass.stem(condition.key());
        if (schema.field(condition.key()).type() == SettingType.BOOLEAN) {
            return "i.getBoolean(" + stem + "Ref.class)"
                    + (condition.values().contains("true") ? ".isTrue()" : ".isFalse()");
        }
        return condition.values().stream()
                .map(value -> stem + "Option." + value)
                .collect(Collectors.joining(", ", "i.getEnum(" + stem + "Ref.class).isOneOf(", ")"));
    }
}
