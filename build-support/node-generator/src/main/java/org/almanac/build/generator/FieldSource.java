package org.almanac.build.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingField.Choice;
import org.almanac.nodes.settings.SettingType;

/**
 * Writes one setting's field of a dialog.
 *
 * @param predicates in Java, all that must hold for it to be shown
 */
record FieldSource(JavaClass body, SettingField field, boolean advanced, List<String> predicates) {
    /** What fits side by side in a dialog of the usual width. */
    private static final int SWITCH_CHOICES = 3;

    private static final int SWITCH_CHARACTERS = 30;

    private static final String SELECTION =
            """
            %2$s
                    @ChoicesProvider(%3$s) @ValueReference(%4$s)
                    String m_menu;

                    @Widget(title = %5$s, description = "Type in the search box to find a column.") %6$s
                    @ColumnFilterWidget(choicesProvider = %7$s) @ValueProvider(%8$s)
                    ColumnFilter m_list;

                    @TextMessage(%9$s) %6$s
                    Void m_listMessage;

                    %1$s() { this(List.of()); }
                    %1$s(List<String> names) { m_menu = ColumnSelection.menuFor(names); m_list = ColumnSelection.listFor(names); }
                    @Override public String menu() { return m_menu; }
                    @Override public ColumnFilter list() { return m_list; }\
            """;

    void write() {
        String widget = "@Widget(title = %s, description = %s) %s"
                .formatted(
                        Escape.java(field.title()),
                        Escape.java(Escape.xml(field.help())),
                        visibility("Shown", predicates));
        if (field.type() == SettingType.COLUMNS) {
            selection(widget);
        } else {
            body.member(widget);
            control();
        }
        body.member("@ValueReference(" + body.reference(name("Ref"), boxedType()) + ")");
        if (field.differsInOlderWorkflows()) {
            olderValue();
        }
        // KNIME saves the field m_x under the key x.
        body.member(javaType() + " m_" + field.key() + " = " + literal(field.defaultValue()) + ";\n");
    }

    private void control() {
        switch (field.type()) {
            case BOOLEAN -> {}
            case INT -> limits(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case DOUBLE -> limits(-Double.MAX_VALUE, Double.MAX_VALUE);
            case CHOICE -> choices();
            case COLUMN -> {
                body.member("@ChoicesProvider(" + subclass("Choices", "ColumnMenu") + ")");
                body.member("@Persistor(" + subclass("Store", "SettingStore.OfColumn") + ")");
            }
            default ->
                body.member("@TextInputWidget(placeholder = %s, patternValidationProvider = %s)"
                        .formatted(Escape.java(field.placeholder()), subclass("Check", "TextCheck")));
        }
    }

    private void limits(double lowest, double highest) {
        body.member("@NumberInputWidget(minValidation = %s, maxValidation = %s)"
                .formatted(limit("Min", Math.max(field.min(), lowest)), limit("Max", Math.min(field.max(), highest))));
    }

    private String limit(String side, double value) {
        body.helper(
                "static final class " + name(side) + " extends NumberInputWidgetValidation." + side + "Validation",
                "@Override protected double get" + side + "() { return " + value + "; }");
        return name(side) + ".class";
    }

    private void choices() {
        List<Choice> choices = field.choices();
        if (choices.size() <= SWITCH_CHOICES
                && choices.stream().mapToInt(choice -> choice.title().length()).sum() <= SWITCH_CHARACTERS) {
            body.member("@ValueSwitchWidget");
        }
        String store = subclass("Store", "SettingStore.OfChoice<" + javaType() + ">", javaType() + ".class");
        body.member("@Persistor(" + store + ")");
        body.helper(
                "enum " + javaType(),
                choices.stream()
                        .map(choice -> "@Label(" + Escape.java(choice.title()) + ") " + choice.name())
                        .collect(Collectors.joining(", ")));
    }

    /** A menu and a list, which are saved together under the setting's key. */
    private void selection(String widget) {
        String menu = body.reference(name("MenuRef"), "String");
        List<String> several = new ArrayList<>(predicates);
        several.add("i.getString(" + menu + ").isEqualTo(ColumnMenu.SEVERAL)");
        body.helper(
                "static final class " + javaType() + " implements NodeParameters, ColumnSelection",
                SELECTION.formatted(
                        javaType(),
                        widget,
                        subclass("Choices", "ColumnMenu"),
                        menu,
                        Escape.java("Chosen " + field.title().toLowerCase(Locale.ROOT)),
                        visibility("ListShown", several),
                        subclass("Columns", "ColumnList"),
                        subclass("Start", "ListStart", menu),
                        subclass("Message", "ListMessage")));
        String store = subclass("Store", "SettingStore.OfColumns<" + javaType() + ">", javaType() + "::new");
        body.member("@Persistor(" + store + ")");
    }

    /** The dialog reads the saved settings itself, and would otherwise show the default of a new node. */
    private void olderValue() {
        body.member("@Migration(" + name("Older") + ".class)");
        body.helper(
                "static final class " + name("Older") + " implements DefaultProvider<" + boxedType() + ">",
                "@Override public " + boxedType() + " getDefault() { return " + literal(field.olderValue()) + "; }");
    }

    private String visibility(String suffix, List<String> all) {
        return (advanced ? "@Advanced " : "") + body.shownWhen(name(suffix), all);
    }

    private String subclass(String suffix, String base, String... more) {
        Stream<String> first = Stream.of(DialogSource.FIELDS, Escape.java(field.key()));
        return body.subclass(
                name(suffix), base, Stream.concat(first, Stream.of(more)).toArray(String[]::new));
    }

    private String name(String suffix) {
        return JavaClass.stem(field.key()) + suffix;
    }

    private String javaType() {
        return switch (field.type()) {
            case BOOLEAN -> "boolean";
            case INT -> "int";
            case DOUBLE -> "double";
            case CHOICE -> name("Option");
            case COLUMNS -> name("Selection");
            default -> "String";
        };
    }

    private String boxedType() {
        return field.type() == SettingType.INT ? "Integer" : JavaClass.stem(javaType());
    }

    private String literal(Object value) {
        return switch (field.type()) {
            case BOOLEAN, INT, DOUBLE -> value.toString();
            case CHOICE -> javaType() + "." + value;
            case COLUMN -> "ColumnMenu.id(" + Escape.java((String) value) + ")";
            case COLUMNS ->
                ((List<?>) value)
                        .stream()
                                .map(column -> Escape.java((String) column))
                                .collect(Collectors.joining(", ", "new " + javaType() + "(List.of(", "))"));
            default -> Escape.java((String) value);
        };
    }
}
