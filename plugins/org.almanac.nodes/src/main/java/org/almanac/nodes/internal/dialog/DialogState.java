package org.almanac.nodes.internal.dialog;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeRunner;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingsSchema;

/** What an open dialog says about its values. It learns all of it by configuring the node with them. */
public final class DialogState {
    private static final String AUTOMATIC = "Automatic";

    private final Node<?> node;
    private final SettingsSchema<?> schema;
    private final Map<String, Object> values;
    private final Optional<InputSpecs> inputs;
    private final Optional<String> problem;

    /** @param inputs empty while an input that the node needs is not known */
    public DialogState(Node<?> node, Map<String, Object> values, Optional<InputSpecs> inputs) {
        this.node = node;
        this.schema = SettingsSchema.of(node.settingsType());
        this.values = Map.copyOf(values);
        this.inputs = inputs;
        this.problem = problemWith(values);
    }

    /** What would stop the node, unless a text box says it already; or else the summary of the columns. */
    public Optional<Notice> notice() {
        return problem.filter(message -> inSight().noneMatch(this::isToBlame))
                .map(message -> new Notice("The node cannot run yet", message, true))
                .or(() -> used(values).summary());
    }

    /** What is wrong with the text in a box. */
    public Optional<String> mistakeIn(String key) {
        if (problem.isEmpty() || !values.containsKey(key)) {
            return Optional.empty();
        }
        return refusal(() -> schema.check(key, Objects.requireNonNull(values.get(key))))
                .or(() -> problem.filter(message -> isToBlame(schema.field(key))));
    }

    /** The name of the choice that leaves a column setting to the node, with what the node would then take. */
    public String automaticChoice(String key) {
        UsedColumns used = used(without(key));
        if (used.bySetting().containsKey(key)) {
            return AUTOMATIC + ": " + used.listed(key);
        }
        String placeholder = schema.field(key).placeholder();
        return placeholder.isEmpty() ? AUTOMATIC : placeholder;
    }

    /** The names in a column setting. */
    public List<String> chosen(String key) {
        Object value = values.getOrDefault(key, List.of());
        return value instanceof List<?> names
                ? names.stream().map(String::valueOf).toList()
                : List.of(value.toString());
    }

    /** The columns that the node takes if the setting is left to it. */
    public List<String> guess(String key) {
        return used(without(key)).names(key);
    }

    private Stream<SettingField> inSight() {
        return DialogSection.of(node.settingsType()).stream().flatMap(section -> section.inSight().stream());
    }

    private boolean isToBlame(SettingField field) {
        return field.type().isTyped() && !problemWith(without(field.key())).equals(problem);
    }

    private Map<String, Object> without(String key) {
        Map<String, Object> others = new HashMap<>(values);
        others.remove(key);
        return others;
    }

    private Optional<String> problemWith(Map<String, Object> given) {
        return refusal(() ->
                inputs.ifPresentOrElse(specs -> NodeRunner.configure(node, given, specs), () -> schema.read(given)));
    }

    private static Optional<String> refusal(Runnable check) {
        try {
            check.run();
            return Optional.empty();
        } catch (DataException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** A half-typed text does not hide the guesses. */
    private UsedColumns used(Map<String, Object> given) {
        Map<String, Object> readable = new HashMap<>(given);
        readable.entrySet().removeIf(entry -> refusal(() -> schema.check(entry.getKey(), entry.getValue()))
                .isPresent());
        try {
            return inputs.flatMap(specs -> guesser(schema.read(readable)).map(found -> found.usedColumns(specs)))
                    .orElse(UsedColumns.UNKNOWN);
        } catch (DataException e) {
            // The notice has the cause.
            return UsedColumns.UNKNOWN;
        }
    }

    /** The outermost record that can tell. */
    private static Optional<GuessesColumns> guesser(Object settings) {
        if (settings instanceof GuessesColumns found) {
            return Optional.of(found);
        }
        return Arrays.stream(settings.getClass().getRecordComponents())
                .filter(component -> component.getType().isRecord())
                .flatMap(component -> guesser(group(settings, component)).stream())
                .findFirst();
    }

    private static Object group(Object settings, RecordComponent component) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(settings);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
