package org.almanac.nodes.evaluate.backtest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.almanac.core.DataException;
import org.almanac.core.Limits;
import org.almanac.core.evaluate.BacktestPlan;
import org.almanac.core.evaluate.Backtester;
import org.almanac.core.internal.table.TableModelSpec;
import org.almanac.core.model.FittedModel;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.scoring.ScorePage;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.forecast.OutlierEffects;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.totals.TotalsPort;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** Replays the past: fits each model at earlier origins and forecasts what followed. */
public final class Backtest implements Node<BacktestSettings> {
    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "backtest",
                        "Backtest",
                        Folder.EVALUATE,
                        "Shows how each model would have forecast the past, knowing only what was known at the time.")
                .withParagraphs(
                        "Connect the series and any number of models. Only each Learner's settings and columns are used, never its fit: at each origin the model is learned again from the earlier points alone, transforms and model choice included. With no model connected, the columns are guessed and only the baselines take part.",
                        "A gap that Series Builder filled from later values is filled again from the past at each origin, and has no actual value, so it is not scored. Regressors and events are taken as known in advance, at their real values.",
                        "The forecasts go straight to Forecast Scorer and Diebold-Mariano Test. The origin column holds the last time that was known.")
                .withKeywords("cross-validation", "rolling origin", "hold-out", "compare", "evaluate")
                .withInputs(
                        Port.table("Series", "The whole series, with the columns that the Learners used."),
                        Port.model("Model", "A Learner's model. Add a port for each further one.")
                                .repeatable())
                .withOutputs(
                        Port.table(
                                "Forecasts", "A forecast table with the origin and the actual value of each forecast."),
                        Port.table(
                                "Status",
                                "For each series and model the number of origins, the forms chosen, and any failure."))
                .withView("Forecasts against actual values, a leaderboard, and the error by step.");
    }

    @Override
    public Class<BacktestSettings> settingsType() {
        return BacktestSettings.class;
    }

    @Override
    public List<PortSpec> configure(BacktestSettings settings, InputSpecs inputs) {
        if (inputs.models(1).isEmpty() && !settings.naive() && !settings.seasonalNaive()) {
            throw new DataException("There is no model to test. Connect a Learner, or add a baseline.");
        }
        SeriesLayout layout = layouts(inputs).get(0);
        return List.of(forecastSpec(layout, settings), statusSpec(layout));
    }

    /** One for each model, or a guessed one if there is none. */
    private static List<SeriesLayout> layouts(InputSpecs inputs) {
        List<SeriesLayout> layouts = inputs.models(1).stream()
                .map(model -> SeriesLayout.of(model.columns()).in(inputs.table(0)))
                .toList();
        List<List<String>> columns = layouts.stream()
                .map(layout -> layout.withoutRegressors().spec().names())
                .distinct()
                .toList();
        if (columns.size() > 1) {
            throw new DataException("The models were fitted to different columns, " + columns.get(0) + " and "
                    + columns.get(1) + ". Choose the same keys, time and value in every Learner.");
        }
        return layouts.isEmpty() ? List.of(SeriesLayout.of(inputs.table(0))) : layouts;
    }

    private static TableSpec forecastSpec(SeriesLayout layout, BacktestSettings settings) {
        return ForecastColumns.spec(layout, settings.intervals().levels())
                .plus(ForecastColumns.origin(layout.time()), Column.number(ForecastColumns.ACTUAL));
    }

    private static TableSpec statusSpec(SeriesLayout layout) {
        return layout.keySpec()
                .plus(
                        Column.text(ForecastColumns.MODEL),
                        Outcome.STATUS,
                        Column.integer("origins"),
                        Column.text("forms"),
                        Outcome.MESSAGE);
    }

    @Override
    public Result execute(BacktestSettings settings, Inputs inputs, Execution execution) {
        List<SeriesLayout> layouts = layouts(inputs.specs());
        List<Contestant> contestants = Contestant.of(inputs.models(1), layouts, settings);
        Map<SeriesLayout, SeriesTable> tables = new HashMap<>();
        layouts.forEach(layout -> tables.computeIfAbsent(
                layout, unread -> SeriesTable.read(inputs.table(0), layout.learnedFrom(inputs.table(0)), execution)
                        .withCalendar(execution)));
        SeriesTable first = Objects.requireNonNull(tables.get(layouts.get(0)));
        Map<String, TableTrainings> trainings = new HashMap<>();
        for (Contestant contestant : contestants) {
            if (contestant.spec() instanceof TableModelSpec spec) {
                SeriesTable table = Objects.requireNonNull(tables.get(contestant.layout()));
                trainings.put(contestant.name(), new TableTrainings(spec, table, settings, execution));
            }
        }
        inputs.models(1).forEach(port -> TableTrainings.warnIfLeftOut(port, execution));
        if (inputs.specs().models(1).stream().anyMatch(TotalsPort::hasTotals)) {
            execution.warn(
                    "Backtest tests each series on its own, without the model's totals. To test those, hold the last"
                            + " periods out with Series Split, and score their forecasts with Forecast Scorer.");
        }
        TableWriter forecasts = execution.newTable(forecastSpec(layouts.get(0), settings));
        TableWriter statuses = execution.newTable(statusSpec(layouts.get(0)));
        ScorePage page = new ScorePage("Backtest", settings.intervals().levels(), Optional.empty());
        SeriesPass<SeriesTrial> pass = new SeriesPass<>(execution, (series, trial) -> {
            trial.writeForecasts(forecasts::add);
            trial.writeStatuses(statuses::add);
            page.series(series.label(), trial.entries(), trial.problems(), trial::charts);
        });
        pass.fallingShort(SeriesTrial::problems)
                .onFailure((series, problem) -> {
                    contestants.forEach(
                            model -> statuses.add(series.key().plus(model.name(), Outcome.FAILED, 0, "", problem)));
                    page.failedSeries(series.label(), problem);
                })
                .over(
                        first.count(),
                        i -> first.byteCount(i) + forecastBytes(first.byteCount(i), settings) * contestants.size(),
                        "Backtesting",
                        i -> Attempt.of(
                                first.key(i),
                                first.label(i),
                                () -> trial(first, i, tables, trainings, contestants, settings)))
                .warn("backtested in full");
        if (contestants.stream()
                .anyMatch(model -> model.spec().usesRegressors() && OutlierEffects.areIn(model.layout()))) {
            execution.warn(
                    "The regressors of Outlier Detector tell a model of each outlier in advance, so it looks better here than it is. Backtest without them.");
        }
        return Result.of(forecasts.finish(), statuses.finish()).withView(page.finish());
    }

    /** One model's forecasts can far outweigh the series. Its bytes bound its points, which is close enough. */
    private static long forecastBytes(long seriesBytes, BacktestSettings settings) {
        int points = (int) Math.min(seriesBytes / Double.BYTES, Limits.MAX_SERIES_LENGTH);
        BacktestPlan plan = settings.planFor(points);
        return (long) Math.min(plan.origins(), points) * plan.horizon() * Double.BYTES;
    }

    private static SeriesTrial trial(
            SeriesTable first,
            int index,
            Map<SeriesLayout, SeriesTable> tables,
            Map<String, TableTrainings> trainings,
            List<Contestant> contestants,
            BacktestSettings settings) {
        KeyedSeries series = first.get(index);
        int length = series.series().length();
        BacktestPlan plan = settings.planFor(length);
        if (plan.originsIn(length).length == 0) {
            throw new DataException("The series has " + length + " points, too few to forecast " + plan.horizon()
                    + " steps after training on at least " + plan.minimumTraining() + ". Shorten the horizon.");
        }
        long forecasts = (long) plan.originsIn(length).length * plan.horizon() * contestants.size();
        if (forecasts > Limits.MAX_BACKTEST_FORECASTS) {
            throw new DataException(
                    "Origins times steps times models make " + forecasts + " forecasts of this series; the limit is "
                            + Limits.MAX_BACKTEST_FORECASTS + ". Use fewer origins or a shorter horizon.");
        }
        List<ModelTrial> trials = new ArrayList<>();
        for (Contestant contestant : contestants) {
            if (!contestant.needsSeason() || !series.series().periods().isEmpty()) {
                SeriesTable table = Objects.requireNonNull(tables.get(contestant.layout()));
                Outcome<ModelTrial> outcome = Outcome.of(() -> {
                    KeyedSeries own = table.get(index);
                    TableTrainings trained = trainings.get(contestant.name());
                    IntFunction<FittedModel> models = trained == null
                            ? new Backtester(contestant.spec(), plan, own::knownUpTo)::modelAt
                            : trained.of(own);
                    return ModelTrial.run(contestant.name(), models, own, plan, settings.intervals());
                });
                trials.add(outcome.value().orElseGet(() -> ModelTrial.failed(contestant.name(), outcome.problem())));
            }
        }
        return new SeriesTrial(series, settings, plan, trials);
    }
}
