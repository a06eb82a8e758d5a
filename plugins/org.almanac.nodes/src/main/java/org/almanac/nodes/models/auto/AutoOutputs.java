package org.almanac.nodes.models.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.almanac.core.DataException;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.effects.PartRows;
import org.almanac.nodes.internal.history.FindingRows;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.predictor.Prediction;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** The last pass: forecasts every series with its final calibration, and fills the outputs and the view. */
final class AutoOutputs {
    private static final long BYTES_PER_STEP = 40;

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

    private record Finished(byte[] stored, Explained series, List<Row> parts, Supplier<List<Block>> sheet) {}

    AutoOutputs(AutoPlan plan, BoundRules.Percent percent, Optional<KnownValues> future, Execution execution) {
        this.plan = plan;
        this.future = future;
        this.execution = execution;
        overview = new Overview(plan, percent);
        forecasts = execution.newTable(plan.forecasts());
        leaderboard = execution.newTable(plan.leaderboard());
        summary = execution.newTable(plan.summary());
        findings = execution.newTable(plan.findings());
        parts = execution.newTable(PartRows.spec(plan.layout()));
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
            new NewProducts(plan, future.orElseThrow(), execution).forecast(port, this::addNew, this::addFailed);
        }
        overview.finish(page, execution);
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
            return new Finished(
                    model.encode(shared),
                    series,
                    execution.isRead(AutoPlan.PARTS_PORT) ? series.parts(plan.layout(), key) : List.of(),
                    page.prepare(() -> AutoSheet.of(series, overview.screen().headline(key, prediction.sheet()))));
        });
    }

    private void addFailed(SeriesPass.Series series, String problem) {
        summary.add(series.key().concat(Explained.failedSummary(plan.settings().modelName(), problem)));
        overview.addFailed(series, problem);
        page.failedSeries(series.label(), problem);
    }

    private void addNew(SeriesPass.Series series, Prediction prediction) {
        String name = plan.settings().modelName();
        prediction
                .rows(series.key(), name, plan.withActuals(), plan.settings().origin())
                .forEach(forecasts::add);
        summary.add(series.key().concat(Explained.newSummary(name, prediction)));
        overview.addNew(series, prediction);
        page.series(
                series.label(),
                "New product",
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
        series.prediction()
                .rows(key, name, plan.withActuals(), plan.settings().origin())
                .forEach(forecasts::add);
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
