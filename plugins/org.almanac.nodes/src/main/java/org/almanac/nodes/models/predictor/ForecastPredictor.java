package org.almanac.nodes.models.predictor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.auto.Verdict;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.forecast.FutureTable;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.forecast.OutlierEffects;
import org.almanac.nodes.internal.bounds.Percentages;
import org.almanac.nodes.internal.overview.FirstScreen;
import org.almanac.nodes.internal.overview.Listed;
import org.almanac.nodes.internal.overview.Quantity;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.internal.totals.TotalsPort;
import org.almanac.nodes.internal.totals.reconcile.Reconciled;
import org.almanac.nodes.internal.totals.sums.Additivity;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;

/** Forecasts from the model port of any Learner. */
public final class ForecastPredictor implements Node<PredictorSettings> {
    private static final int FUTURE_PORT = 1;
    private static final int OBSERVATIONS_PORT = 2;

    /** What configuring finds out: which columns of the optional tables are read, and the outputs. */
    private record Plan(
            SeriesLayout layout,
            Optional<KnownValues.Columns> future,
            Optional<KnownValues.Columns> observations,
            boolean withActuals,
            TableSpec forecasts,
            TableSpec statuses) {}

    private record Predicted(Prediction prediction, Verdict verdict, Supplier<List<Block>> sheet) {}

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "forecast-predictor",
                        "Forecast Predictor",
                        Folder.MODELS,
                        "Forecasts every series of a fitted model, with real future dates and prediction intervals.")
                .withParagraphs(
                        "Connect the model of any Learner. Forecasts start right after the end of each series, and are on its original scale whatever transform the model used.",
                        "A model with regressors needs their future values. If that table also has the value column, as the test part of Series Split does, the forecasts get an actual column and can go straight to Forecast Scorer.",
                        "New observations move the start of the forecast forward without estimating the model again. You may pass the whole updated table: only rows after the end of the model's own data are taken in.",
                        "A model that Auto Forecast fitted with totals gives its totals here too. For totals from any other model, use Forecast Reconciler in place of this node.",
                        "A model that has learned across series also forecasts new products: keys that occur only in the future table or among the new observations. Each starts at its first row there.")
                .withKeywords("forecast", "predict", "interval", "horizon", "time series")
                .withInputs(
                        Port.model("Model", "The fitted models of a Learner."),
                        Port.table(
                                        "Future",
                                        "Keys, time, and the regressors' values at each forecast step; actual values too, if known.")
                                .optional(),
                        Port.table(
                                        "New observations",
                                        "Keys, time, value and regressors that arrived after the model was fitted.")
                                .optional())
                .withOutputs(
                        Port.table(
                                "Forecasts",
                                "For each series and step the time, the forecast, and the bounds at each level."),
                        Port.table("Status", "For each series its model, and why it has no forecast if so."),
                        Port.chart(
                                "The chart with which the view opens, as a PNG image: the total's forecast, or the only series'."))
                .withView(
                        "The total against last year, and a table of all series. For each series its history, the forecast and the fan of intervals.");
    }

    @Override
    public Class<PredictorSettings> settingsType() {
        return PredictorSettings.class;
    }

    @Override
    public List<PortSpec> configure(PredictorSettings settings, InputSpecs inputs) {
        return configure(settings, methodOf(inputs), inputs);
    }

    /** A model that was fitted with totals keeps them. */
    private static Optional<ReconciliationMethod> methodOf(InputSpecs inputs) {
        return Optional.of(ReconciliationMethod.MINT).filter(method -> TotalsPort.hasTotals(inputs.model(0)));
    }

    /** @param totals how they are made to add up; empty for no totals */
    @Internal
    public List<PortSpec> configure(
            PredictorSettings settings, Optional<ReconciliationMethod> totals, InputSpecs inputs) {
        Plan plan = plan(settings, totals.isPresent(), inputs);
        return List.of(plan.forecasts(), plan.statuses());
    }

    private static Plan plan(PredictorSettings settings, boolean withTotals, InputSpecs inputs) {
        settings.intervals().checkFor(settings.horizon());
        SeriesLayout layout = SeriesLayout.of(inputs.model(0).columns());
        if (withTotals) {
            Additivity.check(layout, Percentages.in(layout.value()));
        }
        Optional<TableSpec> future = inputs.optionalTable(FUTURE_PORT);
        List<String> needed = OutlierEffects.otherRegressors(layout);
        if (future.isEmpty() && !needed.isEmpty()) {
            throw new DataException("The model was fitted with the regressors "
                    + String.join(", ", needed)
                    + ". Connect a table of their future values to the second port.");
        }
        boolean withActuals = future.flatMap(
                        spec -> ColumnGuess.find(spec, layout.value().name()))
                .isPresent();
        TableSpec forecasts = ForecastColumns.spec(layout, settings.intervals().levels());
        forecasts = settings.extend(
                withActuals ? forecasts.plus(Column.number(ForecastColumns.ACTUAL)) : forecasts, layout.time());
        TableSpec statuses = layout.keySpec()
                .plus(Column.text(ForecastColumns.MODEL), Outcome.STATUS, Column.text("form"), Outcome.MESSAGE);
        return new Plan(
                layout,
                future.map(spec ->
                        columns(spec, Prediction.FUTURE, layout, withActuals).withTimeFormat(settings.timeFormat())),
                inputs.optionalTable(OBSERVATIONS_PORT).map(spec -> columns(spec, Prediction.OBSERVATIONS, layout, true)
                        .withTimeFormat(settings.timeFormat())),
                withActuals,
                withTotals ? Reconciled.extend(forecasts) : forecasts,
                withTotals ? TotalColumns.extend(statuses) : statuses);
    }

    /** The regressors, then the value. */
    private static KnownValues.Columns columns(TableSpec spec, String table, SeriesLayout layout, boolean withValue) {
        List<Column> numbers = new ArrayList<>(layout.regressors());
        if (withValue) {
            numbers.add(layout.value());
        }
        return KnownValues.Columns.find(spec, table, layout.keys(), layout.time(), numbers);
    }

    @Override
    public Result execute(PredictorSettings settings, Inputs inputs, Execution execution) {
        return execute(settings, methodOf(inputs.specs()), inputs, execution);
    }

    @Internal
    public Result execute(
            PredictorSettings settings, Optional<ReconciliationMethod> totals, Inputs inputs, Execution execution) {
        Plan plan = plan(settings, totals.isPresent(), inputs.specs());
        ModelPort port = inputs.model(0);

        inputs.specs()
                .optionalTable(FUTURE_PORT)
                .flatMap(spec -> FutureTable.unusedColumns(spec, plan.layout()))
                .ifPresent(execution::warn);
        Optional<KnownValues> future =
                plan.future().map(columns -> KnownValues.read(inputs.table(FUTURE_PORT), columns, execution));
        Optional<KnownValues> observations = plan.observations()
                .map(columns -> KnownValues.read(inputs.table(OBSERVATIONS_PORT), columns, execution));
        Predictions predictions = new Predictions(plan.layout(), settings, future, observations, plan.withActuals());
        if (totals.isEmpty()) {
            return forecastEach(plan, predictions, port, execution);
        }
        TotalsOutput output = new TotalsOutput(predictions, port, totals.get(), execution);
        observations.ifPresent(table -> warnOfUnmatched(table.seriesCount() - output.matches(table), execution));
        return output.write(plan.forecasts(), plan.statuses());
    }

    private static Result forecastEach(Plan plan, Predictions predictions, ModelPort port, Execution execution) {
        PredictorSettings settings = predictions.settings();
        Optional<KnownValues> future = predictions.future();
        Optional<KnownValues> observations = predictions.observations();
        String name = port.spec().model();
        TableWriter forecasts = execution.newTable(plan.forecasts());
        TableWriter statuses = execution.newTable(plan.statuses());
        Page page = new Page("Forecasts");
        BoundRules.Percent percent = Percentages.in(plan.layout().value());
        FirstScreen screen =
                new FirstScreen(plan.layout(), Quantity.of(plan.layout().value(), percent), name);
        int[] unmatched = {observations.map(KnownValues::seriesCount).orElse(0)};
        Consumer<Row> match = key ->
                unmatched[0] -= observations.filter(table -> table.has(key)).isPresent() ? 1 : 0;
        SeriesPass<Predicted> pass = new SeriesPass<>(execution, (series, predicted) -> {
            Prediction prediction = predicted.prediction();
            match.accept(series.key());
            prediction
                    .rows(series.key(), name, plan.withActuals(), settings.origin())
                    .forEach(forecasts::add);
            statuses.add(series.key().plus(name, Outcome.OK, prediction.form(), prediction.note()));
            screen.add(new Listed(series.key(), series.label(), prediction.sheet(), predicted.verdict(), ""));
            page.series(series.label(), prediction.form(), false, predicted.sheet());
        });
        pass.onFailure((series, problem) -> match.accept(series.key()))
                .failedRowsTo(statuses, plan.statuses(), name)
                .onFailure((series, problem) -> screen.addFailed(series.key(), series.label(), problem))
                .failuresOn(page);

        long pathBytes = (long) settings.horizon() * settings.intervals().paths();
        Newcomers newcomers = new Newcomers(port, future, observations, execution);
        int fitted = port.seriesCount();
        pass.over(
                fitted + newcomers.count(), i -> (i < fitted ? port.byteCount(i) : 0) + pathBytes, "Forecasting", i -> {
                    SeriesModel stored = i < fitted ? SeriesModel.read(port, i) : newcomers.get(i - fitted);
                    Row key = stored.key();
                    return Attempt.of(key, SeriesTable.label(key, plan.layout()), () -> {
                        Prediction prediction = Prediction.of(
                                key,
                                stored.requireFit(),
                                settings,
                                percent,
                                Predictions.entries(observations, key),
                                Predictions.entries(future, key),
                                plan.withActuals(),
                                plan.layout().regressors());
                        return new Predicted(
                                prediction, Listed.verdictOf(stored.requireFit()), page.prepare(() -> Stream.concat(
                                                Stream.<Block>of(screen.headline(key, prediction.sheet())),
                                                prediction.blocks(name).stream())
                                        .toList()));
                    });
                });
        pass.warn("forecast");
        screen.finish(page, List.of());
        warnOfUnmatched(unmatched[0], execution);
        return Result.of(forecasts.finish(), statuses.finish()).withView(page);
    }

    private static void warnOfUnmatched(long count, Execution execution) {
        if (count > 0) {
            execution.warn(count + " series among the new observations have no model. Run the Learner on them.");
        }
    }
}
