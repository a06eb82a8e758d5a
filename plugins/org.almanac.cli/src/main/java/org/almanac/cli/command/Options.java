package org.almanac.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.cli.host.Assignment;
import org.almanac.cli.host.Console;
import org.almanac.cli.host.Host;
import org.almanac.cli.output.TableFormat;
import org.almanac.nodes.settings.SettingException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares and reads options, all as text, and has the ones that every command takes. */
final class Options {
    static final String OUT = "--out";
    static final String SET = "--set";
    private static final String FORMAT = "--format";
    private static final String THREADS = "--threads";
    private static final String DEFAULT_OUT = "almanac-output";
    private static final int MAX_THREADS = 1024;

    private Options() {}

    static OptionSpec single(String name, String label, String help) {
        return option(name, label, help).type(String.class).build();
    }

    static OptionSpec repeated(String name, String label, String help) {
        return option(name, label, help)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build();
    }

    static OptionSpec.Builder option(String name, String label, String help) {
        return OptionSpec.builder(name).paramLabel(label).arity("1").description(help);
    }

    static PositionalParamSpec.Builder parameter(int index, String label, String help) {
        return PositionalParamSpec.builder()
                .index(Integer.toString(index))
                .paramLabel(label)
                .type(String.class)
                .required(true)
                .description(help);
    }

    static List<String> values(ParseResult given, String name) {
        OptionSpec option = given.matchedOption(name);
        return option == null ? List.of() : option.originalStringValues();
    }

    static Optional<String> value(ParseResult given, String name) {
        return values(given, name).stream().findFirst();
    }

    static Optional<Integer> wholeNumber(ParseResult given, String name, int min, int max) {
        return value(given, name).map(text -> {
            if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
                throw new SettingException(
                        name + " cannot be \"" + text + "\". Give a whole number from " + min + " to " + max + ".");
            }
            return Integer.valueOf(text);
        });
    }

    static void declareCommon(CommandSpec spec) {
        spec.addOption(single(OUT, "DIR", "The folder for the results. Default: " + DEFAULT_OUT + "."));
        spec.addOption(single(
                FORMAT,
                "CHOICE",
                "csv for a file for each table, or xlsx for an Excel workbook in their place. Default: csv."));
        spec.addOption(single(THREADS, "N", "How many series to work on at once. Default: one for each core."));
    }

    static Path out(ParseResult given) {
        return Path.of(value(given, OUT).orElse(DEFAULT_OUT));
    }

    static TableFormat format(ParseResult given) {
        String name = value(given, FORMAT).orElse("csv");
        return Stream.of(TableFormat.values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new SettingException(FORMAT + " cannot be \"" + name + "\". Give csv or xlsx."));
    }

    static Host host(ParseResult given, Console console) {
        return new Host(
                console,
                wholeNumber(given, THREADS, 1, MAX_THREADS)
                        .orElse(Runtime.getRuntime().availableProcessors()));
    }

    static List<Assignment> assignments(ParseResult given) {
        return values(given, SET).stream().map(Assignment::parse).toList();
    }
}
