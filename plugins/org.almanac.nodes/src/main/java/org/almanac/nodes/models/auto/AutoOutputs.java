package org.almanac.nodes.models.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.history.FindingRows;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.internal.totals.reconcile.Reconciled;
import org.almanac.nodes.internal.totals.reconcile.Reconciliation;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.predictor.Prediction;
import org.almanac.nodes.models.predictor.Predictions;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** The last pass: forecasts every series with its final calibration, and fills the outputs and the view. */
final class AutoOutputs {
    private static final long BYTES_PER_STEP = 40;

    private static final String NEW_PRODUCT = "New product";

    private final AutoPlan plan;
    private final Optional<KnownValues> future;
    private final Execution execution;
    private final TableWriter forecasts;
    private final TableWriter leaderboard;
    private final TableWriter summary;
    private final TableWriter findings;
    private final TableWriter parts;
    private final Spool models = new Spool();
    private final SharedRecords shared = new SharedRecords();
    private final Page page = new Page("Auto Forecast");
    private final Overview overview;

    private record Finished(
            byte[] stored, Explained series, List<Row> rows, List<Row> parts, Supplier<List<Block>> sheet) {}

    AutoOutputs(
            AutoPlan plan,
            BoundRules.Percent percent,
            Optional<KnownValues> future,
            Optional<TotalKeys> totals,
            Execution execution) {
        this.plan = plan;
        this.future = future;
        this.execution = execution;
        if (execution.pooling().isSplit()) {
            page.leaveOutSheets();
        }
        overview = new Overview(plan, percent, totals);
        Function<TableSpec, TableWriter> table = spec -> {
            TableWriter writer = execution.newTable(spec);
            return totals.map(keys -> keys.withLevels(writer)).orElse(writer);
        };
        forecasts = table.apply(plan.forecasts());
        leaderboard = table.apply(plan.leaderboard());
        summary = table.apply(plan.summary());
        findings = table.apply(plan.findings());
        parts = table.apply(plan.parts());
    }

    Result write(Selections selections) {
        new SeriesPass<Finished>(execution, this::add)
                .onFailure((series, problem) -> {
                    // A model whose forecast failed, as for want of a future regressor, still serves Forecast
                    // Predictor.
                    models.add(selections.model(series.index()).encode(shared));
                    addFailed(series, problem);
                })
                .over(
                        selections.count(),
                        i -> selections.byteCount(i)
                                + BYTES_PER_STEP * plan.settings().horizon(),
                        "Forecasting",
                        i -> forecast(selections, i))
                .warn("forecast");
        ModelPort port = new ModelPort(plan.port(), selections.spec(), models, shared);
        if (selections.hasNewKeys()) {
            new NewProducts(plan, future.orElseThrow(), execution)
                    .forecast(
                            port,
                            (series, prediction) ->
                                    addUntested(series, prediction, rows(series.key(), prediction), NEW_PRODUCT),
                            this::addFailed);
        }
        return finish(port, List.of());
    }

    Result write(AutoTotals totals) {
        Reconciliation all = totals.reconciliation();
        TotalKeys keys = all.keys();
        new SeriesPass<Consumer<SeriesPass.Series>>(execution, (series, output) -> output.accept(series))
                .onFailure((series, problem) -> {
                    store(totals, keys.listedAt(series.index()));
                    addFailed(series, problem);
                })
                .over(
                        keys.count(),
                        place -> all.byteCount(keys.listedAt(place))
                                + BYTES_PER_STEP * plan.settings().horizon(),
                        "Forecasting",
                        place -> {
                            int series = keys.listedAt(place);
                            return Attempt.of(keys.key(series), keys.label(series), () -> reconciled(totals, series));
                        })
                .warn("forecast");
        return finish(new ModelPort(plan.port(keys.totalCount()), totals.spec(), models, shared), all.overview());
    }

    /** Does the work on any thread, and gives what is left for the node's own. */
    private Consumer<SeriesPass.Series> reconciled(AutoTotals totals, int index) {
        SeriesModel model = totals.reconciliation().model(index);
        Reconciled reconciled = totals.reconciliation().forecast(index, model);
        Prediction prediction = Predictions.of(reconciled);
        List<Row> rows = reconciled.extend(rows(model.key(), prediction));
        SeriesModel.Fit fit = model.fit();
        if (fit == null || totals.isNewProduct(index)) {
            return series -> {
                store(totals, index);
                addUntested(series, prediction, rows, fit == null ? prediction.form() : NEW_PRODUCT);
            };
        }
        Finished finished = finished(model, totals.explain(index, fit, reconciled), rows, reconciled.blocks());
        return series -> add(series, finished);
    }

    private void store(AutoTotals totals, int index) {
        if (!totals.isNewProduct(index)) {
            models.add(totals.reconciliation().model(index).encode(shared));
        }
    }

    private Result finish(ModelPort port, List<Block> remarks) {
        overview.finish(page, remarks, execution);
        return Result.of(
                        forecasts.finish(),
                        leaderboard.finish(),
                        port,
                        summary.finish(),
                        findings.finish(),
                        parts.finish())
                .withView(page);
    }

    private Attempt<Finished> forecast(Selections selections, int index) {
        SeriesModel model = selections.model(index);
        Row key = model.key();
        AutoSettings settings = plan.settings();
        return Attempt.of(key, SeriesTable.label(key, plan.layout()), () -> {
            SeriesModel.Fit fit = model.fit();
            if (fit == null) {
                throw new DataException(model.problem());
            }
            Prediction prediction = Prediction.of(
                    key,
                    fit,
                    settings.predictor(),
                    BoundRules.Percent.NO,
                    List.of(),
                    future.map(values -> values.of(key)).orElse(List.of()),
                    plan.withActuals(),
                    plan.layout().regressors());
            Building building = selections.building(index);
            Explained series = new Explained(
                    fit,
                    prediction,
                    building,
                    Warnings.of(
                            fit,
                            prediction.sheet().fan().points(),
                            building,
                            settings.builder(),
                            selections.pointsBehind(fit)));
            return finished(model, series, rows(key, prediction), List::of);
        });
    }

    private List<Row> rows(Row key, Prediction prediction) {
        return prediction.rows(
                key,
                plan.settings().modelName(),
                plan.withActuals(),
                plan.settings().origin());
    }

    /** @param more what its sheet ends with */
    private Finished finished(SeriesModel model, Explained series, List<Row> rows, Supplier<List<Block>> more) {
        Row key = model.key();
        return new Finished(
                model.encode(shared),
                series,
                rows,
                execution.isRead(AutoPlan.PARTS_PORT) ? series.parts(plan.layout(), key) : List.of(),
                page.prepare(() -> Stream.concat(
                                AutoSheet.of(
                                        series,
                                        overview.screen()
                                                .headline(
                                                        key, series.prediction().sheet()))
                                        .stream(),
                                more.get().stream())
                        .toList()));
    }

    private void addFailed(SeriesPass.Series series, String problem) {
        summary.add(series.key().concat(Explained.failedSummary(plan.settings().modelName(), problem)));
        overview.addFailed(series, problem);
        page.failedSeries(series.label(), problem);
    }

    private void addUntested(SeriesPass.Series series, Prediction prediction, List<Row> rows, String headline) {
        String name = plan.settings().modelName();
        rows.forEach(forecasts::add);
        summary.add(series.key().concat(Explained.newSummary(name, prediction)));
        overview.addNew(series, prediction);
        page.series(
                series.label(),
                headline,
                true,
                () -> List.of(
                        Text.notice(Tone.WARNING, prediction.note()),
                        overview.screen().headline(series.key(), prediction.sheet()),
                        prediction.sheet().chart("Forecast"),
                        prediction.sheet().grid()));
    }

    private void add(SeriesPass.Series one, Finished finished) {
        Row key = one.key();
        String name = plan.settings().modelName();
        Explained series = finished.series();
        models.add(finished.stored());
        finished.rows().forEach(forecasts::add);
        series.leaderboard().forEach(row -> leaderboard.add(key.concat(row)));
        summary.add(key.concat(series.summary(name)));
        if (execution.isRead(AutoPlan.FINDINGS_PORT)) {
            FindingRows.rows(key, series.steps().history(), series.fit().axis()).forEach(findings::add);
        }
        finished.parts().forEach(parts::add);
        overview.add(one, series);
        page.series(one.label(), AutoSheet.headline(series), series.needsAttention(), finished.sheet());
    }
}
