package org.almanac.nodes.internal.override;

import java.util.List;
import java.util.Optional;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.internal.ports.TypedByHand;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** Lets a planner's knowledge overrule the statistical forecast. */
public final class ForecastOverride implements Node<OverrideSettings>, TypedByHand {
    private static final int OVERRIDES_PORT = 1;
    private static final int MOST_NAMED = 5;
    private static final TableSpec REPORT = TableSpec.of(
            Column.integer("row"),
            Column.text("series"),
            Column.text("period"),
            Column.text("override"),
            Column.text(ForecastColumns.REASON),
            Outcome.STATUS,
            Outcome.MESSAGE,
            Column.integer("series_count"),
            Column.integer("period_count"),
            Column.number("before"),
            Column.number("after"));

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "forecast-override",
                        "Forecast Override",
                        Folder.MODELS,
                        "Changes forecasts by what you know and the data does not, and keeps the statistical forecast beside the final one.")
                .withParagraphs(
                        "Type a small table with the key columns of the forecasts, a period, the override and a reason. An override is a new value (1200), an amount (+50) or a percentage (+10%). It stands in a column named override, or in columns named value, amount and percent.",
                        "A key that is empty, left out or Total means all. A period may be like 2025-11, Nov, Q4 2025, Nov to Jan or from March; an empty one means all. A value or an amount is for the sum of everything that the row names, and is spread in proportion to the forecasts. Write \"100 each\" for each period.",
                        "Percentages apply first, then amounts, then values. Where rows overlap, the narrower one is kept, and the other forecasts make up a broader value. Totals follow their members, and intervals follow the forecast.",
                        "A row that matches nothing, or could mean two things, is not applied. The node warns, and the report says how every row was read.")
                .withKeywords("adjust", "judgement", "judgment", "manual", "correction", "planning", "consensus")
                .withInputs(
                        Port.table(
                                "Forecasts",
                                "From Auto Forecast, Forecast Predictor, another Forecast Override, or a file of these."),
                        Port.table(
                                "Overrides",
                                "Keys, period, a value, amount or percentage, and a reason. It may be empty."))
                .withOutputs(
                        Port.table(
                                "Forecasts",
                                "The same rows with the final forecast, and beside it the statistical one, the adjustment and the reason."),
                        Port.table(
                                "Report",
                                "For each override how it was read, its status (applied, check, overruled or not applied), and the sum of its forecasts before and after."),
                        Port.chart("The statistical and the final forecast of all series together, as a PNG image."))
                .withView(
                        "The statistical and the final forecast, in total and for each series that changed, and what became of each override.");
    }

    @Override
    public Class<OverrideSettings> settingsType() {
        return OverrideSettings.class;
    }

    @Override
    public int typedInput() {
        return OVERRIDES_PORT;
    }

    @Override
    public List<PortSpec> configure(OverrideSettings settings, InputSpecs inputs) {
        return List.of(new FinalRows(ForecastFields.of(inputs.table(0), settings.source())).spec(), REPORT);
    }

    @Override
    public Result execute(OverrideSettings settings, Inputs inputs, Execution execution) {
        ForecastFields fields = ForecastFields.of(inputs.table(0).spec(), settings.source());
        ForecastTable forecasts = new ForecastTable(inputs.table(0), fields, Optional.empty(), execution);
        warnOfInput(forecasts, execution);
        Rules rules = new Rules(inputs.table(OVERRIDES_PORT), forecasts, settings, execution);
        Spread spread = new Spread(rules, roundsToWhole(settings, forecasts, rules));

        FinalRows rows = new FinalRows(fields);
        TableWriter finals = execution.newTable(rows.spec());
        OverridePage page = new OverridePage(forecasts);
        Parallel.forEach(
                forecasts.count(),
                forecasts::byteCount,
                execution,
                "Writing",
                series -> rows.of(series, forecasts, spread),
                (result, series) -> {
                    result.rows().forEach(finals::add);
                    page.add(series, result);
                });
        return Result.of(finals.finish(), report(rules.all(), execution)).withView(page.finish(rules.all()));
    }

    private static void warnOfInput(ForecastTable forecasts, Execution execution) {
        if (forecasts.isStacked()) {
            execution.warn(
                    "The table has forecasts from several origins. Only the newest of each series are overridden.");
        }
        forecasts.fields().spec().columns().stream()
                .filter(column -> column.type() == ColumnType.OTHER)
                .forEach(column -> execution.warn("The column \"" + column.name()
                        + "\" has a type that this node cannot pass on, and was left out."));
    }

    private static boolean roundsToWhole(OverrideSettings settings, ForecastTable forecasts, Rules rules) {
        return switch (settings.rounding()) {
            case ALWAYS -> true;
            case NEVER -> false;
            case AUTOMATIC ->
                forecasts.hasWholeNumbers()
                        && rules.readable()
                                .map(Rule::change)
                                .allMatch(change ->
                                        change.kind() == Kind.PERCENT || change.number() == Math.rint(change.number()));
        };
    }

    private static Table report(List<Rule> rules, Execution execution) {
        TableWriter report = execution.newTable(REPORT);
        for (Rule rule : rules) {
            report.add(Row.of(
                    rule.typed().number(),
                    rule.typed().series(),
                    rule.periodText(),
                    rule.describe(),
                    rule.typed().reason(),
                    rule.status().word(),
                    rule.message(),
                    rule.covered().seriesCount(),
                    rule.covered().periodCount(),
                    rule.before(),
                    rule.after()));
        }
        List<Rule> troubled = Rule.troubled(rules);
        troubled.stream().limit(MOST_NAMED).forEach(rule -> execution.warn(rule.sentence()));
        if (troubled.size() > MOST_NAMED) {
            execution.warn("The report names " + Words.count(troubled.size() - (long) MOST_NAMED, "more override")
                    + " to look at. In all, "
                    + rules.stream().filter(rule -> !rule.isReadable()).count() + " of " + rules.size()
                    + " were not applied.");
        }
        return report.finish();
    }
}
