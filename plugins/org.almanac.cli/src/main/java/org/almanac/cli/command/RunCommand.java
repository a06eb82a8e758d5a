package org.almanac.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.almanac.cli.host.Console;
import org.almanac.cli.workflow.WorkflowRun;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code almanac run}. */
final class RunCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description("Runs a saved workflow without KNIME, and never changes it. It may hold Almanac's nodes,"
                        + " CSV Reader, CSV Writer, Concatenate and Table Difference Checker.")
                .footer(
                        "Each Almanac node writes its tables, model and view to a folder of its own among the"
                                + " results. A writer's file joins them, unless it lies outside the workflow and"
                                + " --out is not given.",
                        "%nExample:",
                        "  almanac run sales.knwf --set csv-reader.file=june.csv --set forecast-predictor.horizon=6");
        spec.addPositional(Options.parameter(0, "WORKFLOW", "A workflow's folder, or a .knwf file.")
                .build());
        spec.addOption(
                Options.repeated(
                        Options.SET,
                        "NODE.KEY=VALUE",
                        "Override a setting. NODE is the node's number, name or comment. KEY is one of its options, without"
                                + " the dashes in front; for CSV Reader and CSV Writer it is \"file\". Repeat it for several."));
        Options.declareCommon(spec);
    }

    @Override
    public List<Path> execute(ParseResult given, Console console) {
        return WorkflowRun.run(
                Path.of(given.matchedPositionalValue(0, "")),
                Options.assignments(given),
                Options.out(given),
                given.hasMatchedOption(Options.OUT),
                Options.format(given),
                Options.host(given, console));
    }
}
