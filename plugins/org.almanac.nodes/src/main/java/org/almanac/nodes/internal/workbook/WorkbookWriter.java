package org.almanac.nodes.internal.workbook;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.files.FileRequest;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;

/** Forecast Workbook Writer. */
public final class WorkbookWriter implements Node<WorkbookSettings> {
    private static final int HISTORY = 1;
    private static final int SUMMARY = 2;
    private static final int REVIEW = 3;

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "forecast-workbook-writer",
                        "Forecast Workbook Writer",
                        Folder.EVALUATE,
                        "Writes forecasts to an Excel workbook that is ready to send.")
                .withParagraphs(
                        "The sheet Forecast has a line for each series, with the periods across: first the history, then the forecast in blue. Totals are bold, and overridden forecasts yellow. Overrides lists those beside the statistical forecast, with their reasons. Accuracy and Warnings come from the summary. Long table is the first input as it is, with the intervals, for pivot tables and for next month's Forecast Review.",
                        "Dates are real dates, and numbers are shown rounded but keep their full value. Text stays text, even if it looks like a number or a formula. A table with more rows than Excel allows goes on in a further sheet, and a warning says whatever else had to give way to Excel's limits.",
                        "The flow variable \"workbook\" holds the file's full path.")
                .withKeywords("Excel", "xlsx", "export", "spreadsheet", "report", "send")
                .withInputs(
                        Port.table(
                                "Forecasts",
                                "From Auto Forecast, Forecast Predictor, Forecast Reconciler or Forecast Override."),
                        Port.table(
                                        "History",
                                        "The table that was forecast. If you chose a frequency or other ways to build the series, connect a Series Builder with the same choices. The history of a total is summed from its members.")
                                .optional(),
                        Port.table(
                                        "Summary",
                                        "Auto Forecast's summary, Forecast Predictor's status or Forecast Scorer's scores, for the sheets Accuracy and Warnings.")
                                .optional(),
                        Port.table(
                                        "Review",
                                        "A table of Forecast Review, or any other, which becomes the sheet Review as it is.")
                                .optional());
    }

    @Override
    public Class<WorkbookSettings> settingsType() {
        return WorkbookSettings.class;
    }

    @Override
    public List<PortSpec> configure(WorkbookSettings settings, InputSpecs inputs) {
        settings.path("");
        Forecasts.layout(inputs.table(0), settings.columns());
        return List.of();
    }

    @Override
    public Result execute(WorkbookSettings settings, Inputs inputs, Execution execution) {
        Forecasts forecasts = Forecasts.of(inputs.table(0), settings.columns());
        ForecastWorkbook workbook = new ForecastWorkbook(
                inputs.table(0),
                settings.columns(),
                inputs.optionalTable(HISTORY).map(history -> RawHistory.built(history, forecasts.layout(), execution)),
                settings.historyPeriods(),
                inputs.optionalTable(SUMMARY),
                inputs.optionalTable(REVIEW).map(table -> new TableSheet("Review", table)).stream()
                        .toList(),
                List.of());
        Path file = execution.write(new FileRequest(
                settings.path(start(forecasts, execution)),
                settings.ifExists() == WorkbookSettings.IfExists.OVERWRITE,
                out -> workbook.write(out, execution)));
        return Result.of().withFlowVariable("workbook", file.toString());
    }

    /** The period at which most forecasts start, as a series that has stopped starts earlier. */
    private static String start(Forecasts forecasts, Execution execution) {
        TimeColumn times = forecasts.times(execution);
        int step = forecasts.spec().names().indexOf(ForecastColumns.STEP);
        Map<Moment, Integer> starts = new TreeMap<>(Comparator.comparingLong(Moment::instant));
        new WatchedTable(forecasts, execution).forEach(row -> {
            Moment moment = times.moment(row);
            if (moment != null) {
                starts.merge(moment, step >= 0 && row.number(step) == 1 ? 1 : 0, Integer::sum);
            }
        });
        Dates dates = new Dates();
        if (times.spelling() == Spelling.DATE) {
            starts.keySet().forEach(dates::add);
        }
        boolean months = times.spelling() == Spelling.DATE && starts.size() > 1 && dates.areMonths();
        return starts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> (months ? Spelling.MONTH : times.spelling()).text(most.getKey()))
                .orElse("");
    }
}
