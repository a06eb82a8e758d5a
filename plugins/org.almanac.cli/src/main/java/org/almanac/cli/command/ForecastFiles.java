package org.almanac.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.almanac.cli.forecast.Chain;
import org.almanac.cli.host.Host;
import org.almanac.cli.output.CsvStyle;
import org.almanac.cli.output.NodeFiles;
import org.almanac.cli.output.OutputFiles;
import org.almanac.cli.output.TableFormat;
import org.almanac.core.Limits;
import org.almanac.nodes.internal.image.ChartImage;
import org.almanac.nodes.internal.workbook.ForecastWorkbook;
import org.almanac.nodes.internal.workbook.TableSheet;
import org.almanac.nodes.internal.workbook.WorkbookColumns;
import org.almanac.nodes.internal.workbook.WorkbookWriter;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where and how {@code almanac forecast} writes its results. */
record ForecastFiles(Path folder, TableFormat format, OptionalInt historyPeriods, boolean withChart) {
    static final String FORECASTS = "forecast.csv";
    static final String MODELS = "models.csv";
    static final String SCORES = "scores.csv";
    static final List<String> EXPLANATIONS = List.of("findings.csv", "parts.csv");
    static final String WORKBOOK = "forecast.xlsx";
    static final String REPORT = "report.html";
    static final String CHART = "chart.png";
    private static final List<String> EXPLANATION_SHEETS = List.of("Findings", "Parts");
    private static final String HISTORY_PERIODS = "--history-periods";

    static void declare(CommandSpec spec) {
        spec.addOption(
                Options.single(HISTORY_PERIODS, "N", "How many periods of history the workbook shows. Default: all."));
    }

    static ForecastFiles read(ParseResult given) {
        Optional<Integer> periods = Options.wholeNumber(given, HISTORY_PERIODS, 0, Limits.MAX_SERIES_LENGTH);
        TableFormat format = Options.format(given);
        if (periods.isPresent() && format != TableFormat.XLSX) {
            throw new SettingException(
                    HISTORY_PERIODS + " has an effect only with --format xlsx. Add that, or leave it out.");
        }
        return new ForecastFiles(
                Options.out(given),
                format,
                periods.map(OptionalInt::of).orElse(OptionalInt.empty()),
                given.hasMatchedOption(NodeFiles.CHART_OPTION));
    }

    void reserve(OutputFiles files) {
        (format == TableFormat.XLSX ? Stream.of(WORKBOOK, REPORT) : Stream.of(FORECASTS, MODELS, REPORT))
                .forEach(name -> files.reserve(folder.resolve(name)));
    }

    void write(Chain.Results results, Host host, OutputFiles files) {
        if (format == TableFormat.XLSX) {
            ForecastWorkbook workbook = workbook(results, host.console().warnings());
            files.write(folder.resolve(WORKBOOK), out -> workbook.write(out, host.execution(new WorkbookWriter())));
        } else {
            BiConsumer<String, Table> csv = (name, table) ->
                    files.write(folder.resolve(name), out -> CsvStyle.PLAIN.write(table, true, host.threads(), out));
            csv.accept(FORECASTS, results.forecasts());
            csv.accept(MODELS, results.models());
            results.scores()
                    .ifPresentOrElse(
                            scores -> csv.accept(SCORES, scores), () -> files.supersede(folder.resolve(SCORES)));
            for (int i = 0; i < results.explanations().size(); i++) {
                csv.accept(EXPLANATIONS.get(i), results.explanations().get(i));
            }
        }
        files.write(folder.resolve(REPORT), out -> results.report().writeHtml(out, host.threads()));
        if (withChart) {
            files.write(
                    folder.resolve(CHART),
                    out -> out.write(ChartImage.of(results.report()).png()));
        }
    }

    private ForecastWorkbook workbook(Chain.Results results, List<String> warnings) {
        List<TableSheet> further = new ArrayList<>(List.of(new TableSheet("Models", results.models())));
        results.scores().ifPresent(scores -> further.add(new TableSheet("Scores", scores)));
        for (int i = 0; i < results.explanations().size(); i++) {
            further.add(new TableSheet(
                    EXPLANATION_SHEETS.get(i), results.explanations().get(i)));
        }
        return new ForecastWorkbook(
                results.forecasts(),
                WorkbookColumns.GUESSED,
                Optional.of(results.history()),
                historyPeriods,
                Optional.of(results.models()),
                further,
                warnings);
    }
}
