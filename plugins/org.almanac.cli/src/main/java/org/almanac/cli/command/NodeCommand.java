package org.almanac.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.almanac.cli.host.Console;
import org.almanac.cli.host.Host;
import org.almanac.cli.host.Names;
import org.almanac.cli.host.NodeCall;
import org.almanac.cli.host.SeenRoles;
import org.almanac.cli.input.ReadOptions;
import org.almanac.cli.input.TableFile;
import org.almanac.cli.output.NodeFiles;
import org.almanac.cli.output.OutputFiles;
import org.almanac.cli.output.RequestedFiles;
import org.almanac.cli.output.TableFormat;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.internal.files.FileProblems;
import org.almanac.nodes.internal.ports.TypedByHand;
import org.almanac.nodes.modelport.ModelFile;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Any one node, on files. Its required inputs are parameters, and the others are options. */
final class NodeCommand implements Command {
    private final NodeInfo info;
    private final SettingOptions settings;

    NodeCommand(Node<?> node) {
        this.info = node.info();
        this.settings = new SettingOptions(node);
    }

    @Override
    public void declare(CommandSpec spec) {
        List<String> description = new ArrayList<>(List.of(literal(info.summary())));
        info.paragraphs().forEach(paragraph -> description.add("%n" + literal(paragraph)));
        List<String> footer = new ArrayList<>(List.of("It writes:"));
        info.outputs().forEach(port -> footer.add(literal("  " + NodeFiles.name(port) + ": " + port.description())));
        info.view().ifPresent(view -> footer.add(literal("  " + NodeFiles.VIEW + ": " + view)));
        if (info.outputs().isEmpty()) {
            footer.add("  The file that --file names, or else the default one in the folder for the results.");
        }
        spec.usageMessage().description(description.toArray(String[]::new)).footer(footer.toArray(String[]::new));
        for (int i = 0; i < info.inputs().size(); i++) {
            Port port = info.inputs().get(i);
            String help = port.description() + (port.kind() == Port.Kind.MODEL ? " A Learner's .almanac file." : "");
            switch (port.count()) {
                case ONE ->
                    spec.addPositional(
                            Options.parameter(i, Names.dashed(port.name()).toUpperCase(Locale.ROOT), help)
                                    .build());
                case OPTIONAL -> spec.addOption(Options.single(Names.fileOption(port), "FILE", help));
                case REPEATABLE ->
                    spec.addOption(Options.repeated(Names.fileOption(port), "FILE", help + " Repeat it for several."));
            }
        }
        info.outputs().stream()
                .filter(NodeCommand::isImage)
                .forEach(port -> spec.addOption(OptionSpec.builder(NodeFiles.CHART_OPTION)
                        .description("Write " + NodeFiles.name(port) + ", which is otherwise left out.")
                        .build()));
        settings.declare(spec);
        FileOptions.declare(spec);
        Options.declareCommon(spec);
    }

    @Override
    public List<Path> execute(ParseResult given, Console console) {
        return settings.explaining(() -> run(given, Options.host(given, console)));
    }

    private List<Path> run(ParseResult given, Host host) {
        NodeCall call = settings.read(given);
        call.check();
        ReadOptions options = FileOptions.read(given, settings.labelColumns(given));
        List<List<Path>> paths = inputPaths(given);
        Path out = Options.out(given);
        NodeInfo wanted = wanted(given);
        TableFormat format = Options.format(given);
        try (OutputFiles files =
                new OutputFiles(paths.stream().flatMap(List::stream).toList())) {
            NodeFiles.names(wanted, format).forEach(name -> files.reserve(out.resolve(name)));
            List<List<PortData>> inputs = new ArrayList<>();
            for (int i = 0; i < paths.size(); i++) {
                boolean isModel = info.inputs().get(i).kind() == Port.Kind.MODEL;
                boolean typed = call.node() instanceof TypedByHand node && node.typedInput() == i;
                inputs.add(paths.get(i).stream()
                        .map(path -> isModel
                                ? readModel(path)
                                : TableFile.read(path, options, host.console(), host.threads(), typed))
                        .toList());
            }
            Result result = SeenRoles.choose(call, inputs, host.console())
                    .execute(
                            host.writingBy(new RequestedFiles(files, out, call.typed(), path -> Optional.empty())),
                            info.name(),
                            inputs);
            warnOfLostCalendar(result, host.console());
            NodeFiles.write(wanted, inputs, result, host, format, out, files);
            return files.commit();
        }
    }

    private NodeInfo wanted(ParseResult given) {
        return info.withOutputs(info.outputs().stream()
                .filter(port -> !isImage(port) || given.hasMatchedOption(NodeFiles.CHART_OPTION))
                .toArray(Port[]::new));
    }

    private static boolean isImage(Port port) {
        return port.kind() == Port.Kind.IMAGE;
    }

    private static void warnOfLostCalendar(Result result, Console console) {
        if (result.outputs().stream()
                .anyMatch(output -> output instanceof Table table
                        && table.spec().columns().stream().anyMatch(CalendarProperties::areOn))) {
            console.warn(
                    "A CSV file cannot hold the country and the events, so a command that reads this one will not know them. Give them to almanac forecast or almanac auto-forecast, whose model file keeps them.");
        }
    }

    private List<List<Path>> inputPaths(ParseResult given) {
        List<List<Path>> paths = new ArrayList<>();
        for (Port port : info.inputs()) {
            List<String> names = port.count() == Port.Count.ONE
                    ? given.matchedPositional(paths.size()).originalStringValues()
                    : Options.values(given, Names.fileOption(port));
            paths.add(names.stream().map(Path::of).toList());
        }
        return paths;
    }

    /** A command's description and footer are printed as format strings. */
    private static String literal(String help) {
        return help.replace("%", "%%");
    }

    private static PortData readModel(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return ModelFile.read(in);
        } catch (IOException e) {
            throw FileProblems.cannot("read", file, e);
        } catch (DataException e) {
            throw new DataException("Cannot read " + file + ". " + e.getMessage(), e);
        }
    }
}
