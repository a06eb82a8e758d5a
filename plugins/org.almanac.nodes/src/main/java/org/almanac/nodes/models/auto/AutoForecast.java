package org.almanac.nodes.models.auto;

import java.util.List;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.FutureTable;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.forecast.OutlierEffects;
import org.almanac.nodes.internal.calendar.input.CalendarInput;
import org.almanac.nodes.internal.totals.sums.Additivity;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** From a raw table to explained forecasts in one node. */
public final class AutoForecast implements Node<AutoSettings> {
    private static final int FUTURE_PORT = 1;
    private static final int EVENTS_PORT = 2;

    private final SeriesBuilderNode builder = new SeriesBuilderNode();

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "auto-forecast",
                        "Auto Forecast",
                        Folder.MODELS,
                        "Forecasts every series of a table with the models that did best on its past, and explains the result.")
                .withParagraphs(
                        "Connect a table and run it. The node builds the series as Series Builder does, finds their seasons, reads each history for typing errors, level shifts, stock-outs and the like, takes out the effects of holidays and regressors, tests the models that suit each series on its latest part, and combines those that did well. Demand that is mostly zero gets Croston-SBA or TSB, and a very short series its last value.",
                        "The intervals are widened or narrowed by the errors of that backtest, so that they hold as often as they claim.",
                        "Order lines are summed, with zero where nothing was sold; prices and measurements are averaged. The node says what it assumed, and \"Combine values by\" and \"Fill gaps\" overrule it.")
                .withKeywords("forecast", "automatic", "sales", "demand", "ensemble", "croston", "time series")
                .withInputs(
                        Port.table("Rows", "Any table with times and numbers, in any order."),
                        Port.table(
                                        "Future",
                                        "Keys, time and the values of the regressors at each forecast step, if you chose regressors. They may instead be further rows of the first table, with the value empty. If it has the value column too, the forecasts get an actual column.")
                                .optional(),
                        CalendarInput.EVENTS)
                .withOutputs(
                        Port.table(
                                "Forecasts",
                                "For each series and step the time, the forecast, and the bounds at each level."),
                        Port.table(
                                "Leaderboard",
                                "For each series the models that were tried, best first, with their backtest errors and their weights in the forecast."),
                        Port.model(
                                "Model",
                                "The fitted models, for Forecast Predictor, Backtest or Residual Diagnostics."),
                        Port.table(
                                "Summary",
                                "For each series its status, its backtest error and grade, whether it needs attention, and why."),
                        Port.table(
                                        "Findings",
                                        "What was found in each series' history, such as a typing error, a level shift or a stock-out, and what was done about it.")
                                .optional(),
                        Port.table(
                                        "Parts",
                                        "Each forecast split into base, season, calendar and the effect of each regressor. The parts add up to the forecast.")
                                .optional(),
                        Port.chart(
                                "The chart with which the view opens, as a PNG image: the total's forecast, or the only series'."))
                .withView(
                        "The total against last year, the series that need attention, and a table of all. For each series the forecast, the effects of holidays and regressors, the models used and why, the backtest error, and warnings about the data.");
    }

    @Override
    public Class<AutoSettings> settingsType() {
        return AutoSettings.class;
    }

    @Override
    public List<PortSpec> configure(AutoSettings settings, InputSpecs inputs) {
        return plan(settings, inputs).outputs();
    }

    /** A series whose regressors have no future values then gets a status row. */
    @Internal
    @Override
    public boolean runsOnEmptyInput(int port) {
        return port == FUTURE_PORT;
    }

    @Internal
    @Override
    public ModelSpec modelSpec(AutoSettings settings, InputSpecs inputs) {
        return settings.spec(BoundRules.Percent.NO);
    }

    AutoPlan plan(AutoSettings settings, InputSpecs inputs) {
        List<PortSpec> built = builder.configure(settings.builder(), new InputSpecs(forBuilder(inputs.byPort())));
        return plan(settings, inputs, (TableSpec) built.get(0), (TableSpec) built.get(SeriesBuilderNode.FUTURE_OUTPUT));
    }

    private static AutoPlan plan(AutoSettings settings, InputSpecs inputs, TableSpec built, TableSpec futureRows) {
        return AutoPlan.of(settings, SeriesLayout.of(built), inputs.optionalTable(FUTURE_PORT), futureRows);
    }

    /** The table at the port, or else the input's own rows after the last values. */
    private static Optional<KnownValues> future(
            AutoPlan plan, Inputs inputs, Table futureRows, TableFacts facts, Execution execution) {
        Optional<Table> given = inputs.optionalTable(FUTURE_PORT);
        given.flatMap(table -> FutureTable.unusedColumns(table.spec(), plan.layout()))
                .ifPresent(execution::warn);
        List<String> needed = OutlierEffects.otherRegressors(plan.layout());
        if (given.isEmpty() && !facts.hasFutureRows() && !needed.isEmpty()) {
            throw new DataException("A forecast with the regressors " + String.join(", ", needed)
                    + " needs their future values. Connect a table of them to the second port, or add rows for the"
                    + " future to the first table, with the value left empty.");
        }
        return plan.future().map(columns -> KnownValues.read(given.orElse(futureRows), columns, execution));
    }

    private static <T> List<List<T>> forBuilder(List<List<T>> byPort) {
        return List.of(byPort.get(0), byPort.size() > EVENTS_PORT ? byPort.get(EVENTS_PORT) : List.of());
    }

    @Override
    public Result execute(AutoSettings settings, Inputs inputs, Execution execution) {
        BuiltSeries built = BuiltSeries.of(
                settings.builder(), new Inputs(forBuilder(inputs.byPort())), new Stage(execution, 0, 0.05));
        AutoPlan plan = plan(
                settings,
                inputs.specs(),
                built.series().spec(),
                built.futureRows().spec());
        TableFacts facts = TableFacts.of(built, plan.layout().value(), inputs.table(0), execution.pooling());
        Optional<KnownValues> future = future(plan, inputs, built.futureRows(), facts, new Stage(execution, 0.05, 0.1));
        if (settings.totals()) {
            // Only the cells may show that they are percentages.
            Additivity.check(plan.layout(), facts.percent());
            Selections bottom = new Selections(plan, facts, built, future, new Stage(execution, 0.1, 0.65));
            AutoTotals totals = new AutoTotals(plan, bottom, future, new Stage(execution, 0.65, 0.9));
            return new AutoOutputs(
                            plan,
                            facts.percent(),
                            future,
                            Optional.of(totals.reconciliation().keys()),
                            new Stage(execution, 0.9, 1))
                    .write(totals);
        }
        Selections selections = new Selections(plan, facts, built, future, new Stage(execution, 0.1, 0.9));
        return new AutoOutputs(plan, facts.percent(), future, Optional.empty(), new Stage(execution, 0.9, 1))
                .write(selections);
    }
}
