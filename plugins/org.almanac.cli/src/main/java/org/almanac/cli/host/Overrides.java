package org.almanac.cli.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingField.Condition;
import org.almanac.nodes.settings.SettingType;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Table;

/**
 * The settings that a user typed for one node. A node ignores a setting that its dialog would hide, so a typed one
 * switches on whatever shows it, or is refused.
 */
public final class Overrides {
    private final Node<?> node;
    private final SettingsSchema<?> schema;
    private final Map<String, Object> typed = new LinkedHashMap<>();

    public Overrides(Node<?> node) {
        this.node = node;
        this.schema = SettingsSchema.of(node.settingsType());
    }

    /** The key may be spelt as in saved workflows or as the option is. Column lists add up. */
    public Overrides set(String key, String value) {
        SettingField field = schema.fields().stream()
                .filter(candidate -> Names.dashed(candidate.key()).equals(key))
                .findFirst()
                .orElseGet(() -> schema.field(key));
        if (field.type() == SettingType.COLUMNS) {
            List<Object> columns = new ArrayList<>((List<?>) typed.getOrDefault(field.key(), List.of()));
            columns.add(value);
            typed.put(field.key(), columns);
        } else if (typed.put(field.key(), OptionNames.explaining(node, () -> field.plain(value))) != null) {
            throw new SettingException(Names.option(field.key()) + " is given twice. Give it once.");
        }
        return this;
    }

    public boolean has(String key) {
        return typed.containsKey(key);
    }

    /** Refuses bad settings before any data is read. */
    public void check(Map<String, ?> base) {
        OptionNames.explaining(node, () -> schema.read(merge(base, note -> {})));
    }

    /** The base with the typed settings on top, their columns spelt as in the input tables. */
    public Map<String, Object> apply(Map<String, ?> base, List<List<PortData>> inputs, Consumer<String> notes) {
        Map<String, Object> settings = merge(base, notes);
        typed.forEach((key, value) -> schema.field(key).columns().ifPresent(choice -> {
            List<String> names = inputs.get(choice.port()).stream()
                    .filter(Table.class::isInstance)
                    .flatMap(table -> ((Table) table).spec().names().stream())
                    .toList();
            settings.put(
                    key,
                    value instanceof List<?> list
                            ? columns(schema.field(key), list, names)
                            : Names.closest(value.toString(), names));
        }));
        return settings;
    }

    /** Commas separate columns, unless a column has that very name. */
    private static List<String> columns(SettingField field, List<?> given, List<String> names) {
        List<String> columns = new ArrayList<>();
        for (Object item : given) {
            boolean whole = names.contains(Names.closest(item.toString(), names));
            for (Object column : whole ? List.of(item) : (List<?>) field.plain(item)) {
                columns.add(Names.closest(column.toString(), names));
            }
        }
        return columns;
    }

    private Map<String, Object> merge(Map<String, ?> base, Consumer<String> notes) {
        Map<String, Object> settings = new LinkedHashMap<>(base);
        settings.putAll(typed);
        Map<String, List<String>> allowed = new LinkedHashMap<>();
        for (String key : typed.keySet()) {
            for (Condition condition : schema.field(key).conditions()) {
                allowed.computeIfAbsent(condition.key(), control -> new ArrayList<>(condition.values()))
                        .retainAll(condition.values());
            }
        }
        allowed.forEach((control, values) -> {
            if (values.size() == 1 && !typed.containsKey(control) && !values.contains(current(control, settings))) {
                settings.put(control, values.get(0));
                notes.accept(node.info().name() + " runs with " + spell(control, values)
                        + ", which the other options call for.");
            }
        });
        for (String key : typed.keySet()) {
            for (Condition condition : schema.field(key).conditions()) {
                if (!condition.values().contains(current(condition.key(), settings))) {
                    throw new SettingException(Names.option(key) + " of "
                            + node.info().name() + " has an effect only with "
                            + spell(condition.key(), condition.values()) + ". Choose that, or leave it out.");
                }
            }
        }
        return settings;
    }

    private String current(String key, Map<String, Object> settings) {
        SettingField field = schema.field(key);
        return field.plain(settings.getOrDefault(key, field.defaultText())).toString();
    }

    /** As in "--transform log or box-cox". */
    public static String spell(String key, List<String> values) {
        return Names.option(key) + " " + values.stream().map(Names::dashed).collect(Collectors.joining(" or "));
    }
}
