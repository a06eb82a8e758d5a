package org.almanac.nodes.settings;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The flat list of settings that a record declares, and the way from hosts' values back to that record. */
public final class SettingsSchema<S extends Record> {
    private final Class<S> type;
    private final Map<String, SettingField> fields;

    private SettingsSchema(Class<S> type) {
        this.type = type;
        this.fields = FieldScanner.scan(type);
    }

    public static <S extends Record> SettingsSchema<S> of(Class<S> type) {
        return new SettingsSchema<>(type);
    }

    /** In the order of the dialog. */
    public List<SettingField> fields() {
        return List.copyOf(fields.values());
    }

    public SettingField field(String key) {
        SettingField field = fields.get(key);
        if (field == null) {
            throw new SettingException("There is no setting \"" + key + "\". The settings are: "
                    + String.join(", ", fields.keySet()) + ".");
        }
        return field;
    }

    public S defaults() {
        return read(Map.of());
    }

    /**
     * Checks values, given by key as text or in their plain form. A setting that is absent takes its default. One that
     * is hidden takes its value in older workflows, so that nothing the user cannot see has an effect, or changes one.
     */
    public S read(Map<String, ?> given) {
        return build(type, effective(given));
    }

    /** Checks one value by itself: its spelling and its range. */
    public void check(String key, Object given) {
        SettingField field = field(key);
        Object plain = field.plain(given);
        if (field.type() != SettingType.CHOICE) {
            SettingValues.typed(field, plain, Object.class);
        }
    }

    /** The values of a saved workflow, and for each setting that it is too old to have, the behaviour of its time. */
    public Map<String, Object> completeSaved(Map<String, ?> saved) {
        Map<String, Object> values = new LinkedHashMap<>(saved);
        fields.values().stream()
                .filter(SettingField::differsInOlderWorkflows)
                .forEach(field -> values.putIfAbsent(field.key(), field.olderValue()));
        return values;
    }

    /** Whether a setting's conditions hold under the given values. */
    public boolean isShown(String key, Map<String, ?> given) {
        return holds(field(key), effective(given));
    }

    private Map<String, Object> effective(Map<String, ?> given) {
        given.keySet().forEach(this::field);
        Map<String, Object> values = new LinkedHashMap<>();
        for (SettingField field : fields.values()) {
            Object value = given.get(field.key());
            if (holds(field, values)) {
                values.put(field.key(), value == null ? field.defaultValue() : field.plain(value));
            } else {
                values.put(field.key(), field.olderValue());
            }
        }
        return values;
    }

    private static boolean holds(SettingField field, Map<String, Object> values) {
        return field.conditions().stream()
                .allMatch(condition -> condition.values().contains(String.valueOf(values.get(condition.key()))));
    }

    private <T> T build(Class<T> group, Map<String, Object> values) {
        RecordComponent[] components = group.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Object[] arguments = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            String key = components[i].getName();
            types[i] = components[i].getType();
            arguments[i] = FieldScanner.isGroup(components[i])
                    ? build(types[i], values)
                    : SettingValues.typed(field(key), Objects.requireNonNull(values.get(key)), types[i]);
        }
        try {
            Constructor<T> constructor = group.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
