package org.almanac.nodes.models.predictor;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.auto.Verdict;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.overview.FirstScreen;
import org.almanac.nodes.internal.overview.Listed;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.internal.totals.TotalsPort;
import org.almanac.nodes.internal.totals.reconcile.Models;
import org.almanac.nodes.internal.totals.reconcile.PortLearner;
import org.almanac.nodes.internal.totals.reconcile.Reconciled;
import org.almanac.nodes.internal.totals.reconcile.Reconciliation;
import org.almanac.nodes.internal.totals.sums.Additivity;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;

/** The outputs and the view of a forecast with totals. */
final class TotalsOutput {
    private final Predictions predictions;
    private final String name;
    private final Reconciliation reconciliation;
    private final TotalKeys keys;
    private final Execution execution;
    private final Page page = new Page("Forecasts with totals");
    private final FirstScreen screen;

    private record Predicted(Prediction prediction, List<Row> rows, Listed listed, Supplier<List<Block>> sheet) {}

    TotalsOutput(Predictions predictions, ModelPort port, ReconciliationMethod method, Execution execution) {
        this.predictions = predictions;
        this.execution = execution;
        name = port.spec().model();
        Newcomers newcomers = new Newcomers(port, predictions.future(), predictions.observations(), execution);
        reconciliation = new Reconciliation(
                predictions.layout(),
                Models.of(port, TotalsPort.totalCount(port.spec()), port.seriesCount())
                        .plus(new Models(newcomers.count(), i -> 0, newcomers::get)),
                predictions.settings().horizon(),
                method,
                predictions,
                new PortLearner(port, execution),
                execution);
        keys = reconciliation.keys();
        screen = new FirstScreen(predictions.layout(), Additivity.quantity(predictions.layout()), name);
        screen.seriesLevel(keys.bottomLevel());
    }

    /** How many of the table's series have a model. */
    long matches(KnownValues table) {
        return IntStream.range(0, keys.hierarchy().bottomCount())
                .filter(series -> table.has(keys.key(series)))
                .count();
    }

    Result write(TableSpec forecastSpec, TableSpec statusSpec) {
        TableWriter forecasts = keys.withLevels(execution.newTable(forecastSpec));
        TableWriter statuses = keys.withLevels(execution.newTable(statusSpec));
        long pathBytes = (long) predictions.settings().horizon()
                * predictions.intervals().paths();
        new SeriesPass<Predicted>(execution, (one, predicted) -> {
                    Prediction prediction = predicted.prediction();
                    int series = keys.listedAt(one.index());
                    predicted.rows().forEach(forecasts::add);
                    statuses.add(one.key().plus(name, Outcome.OK, prediction.form(), prediction.note()));
                    if (keys.isTotal(series)) {
                        screen.addTotal(predicted.listed(), keys.level(series), keys.isGrandTotal(series));
                    } else {
                        screen.add(predicted.listed());
                    }
                    boolean flagged = !predicted.listed().alert().isEmpty();
                    page.series(one.label(), prediction.form(), flagged, predicted.sheet());
                })
                .onFailure((one, problem) -> {
                    statuses.add(one.key().plus(name, Outcome.FAILED, null, problem));
                    if (!keys.isTotal(keys.listedAt(one.index()))) {
                        screen.addFailed(one.key(), one.label(), problem);
                    }
                })
                .failuresOn(page)
                .over(
                        keys.count(),
                        place -> reconciliation.byteCount(keys.listedAt(place)) + pathBytes,
                        "Forecasting",
                        place -> {
                            int series = keys.listedAt(place);
                            return Attempt.of(keys.key(series), keys.label(series), () -> predict(series));
                        })
                .warn("forecast");
        screen.finish(page, reconciliation.overview());
        return Result.of(forecasts.finish(), statuses.finish()).withView(page);
    }

    private Predicted predict(int series) {
        Row key = keys.key(series);
        SeriesModel model = reconciliation.model(series);
        Reconciled reconciled = reconciliation.forecast(series, model);
        Prediction prediction = Predictions.of(reconciled);
        Verdict verdict = model.fit() == null ? Verdict.UNTESTED : Listed.verdictOf(model.fit());
        return new Predicted(
                prediction,
                reconciled.extend(prediction.rows(
                        key,
                        name,
                        predictions.withActuals(),
                        predictions.settings().origin())),
                new Listed(key, keys.label(series), prediction.sheet(), verdict, reconciled.alert()),
                page.prepare(() -> Stream.concat(
                                Stream.<Block>of(screen.headline(key, prediction.sheet())),
                                prediction.blocks(name).stream())
                        .toList()));
    }
}
