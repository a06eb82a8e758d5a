package org.almanac.nodes.internal.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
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
        if (essentials != null) {
            List<SettingField> first =
                    Arrays.stream(essentials.keys()).map(schema::field).toList();
            rest.removeAll(first);
            sections.add(new DialogSection(essentials.title(), first, false));
        }
        rest.stream()
                .collect(Collectors.groupingBy(SettingField::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, fields) -> sections.add(new DialogSection(
                        title,
                        fields,
                        !allAdvanced(fields)
                                && (essentials != null || fields.stream().anyMatch(SettingField::inDrawer)))));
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

    /** The conditions that all its settings share. The heading is hidden with them. */
    public List<SettingField.Condition> conditions() {
        return fields.get(0).conditions().stream()
                .filter(condition ->
                        fields.stream().allMatch(field -> field.conditions().contains(condition)))
                .toList();
    }
}
