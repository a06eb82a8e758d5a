package org.almanac.nodes.internal.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingsSchema;

/**
 * The settings under one heading of a dialog.
 *
 * @param drawer whether they open in a side drawer
 */
public record DialogSection(String title, List<SettingField> fields, boolean drawer) {
    /** The dialog of a settings record, from top to bottom. */
    public static List<DialogSection> of(Class<? extends Record> settingsType) {
        SettingsSchema<?> schema = SettingsSchema.of(settingsType);
        Essentials essentials = settingsType.getAnnotation(Essentials.class);
        List<SettingField> rest = new ArrayList<>(schema.fields());
        List<DialogSection> sections = new ArrayList<>();
        Map<String, List<SettingField>> byTitle = new LinkedHashMap<>();
        if (essentials != null) {
            List<SettingField> first =
                    Arrays.stream(essentials.keys()).map(schema::field).toList();
            rest.removeAll(first);
            Stream.of(essentials.drawers()).forEach(title -> byTitle.put(title, new ArrayList<>()));
            sections.add(new DialogSection(essentials.title(), first, false));
        }
        rest.forEach(field -> byTitle.computeIfAbsent(field.section(), title -> new ArrayList<>())
                .add(field));
        byTitle.values().removeIf(List::isEmpty);
        byTitle.forEach((title, fields) -> sections.add(new DialogSection(
                title,
                fields,
                !allAdvanced(fields) && (essentials != null || fields.stream().anyMatch(SettingField::inDrawer)))));
        sections.sort(Comparator.comparing(DialogSection::advanced).thenComparing(DialogSection::drawer));
        return sections;
    }

    private static boolean allAdvanced(List<SettingField> fields) {
        return fields.stream().allMatch(SettingField::advanced);
    }

    public boolean advanced() {
        return allAdvanced(fields);
    }

    /** A drawer shows all its settings, as the link to the advanced ones is out of sight there. */
    public boolean isAdvanced(SettingField field) {
        return field.advanced() && !drawer;
    }

    /** Those that the dialog shows when it opens, if their conditions hold. */
    public List<SettingField> inSight() {
        return fields.stream().filter(field -> !drawer && !field.advanced()).toList();
    }

    /** The conditions that all its settings share. The heading is hidden with them. */
    public List<SettingField.Condition> conditions() {
        return fields.get(0).conditions().stream()
                .filter(condition ->
                        fields.stream().allMatch(field -> field.conditions().contains(condition)))
                .toList();
    }
}
