package org.almanac.cli.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.almanac.cli.host.Console;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.temp.TempFiles;
import org.almanac.nodes.settings.SettingException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns its ending into an exit code and a message. */
public final class Commands {
    private static final int SUCCESS = 0;
    private static final int UNUSABLE_DATA = 1;
    private static final int WRONG_USAGE = 2;
    private static final int HELP_WIDTH = 110;

    private Commands() {}

    /** Only help goes to {@code out}. Returns the exit code. */
    public static int run(List<String> arguments, PrintWriter out, Console console) {
        TempFiles files = TempFiles.open();
        try {
            return dispatch(arguments, out, console);
        } catch (SettingException | InvalidPathException e) {
            return fail(console, e.getMessage(), WRONG_USAGE);
        } catch (DataException | UncheckedIOException | CancellationException e) {
            return fail(console, e.getMessage(), UNUSABLE_DATA);
        } catch (OutOfMemoryError e) {
            return fail(console, "Java ran out of memory. Allow it more, as in ALMANAC_OPTS=-Xmx8g.", UNUSABLE_DATA);
        } catch (RuntimeException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            return fail(console, "This is a fault in Almanac. Please report it, with:\n" + trace, UNUSABLE_DATA);
        } finally {
            out.flush();
            files.close();
        }
    }

    private static int fail(Console console, @Nullable String message, int code) {
        console.say("Error: " + message);
        return code;
    }

    private static int dispatch(List<String> arguments, PrintWriter out, Console console) {
        if (arguments.isEmpty()) {
            console.say(overview());
            return WRONG_USAGE;
        }
        String name = arguments.get(0);
        if (List.of("help", "--help", "-h").contains(name)) {
            if (arguments.size() > 1) {
                return execute(arguments.get(1), List.of("--help"), out, console);
            }
            out.println(overview());
            return SUCCESS;
        }
        if (name.equals("--version")) {
            out.println(
                    "Almanac " + Objects.toString(Commands.class.getPackage().getImplementationVersion(), ""));
            return SUCCESS;
        }
        return execute(name, arguments.subList(1, arguments.size()), out, console);
    }

    private static int execute(String name, List<String> arguments, PrintWriter out, Console console) {
        Command command = find(name)
                .orElseThrow(() -> new SettingException(
                        "There is no command or node \"" + name + "\". \"almanac --help\" lists them."));
        CommandLine parser = parser(name, command);
        ParseResult given;
        try {
            given = parser.parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException e) {
            List<String> alike = (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption())
                    ? unmatched.getSuggestions()
                    : List.of();
            throw new SettingException(e.getMessage() + "."
                    + (alike.isEmpty() ? "" : " Did you mean " + String.join(" or ", alike) + "?")
                    + " See \"almanac " + name + " --help\".");
        }
        if (given.isUsageHelpRequested()) {
            parser.usage(out, Ansi.OFF);
        } else {
            command.execute(given, console).forEach(file -> console.say("Wrote " + file));
        }
        return SUCCESS;
    }

    private static Optional<Command> find(String name) {
        return switch (name) {
            case "forecast" -> Optional.of(new ForecastCommand());
            case "run" -> Optional.of(new RunCommand());
            default -> Catalogue.byId(name).map(NodeCommand::new);
        };
    }

    private static CommandLine parser(String name, Command command) {
        CommandSpec spec = CommandSpec.create().name("almanac " + name).interpolateVariables(false);
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(30)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .footerHeading("%n");
        spec.parser().expandAtFiles(false);
        command.declare(spec);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return new CommandLine(spec);
    }

    private static String overview() {
        List<String> lines = new ArrayList<>(List.of(
                "Almanac forecasts time series, with the same nodes as in KNIME.",
                "",
                "Usage: almanac forecast FILE [OPTIONS]    forecast every series in a CSV, TSV or xlsx file",
                "       almanac run WORKFLOW [OPTIONS]     run a workflow that KNIME saved",
                "       almanac NODE FILE... [OPTIONS]     run one of the nodes below",
                "       almanac COMMAND --help             list the options of a command or node"));
        for (Folder folder : Folder.values()) {
            lines.addAll(List.of("", folder.title()));
            for (Node<?> node : Catalogue.nodes()) {
                if (node.info().folder() == folder) {
                    String id = node.info().id();
                    lines.add("  " + id + " ".repeat(Math.max(1, 24 - id.length()))
                            + node.info().summary());
                }
            }
        }
        lines.addAll(List.of("", "Exit codes: 0 for success, 1 if the data cannot be used, 2 for wrong usage."));
        return String.join(System.lineSeparator(), lines);
    }
}
