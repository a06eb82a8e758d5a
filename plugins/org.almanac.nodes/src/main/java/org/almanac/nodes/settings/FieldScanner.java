package org.almanac.nodes.settings;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.almanac.nodes.settings.SettingField.Choice;
import org.almanac.nodes.settings.SettingField.Condition;

/** Reads the annotations of a settings record, and refuses a declaration that no dialog could show. */
final class FieldScanner {
    private final Map<String, SettingField> fields = new LinkedHashMap<>();
    private String section = "Settings";
    private boolean drawer;

    private FieldScanner() {}

    static Map<String, SettingField> scan(Class<?> type) {
        FieldScanner scanner = new FieldScanner();
        scanner.scanGroup(type, List.of());
        return scanner.fields;
    }

    static boolean isGroup(RecordComponent component) {
        return !component.isAnnotationPresent(Setting.class);
    }

    private void scanGroup(Class<?> type, List<Condition> inherited) {
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type + " is neither a setting nor a record of settings");
        }
        for (RecordComponent component : type.getRecordComponents()) {
            Section start = component.getAnnotation(Section.class);
            if (start != null) {
                section = start.value();
                drawer = start.drawer();
            }
            List<Condition> conditions = conditions(component, inherited);
            if (isGroup(component)) {
                scanGroup(component.getType(), conditions);
            } else if (fields.put(component.getName(), field(component, conditions)) != null) {
                throw new IllegalArgumentException("Two settings have the key " + component.getName());
            }
        }
    }

    private List<Condition> conditions(RecordComponent component, List<Condition> inherited) {
        ShownWhen rule = component.getAnnotation(ShownWhen.class);
        if (rule == null) {
            return inherited;
        }
        SettingField control = fields.get(rule.key());
        if (control == null || (control.type() != SettingType.CHOICE && control.type() != SettingType.BOOLEAN)) {
            throw new IllegalArgumentException(component + " must depend on an earlier choice or check box");
        }
        Set<Condition> all = new LinkedHashSet<>(inherited);
        all.addAll(control.conditions());
        all.add(new Condition(
                rule.key(),
                Arrays.stream(rule.is())
                        .map(value -> control.plain(value).toString())
                        .toList()));
        return List.copyOf(all);
    }

    private SettingField field(RecordComponent component, List<Condition> conditions) {
        Setting setting = component.getAnnotation(Setting.class);
        Range range = component.getAnnotation(Range.class);
        String[] older = setting.inOlderWorkflows();
        if (older.length > 1) {
            throw new IllegalArgumentException(component + " can have only one value in older workflows");
        }
        return new SettingField(
                component.getName(),
                typeOf(component),
                setting.title(),
                setting.help(),
                section,
                setting.advanced(),
                setting.byDefault(),
                range == null ? Double.NEGATIVE_INFINITY : range.min(),
                range == null ? Double.POSITIVE_INFINITY : range.max(),
                choices(component.getType(), setting),
                Optional.ofNullable(component.getAnnotation(ColumnChoice.class))
                        .map(choice -> new SettingField.Columns(choice.port(), choice.value())),
                conditions,
                older.length == 0 ? setting.byDefault() : older[0],
                setting.placeholder(),
                drawer);
    }

    private static SettingType typeOf(RecordComponent component) {
        if (component.getType().isEnum()) {
            return SettingType.CHOICE;
        }
        boolean column = component.isAnnotationPresent(ColumnChoice.class);
        return switch (component.getGenericType().getTypeName() + (column ? " column" : "")) {
            case "boolean" -> SettingType.BOOLEAN;
            case "int" -> SettingType.INT;
            case "double" -> SettingType.DOUBLE;
            case "java.lang.String" -> SettingType.TEXT;
            case "java.lang.String column" -> SettingType.COLUMN;
            case "java.util.List<java.lang.String> column" -> SettingType.COLUMNS;
            case "java.util.List<java.lang.Double>" -> SettingType.NUMBERS;
            case "java.util.List<java.lang.Integer>" -> SettingType.WHOLE_NUMBERS;
            case "java.util.OptionalDouble" -> SettingType.OPTIONAL_DOUBLE;
            case "java.util.OptionalInt" -> SettingType.OPTIONAL_INT;
            default -> throw new IllegalArgumentException(component + " has a type that no setting can have");
        };
    }

    private static List<Choice> choices(Class<?> type, Setting setting) {
        if (!type.isEnum()) {
            return List.of();
        }
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .toList();
        if (setting.choices().length == 0) {
            return names.stream()
                    .map(name -> new Choice(
                            name,
                            name.charAt(0)
                                    + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ')))
                    .toList();
        }
        List<Choice> choices = new ArrayList<>();
        for (String choice : setting.choices()) {
            String[] parts = choice.split(": ", 2);
            if (parts.length != 2 || !names.contains(parts[0])) {
                throw new IllegalArgumentException("\"" + choice + "\" is not \"NAME: Title\" for " + type);
            }
            choices.add(new Choice(parts[0], parts[1]));
        }
        return List.copyOf(choices);
    }
}
