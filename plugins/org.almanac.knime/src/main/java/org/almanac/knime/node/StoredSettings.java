package org.almanac.knime.node;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingsSchema;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

/** A node's settings as KNIME keeps them: one entry for each key, laid out as the generated dialog writes it. */
final class StoredSettings {
    private StoredSettings() {}

    /** A setting that is absent, because the workflow is older than it, keeps the behaviour of that time. */
    static Map<String, Object> load(SettingsSchema<?> schema, NodeSettingsRO stored) throws InvalidSettingsException {
        Map<String, Object> values = new HashMap<>();
        for (SettingField field : schema.fields()) {
            if (stored.containsKey(field.key())) {
                values.put(field.key(), load(field, stored));
            }
        }
        return schema.completeSaved(values);
    }

    private static Object load(SettingField field, NodeSettingsRO stored) throws InvalidSettingsException {
        String key = field.key();
        return switch (field.type()) {
            case BOOLEAN -> stored.getBoolean(key);
            case INT -> stored.getInt(key);
            case DOUBLE -> stored.getDouble(key);
            case COLUMNS -> Arrays.asList(Objects.requireNonNullElse(stored.getStringArray(key), new String[0]));
            default -> Objects.requireNonNullElse(stored.getString(key), "");
        };
    }

    static void save(SettingsSchema<?> schema, Map<String, Object> values, NodeSettingsWO stored) {
        for (SettingField field : schema.fields()) {
            String key = field.key();
            Object value = values.getOrDefault(key, field.defaultValue());
            switch (field.type()) {
                case BOOLEAN -> stored.addBoolean(key, (Boolean) value);
                case INT -> stored.addInt(key, (Integer) value);
                case DOUBLE -> stored.addDouble(key, (Double) value);
                case COLUMNS ->
                    stored.addStringArray(
                            key, ((List<?>) value).stream().map(String::valueOf).toArray(String[]::new));
                default -> stored.addString(key, (String) value);
            }
        }
    }
}
