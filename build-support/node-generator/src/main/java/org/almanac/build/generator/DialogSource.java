package org.almanac.build.generator;

import java.util.List;
import java.util.stream.Collectors;
import org.almanac.nodes.internal.dialog.DialogSection;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingField.Choice;
import org.almanac.nodes.settings.SettingField.Condition;
import org.almanac.nodes.settings.SettingType;
import org.almanac.nodes.settings.SettingsSchema;

/** The Java source of a node's dialog: a class with one annotated field for each setting. */
final class DialogSource {
    /** What fits side by side in a dialog of the usual width. */
    private static final int SWITCH_CHOICES = 3;

    private static final int SWITCH_CHARACTERS = 30;

    private static final String HEAD =
            """
            package %s;

            import org.almanac.knime.dialog.*;
            import org.almanac.nodes.settings.ColumnKind;
            import org.knime.node.parameters.*;
            import org.knime.node.parameters.layout.*;
            import org.knime.node.parameters.migration.*;
            import org.knime.node.parameters.updates.*;
            import org.knime.node.parameters.widget.choices.*;
            import org.knime.node.parameters.widget.choices.filter.*;
            import org.knime.node.parameters.widget.number.*;

            // Generated from the node's settings record.
            @LoadDefaultsForAbsentFields
            final class %s implements NodeParameters {
            """;

    private final SettingsSchema<?> schema;
    private final StringBuilder members = new StringBuilder();
    private final StringBuilder helpers = new StringBuilder();

    private DialogSource(SettingsSchema<?> schema) {
        this.schema = schema;
    }

    static String of(Class<? extends Record> settingsType, String packageName, String className) {
        DialogSource source = new DialogSource(SettingsSchema.of(settingsType));
        List<DialogSection> sections = DialogSection.of(settingsType);
        for (int i = 0; i < sections.size(); i++) {
            source.section(sections.get(i), i);
        }
        return HEAD.formatted(packageName, className) + source.members + source.helpers + "}\n";
    }

    private void section(DialogSection section, int index) {
        String name = "Section" + index;
        member("@Section(title = " + Escape.java(section.title()) + ")");
        if (index > 0) {
            member("@After(Section" + (index - 1) + ".class)");
        }
        visibility(name, section.advanced(), section.conditions());
        member("interface " + name + " {}\n");
        for (SettingField field : section.fields()) {
            member("@Layout(" + name + ".class)");
            field(field);
        }
    }

    private void field(SettingField field) {
        String stem = stem(field.key());
        member("@Widget(title = " + Escape.java(field.title()) + ", description = "
                + Escape.java(Escape.xml(field.help())) + ")");
        visibility(stem, field.advanced(), field.conditions());
        switch (field.type()) {
            case BOOLEAN -> reference(stem, "Boolean");
            case INT -> limits(field, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case DOUBLE -> limits(field, -Double.MAX_VALUE, Double.MAX_VALUE);
            case CHOICE -> choices(field);
            case COLUMN -> columns(field, "ColumnMenu");
            case COLUMNS -> {
                columns(field, "ColumnList");
                member("@TwinlistWidget");
            }
            default -> {}
        }
        if (field.differsInOlderWorkflows()) {
            olderValue(field);
        }
        // KNIME saves the field m_x under the key x.
        member(javaType(field) + " m_" + field.key() + " = " + literal(field, field.defaultValue()) + ";\n");
    }

    /** The dialog reads the saved settings itself, and would otherwise show the default of a new node. */
    private void olderValue(SettingField field) {
        String name = stem(field.key()) + "Older";
        String boxed = field.type() == SettingType.INT ? "Integer" : stem(javaType(field));
        member("@Migration(" + name + ".class)");
        helper(
                "static final class " + name + " implements DefaultProvider<" + boxed + ">",
                "@Override public " + boxed + " getDefault() { return " + literal(field, field.olderValue()) + "; }");
    }

    private static String javaType(SettingField field) {
        return switch (field.type()) {
            case BOOLEAN -> "boolean";
            case INT -> "int";
            case DOUBLE -> "double";
            case CHOICE -> stem(field.key()) + "Option";
            case COLUMNS -> "String[]";
            default -> "String";
        };
    }

    private static String literal(SettingField field, Object value) {
        return switch (field.type()) {
            case BOOLEAN, INT, DOUBLE -> value.toString();
            case CHOICE -> javaType(field) + "." + value;
            case COLUMNS ->
                ((List<?>) value)
                        .stream()
                                .map(column -> Escape.java((String) column))
                                .collect(Collectors.joining(", ", "new String[] {", "}"));
            default -> Escape.java((String) value);
        };
    }

    private void visibility(String stem, boolean advanced, List<Condition> conditions) {
        if (advanced) {
            member("@Advanced");
        }
        if (conditions.isEmpty()) {
            return;
        }
        String predicate = conditions.stream()
                .map(this::predicate)
                .reduce((left, right) -> left + ".and(" + right + ")")
                .orElseThrow();
        member("@Effect(predicate = " + stem + "Shown.class, type = Effect.EffectType.SHOW)");
        helper(
                "static final class " + stem + "Shown implements EffectPredicateProvider",
                "@Override public EffectPredicate init(PredicateInitializer i) { return " + predicate + "; }");
    }

    private String predicate(Condition condition) {
        String stem = stem(condition.key());
        if (schema.field(condition.key()).type() == SettingType.BOOLEAN) {
            return "i.getBoolean(" + stem + "Ref.class)"
                    + (condition.values().contains("true") ? ".isTrue()" : ".isFalse()");
        }
        return condition.values().stream()
                .map(value -> stem + "Option." + value)
                .collect(Collectors.joining(", ", "i.getEnum(" + stem + "Ref.class).isOneOf(", ")"));
    }

    private void reference(String stem, String type) {
        member("@ValueReference(" + stem + "Ref.class)");
        helper("interface " + stem + "Ref extends ParameterReference<" + type + ">", "");
    }

    private void limits(SettingField field, double lowest, double highest) {
        String stem = stem(field.key());
        member("@NumberInputWidget(minValidation = " + stem + "Min.class, maxValidation = " + stem + "Max.class)");
        limit(stem, "Min", Math.max(field.min(), lowest));
        limit(stem, "Max", Math.min(field.max(), highest));
    }

    private void limit(String stem, String side, double value) {
        helper(
                "static final class " + stem + side + " extends NumberInputWidgetValidation." + side + "Validation",
                "@Override protected double get" + side + "() { return " + value + "; }");
    }

    private void choices(SettingField field) {
        String stem = stem(field.key());
        List<Choice> choices = field.choices();
        reference(stem, stem + "Option");
        if (choices.size() <= SWITCH_CHOICES
                && choices.stream().mapToInt(choice -> choice.title().length()).sum() <= SWITCH_CHARACTERS) {
            member("@ValueSwitchWidget");
        }
        helper(
                "enum " + stem + "Option",
                choices.stream()
                        .map(choice -> "@Label(" + Escape.java(choice.title()) + ") " + choice.name())
                        .collect(Collectors.joining(", ")));
    }

    private void columns(SettingField field, String base) {
        String name = stem(field.key()) + "Candidates";
        SettingField.Columns columns = field.columns().orElseThrow();
        member("@ChoicesProvider(" + name + ".class)");
        helper(
                "static final class " + name + " extends " + base,
                name + "() { super(" + columns.port() + ", ColumnKind." + columns.kind() + "); }");
    }

    private void member(String line) {
        members.append("    ").append(line).append('\n');
    }

    private void helper(String head, String body) {
        helpers.append("    ").append(head).append(" {\n        ").append(body).append("\n    }\n\n");
    }

    private static String stem(String key) {
        return Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }
}
