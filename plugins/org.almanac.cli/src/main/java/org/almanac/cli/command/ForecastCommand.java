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
import org.almanac.cli.output.NodeFiles;
import org.almanac.cli.output.OutputFiles;
import org.almanac.core.Limits;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.calendar.input.CalendarInput;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code almanac forecast}. */
final class ForecastCommand implements Command {
    private static final String MODEL = "--model";
    private static final String HOLDOUT = "--holdout";
    private static final String FUTURE = "--future-file";
    private static final String EVENTS = "--events-file";
    private static final String TOTALS = "--totals";
    private static final String EXPLAIN = "--explain";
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
                        "It writes " + ForecastFiles.FORECASTS + ", " + ForecastFiles.MODELS + ", "
                                + ForecastFiles.REPORT + ", and with " + HOLDOUT + " also " + ForecastFiles.SCORES
                                + ". With --format xlsx, " + ForecastFiles.WORKBOOK
                                + " takes the place of the CSV files.",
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
        spec.addOption(OptionSpec.builder(TOTALS)
                .description(
                        "Also forecast the totals above the keys, such as each region and the grand total, so that all levels add up.")
                .build());
        spec.addOption(OptionSpec.builder(EXPLAIN)
                .description(
                        "Also write " + String.join(" and ", ForecastFiles.EXPLANATIONS)
                                + ": what Auto Forecast found in each history, and how each forecast splits into base, season, calendar and regressors.")
                .build());
        spec.addOption(OptionSpec.builder(NodeFiles.CHART_OPTION)
                .description("Also write " + ForecastFiles.CHART
                        + ": the forecast of the total, or of the only series, by the first model.")
                .build());
        predictor.declare(spec);
        Options.declareCommon(spec);
        ForecastFiles.declare(spec);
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
                "Any other setting. NODE is a model id, forecast-predictor, forecast-reconciler or forecast-scorer. KEY is an option of"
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
        ForecastFiles output = ForecastFiles.read(given);
        try (OutputFiles files = new OutputFiles(Stream.of(Optional.of(input), future, events)
                .flatMap(Optional::stream)
                .toList())) {
            output.reserve(files);
            Chain.Results results = chain.run(
                    TableFile.read(input, options, host.console(), host.threads()),
                    future.map(path -> TableFile.read(path, options, host.console(), host.threads())),
                    events.map(path -> TableFile.read(path, options, host.console(), host.threads())),
                    host);
            output.write(results, host, files);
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
        if (given.hasMatchedOption(TOTALS)) {
            chain.addTotals();
        }
        Options.assignments(given).forEach(chain::set);
        Options.value(given, "--seed").ifPresent(chain::seedLearners);
        if (given.hasMatchedOption(EXPLAIN)) {
            chain.explain();
        }
        chain.check();
        return chain;
    }
}
