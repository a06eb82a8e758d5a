package org.almanac.nodes.settings;

import java.util.List;
import java.util.Optional;

/**
 * One setting as hosts see it, from which they make dialogs, options and documentation.
 *
 * @param defaultText the default as on the command line
 * @param conditions all must hold for the setting to be shown
 * @param olderText what a workflow saved before the setting existed takes, as on the command line
 * @param inDrawer whether its section asks for a side drawer
 */
public record SettingField(
        String key,
        SettingType type,
        String title,
        String help,
        String section,
        boolean advanced,
        String defaultText,
        double min,
        double max,
        List<Choice> choices,
        Optional<Columns> columns,
        List<Condition> conditions,
        String olderText,
        String placeholder,
        boolean inDrawer) {

    /** A setting whose default serves older workflows too. */
    public SettingField(
            String key,
            SettingType type,
            String title,
            String help,
            String section,
            boolean advanced,
            String defaultText,
            double min,
            double max,
            List<Choice> choices,
            Optional<Columns> columns,
            List<Condition> conditions) {
        this(
                key,
                type,
                title,
                help,
                section,
                advanced,
                defaultText,
                min,
                max,
                choices,
                columns,
                conditions,
                defaultText,
                "",
                false);
    }

    public record Choice(String name, String title) {}

    public record Columns(int port, ColumnKind kind) {}

    /** Holds while the setting with that key, as text, is among the values. */
    public record Condition(String key, List<String> values) {}

    /** The default in the plain form that {@link SettingType} names. */
    public Object defaultValue() {
        return plain(defaultText);
    }

    /** The plain form of {@link #olderText}. */
    public Object olderValue() {
        return plain(olderText);
    }

    public boolean differsInOlderWorkflows() {
        return !olderValue().equals(defaultValue());
    }

    /** The plain form of a value that is given in that form or as text. Ranges are not checked. */
    public Object plain(Object given) {
        return SettingValues.plain(this, given);
    }
}
