package org.almanac.cli.host;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingsSchema;

/** A node's message names a setting as its dialog does. On the command line it gains the option's name. */
public final class OptionNames {
    private static final Node<?> BUILDER = new SeriesBuilderNode();

    private OptionNames() {}

    /** Other nodes point to Series Builder for what they cannot read. */
    static String addTo(String message, Node<?> node) {
        String own = withOptions(message, node);
        return message.contains(BUILDER.info().name()) ? withOptions(own, BUILDER) : own;
    }

    /** Does the work, and adds the names to a refusal. */
    public static <T> T explaining(Node<?> node, Supplier<T> work) {
        try {
            return work.get();
        } catch (DataException e) {
            String message = addTo(String.valueOf(e.getMessage()), node);
            throw e instanceof SettingException ? new SettingException(message) : new DataException(message, e);
        }
    }

    private static String withOptions(String message, Node<?> node) {
        String named = message;
        for (SettingField field : SettingsSchema.of(node.settingsType()).fields()) {
            String title = "\"" + field.title() + "\"";
            if (named.contains(title)) {
                named = named.replaceAll(
                        "(?<!column )(" + Pattern.quote(title) + ")(?! \\(--)",
                        "$1 (" + Names.option(field.key()) + ")");
            }
        }
        return named;
    }
}
