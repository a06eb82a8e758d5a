package org.almanac.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.cli.forecast.Chain;
import org.almanac.cli.forecast.Model;
import org.almanac.cli.host.Console;
import org.almanac.cli.host.Host;
import org.almanac.cli.input.ReadOptions;
import org.almanac.cli.input.TableFile;
import org.almanac.cli.output.CsvStyle;
import org.almanac.cli.output.NodeFiles;
import org.almanac.cli.output.OutputFiles;
import org.almanac.core.Limits;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.calendar.input.CalendarInput;
import org.almanac.nodes.internal.image.ChartImage;
import org.almanac.nodes.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code almanac forecast}. */
final class ForecastCommand implements Command {
    private static final String MODEL = "--model";
    private static final String HOLDOUT = "--holdout";
    private static final String FUTURE = "--future-file";
    private static final String EVENTS = "--events-file";
    private static final String FORECASTS = "forecast.csv";
    private static final String MODELS = "models.csv";
    private static final String SCORES = "scores.csv";
    private static final String EXPLAIN = "--explain";
    private static final List<String> EXPLANATIONS = List.of("findings.csv", "parts.csv");
    private static final String REPORT = "report.html";
    private static final String CHART = "chart.png";
    /** The settings of Series Builder that the help lists first. */
    private static final List<String> MAIN_SETTINGS = List.of("time", "values", "keys", "periods", "country");

    private final SettingOptions builder =
            new SettingOptions(Catalogue.byId(Chain.BUILDER).orElseThrow());
    private final SettingOptions predictor = new SettingOptions(
            Catalogue.byId(Chain.PREDICTOR).orElseThrow(),
            List.of("horizon", "levels", "seed", "lowest", "highest", "wholeNumbers", "median", "origin")::contains);

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description("Forecasts every series in a file. Columns and periods are guessed when not given.")
                .footer(
                        "It writes " + FORECASTS + ", " + MODELS + ", " + REPORT + ", and with " + HOLDOUT + " also "
                                + SCORES + ".",
                        "%nExample:",
                        "  almanac forecast sales.xlsx --key product --model arima --model ets --horizon 6 --holdout 6");
        spec.addPositional(Options.parameter(0, "FILE", "A CSV, TSV or xlsx file with a time and a value column.")
                .build());
        builder.declare(spec, MAIN_SETTINGS::contains);
        spec.addOption(Options.repeated(
                MODEL,
                "ID",
                "One of: " + Model.ids() + ". Repeat it, or use commas, for several. Default: " + Model.DEFAULT + "."));
        spec.addOption(Options.single(
                HOLDOUT,
                "N",
                "Also score the models on the last N points of each series, fitted without those. The forecast"
                        + " itself still uses all the data."));
        spec.addOption(OptionSpec.builder(EXPLAIN)
                .description(
                        "Also write " + String.join(" and ", EXPLANATIONS)
                                + ": what Auto Forecast found in each history, and how each forecast splits into base, season, calendar and regressors.")
                .build());
        spec.addOption(OptionSpec.builder(NodeFiles.CHART_OPTION)
                .description("Also write " + CHART
                        + ": the forecast of the total, or of the only series, by the first model.")
                .build());
        predictor.declare(spec);
        Options.declareCommon(spec);
        builder.declare(spec, key -> !MAIN_SETTINGS.contains(key));
        spec.addOption(
                Options.single(
                        FUTURE,
                        "FILE",
                        "Keys, time and the regressors' values over the horizon. They may also be the last rows of FILE, with the value empty."));
        spec.addOption(Options.single(EVENTS, "FILE", CalendarInput.EVENTS.description()));
        spec.addOption(Options.repeated(
                Options.SET,
                "NODE.KEY=VALUE",
                "Any other setting. NODE is a model id, forecast-predictor or forecast-scorer. KEY is an option of"
                        + " that node, without the dashes in front. Repeat it for several."));
        FileOptions.declare(spec);
    }

    @Override
    public List<Path> execute(ParseResult given, Console console) {
        return predictor.explaining(() -> builder.explaining(() -> run(given, Options.host(given, console))));
    }

    private List<Path> run(ParseResult given, Host host) {
        Chain chain = chain(given);
        ReadOptions options = FileOptions.read(given, builder.labelColumns(given));
        Path input = Path.of(given.matchedPositionalValue(0, ""));
        Optional<Path> future = Options.value(given, FUTURE).map(Path::of);
        Optional<Path> events = Options.value(given, EVENTS).map(Path::of);
        Path out = Options.out(given);
        try (OutputFiles files = new OutputFiles(Stream.of(Optional.of(input), future, events)
                .flatMap(Optional::stream)
                .toList())) {
            Stream.of(FORECASTS, MODELS, REPORT).forEach(name -> files.reserve(out.resolve(name)));
            Chain.Results results = chain.run(
                    TableFile.read(input, options, host.console(), host.threads()),
                    future.map(path -> TableFile.read(path, options, host.console(), host.threads())),
                    events.map(path -> TableFile.read(path, options, host.console(), host.threads())),
                    host);
            write(files, out.resolve(FORECASTS), results.forecasts(), host);
            write(files, out.resolve(MODELS), results.models(), host);
            results.scores()
                    .ifPresentOrElse(
                            scores -> write(files, out.resolve(SCORES), scores, host),
                            () -> files.supersede(out.resolve(SCORES)));
            for (int i = 0; i < results.explanations().size(); i++) {
                write(
                        files,
                        out.resolve(EXPLANATIONS.get(i)),
                        results.explanations().get(i),
                        host);
            }
            files.write(out.resolve(REPORT), stream -> results.report().writeHtml(stream, host.threads()));
            if (given.hasMatchedOption(NodeFiles.CHART_OPTION)) {
                files.write(
                        out.resolve(CHART),
                        stream -> stream.write(ChartImage.of(results.report()).png()));
            }
            return files.commit();
        }
    }

    private Chain chain(ParseResult given) {
        List<String> ids = Options.values(given, MODEL);
        List<Model> models = (ids.isEmpty() ? List.of(Model.DEFAULT) : ids)
                .stream()
                        .flatMap(text -> Stream.of(text.split(",", -1)))
                        .map(Model::byId)
                        .toList();
        Chain chain = new Chain(
                builder.read(given),
                models,
                predictor.read(given),
                Options.wholeNumber(given, HOLDOUT, 1, Limits.MAX_HORIZON));
        Options.assignments(given).forEach(chain::set);
        Options.value(given, "--seed").ifPresent(chain::seedLearners);
        if (given.hasMatchedOption(EXPLAIN)) {
            chain.explain();
        }
        chain.check();
        return chain;
    }

    private static void write(OutputFiles files, Path file, Table table, Host host) {
        files.write(file, out -> CsvStyle.PLAIN.write(table, true, host.threads(), out));
    }
}
