package org.almanac.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.cli.host.Names;
import org.almanac.cli.host.NodeCall;
import org.almanac.cli.host.OptionNames;
import org.almanac.cli.host.Overrides;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingType;
import org.almanac.nodes.settings.SettingsSchema;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** An option for each setting of a node, named after its key. */
final class SettingOptions {
    /** Further names, as one gives such a list an item at a time. */
    private static final Map<String, String> SINGULARS = Map.of(
            "keys",
            "--key",
            "values",
            "--value",
            "periods",
            "--period",
            "levels",
            "--level",
            "regressors",
            "--regressor");

    private final Node<?> node;
    private final List<SettingField> fields;

    SettingOptions(Node<?> node) {
        this(node, key -> true);
    }

    SettingOptions(Node<?> node, Predicate<String> offered) {
        this.node = node;
        this.fields = SettingsSchema.of(node.settingsType()).fields().stream()
                .filter(field -> offered.test(field.key()))
                .toList();
    }

    void declare(CommandSpec spec) {
        declare(spec, key -> true);
    }

    void declare(CommandSpec spec, Predicate<String> keys) {
        for (SettingField field :
                fields.stream().filter(any -> keys.test(any.key())).toList()) {
            OptionSpec.Builder option = Options.option(Names.option(field.key()), label(field), help(field));
            String singular = SINGULARS.get(field.key());
            if (singular != null
                    && fields.stream()
                            .noneMatch(other -> Names.option(other.key()).equals(singular))) {
                option.names(singular, Names.option(field.key()));
            }
            if (field.type() == SettingType.BOOLEAN) {
                option.type(Boolean.class).arity("0..1").fallbackValue("true");
            } else if (isList(field)) {
                option.type(List.class).auxiliaryTypes(String.class);
            } else {
                option.type(String.class);
            }
            spec.addOption(option.build());
        }
    }

    NodeCall read(ParseResult given) {
        Overrides overrides = new Overrides(node);
        for (SettingField field : fields) {
            OptionSpec option = given.matchedOption(Names.option(field.key()));
            if (option == null) {
                continue;
            }
            if (field.type() == SettingType.COLUMNS) {
                option.originalStringValues().forEach(column -> overrides.set(field.key(), column));
            } else if (field.type() == SettingType.BOOLEAN) {
                overrides.set(field.key(), String.valueOf(option.<Boolean>getValue()));
            } else {
                overrides.set(field.key(), String.join(",", option.originalStringValues()));
            }
        }
        return new NodeCall(node, Map.of(), overrides);
    }

    /** The columns that were named as keys or times. */
    List<String> labelColumns(ParseResult given) {
        return fields.stream()
                .filter(field -> field.columns().stream()
                        .anyMatch(columns -> columns.kind() == ColumnKind.ANY || columns.kind() == ColumnKind.TIME))
                .flatMap(field -> Options.values(given, Names.option(field.key())).stream())
                .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split(",", -1))))
                .toList();
    }

    <T> T explaining(Supplier<T> work) {
        return OptionNames.explaining(node, work);
    }

    private static boolean isList(SettingField field) {
        return List.of(SettingType.COLUMNS, SettingType.NUMBERS, SettingType.WHOLE_NUMBERS)
                .contains(field.type());
    }

    private static String label(SettingField field) {
        return switch (field.type()) {
            case BOOLEAN -> "true|false";
            case INT, OPTIONAL_INT, WHOLE_NUMBERS -> "N";
            case DOUBLE, OPTIONAL_DOUBLE, NUMBERS -> "X";
            case TEXT -> "TEXT";
            case CHOICE -> "CHOICE";
            case COLUMN, COLUMNS -> "COLUMN";
        };
    }

    private static String help(SettingField field) {
        List<String> parts = new ArrayList<>(List.of(field.title() + ":", field.help()));
        if (!field.choices().isEmpty()) {
            parts.add(field.choices().stream()
                    .map(choice -> Names.dashed(choice.name()))
                    .collect(Collectors.joining(", ", "One of: ", ".")));
        }
        if (isList(field)) {
            parts.add("Repeat it, or use commas, for several.");
        }
        if (!field.defaultText().isEmpty()) {
            String text = field.defaultValue().toString();
            parts.add("Default: " + (field.type() == SettingType.CHOICE ? Names.dashed(text) : field.defaultText())
                    + ".");
        }
        field.conditions().forEach(rule -> parts.add("Goes with " + Overrides.spell(rule.key(), rule.values()) + "."));
        return String.join(" ", parts);
    }
}
