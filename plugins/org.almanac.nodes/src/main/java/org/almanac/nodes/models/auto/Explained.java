package org.almanac.nodes.models.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.Findings;
import org.almanac.core.auto.Remark;
import org.almanac.core.auto.Steps;
import org.almanac.core.auto.Verdict;
import org.almanac.core.internal.effects.Adjustment;
import org.almanac.core.internal.effects.Parts;
import org.almanac.core.model.Component;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.effects.PartRows;
import org.almanac.nodes.internal.totals.reconcile.Reconciled;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.models.predictor.Prediction;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;

/** One series' forecast with all that is said about it, as rows of the tables. */
record Explained(SeriesModel.Fit fit, Prediction prediction, Building building, List<Remark> remarks) {
    private static final Column MAE = Column.number("backtest_mae");
    private static final Column RMSE = Column.number("backtest_rmse");
    private static final Column GAIN = Column.number("gain_over_last_value");
    private static final Column MODEL = Column.text(ForecastColumns.MODEL);
    private static final Column FORM = Column.text("form");

    static final List<Column> LEADERBOARD =
            List.of(MODEL, Column.integer("rank"), Column.number("weight"), MAE, RMSE, GAIN, FORM, Outcome.MESSAGE);
    static final List<Column> SUMMARY = List.of(
            MODEL,
            Outcome.STATUS,
            FORM,
            Column.text("periods"),
            Column.integer("observations"),
            MAE,
            RMSE,
            GAIN,
            Column.flag("needs_attention"),
            Outcome.MESSAGE,
            Column.text("grade"),
            Column.number("wape"),
            Column.number("bias"),
            Column.text("yardstick"),
            Column.number("gain_over_yardstick"));

    static Row failedSummary(String model, String problem) {
        int message = SUMMARY.indexOf(Outcome.MESSAGE);
        return Row.of(model, Outcome.FAILED)
                .plus(new Object[message - 3])
                .plus(true, problem)
                .plus(new Object[SUMMARY.size() - message - 1]);
    }

    /** For a key that has a forecast but no history. */
    static Row newSummary(String model, Prediction prediction) {
        return Row.of(model, Outcome.OK, prediction.form(), null, 0, null, null, null, true, prediction.note())
                .plus(VerdictText.grade(Verdict.UNTESTED), null, null, null, null);
    }

    AutoParameters parameters() {
        return (AutoParameters) fit.parameters();
    }

    Steps steps() {
        return Objects.requireNonNull(parameters().steps());
    }

    Findings findings() {
        return parameters().findings();
    }

    List<String> remarks(Remark.Kind kind) {
        return remarks.stream()
                .filter(remark -> remark.kind() == kind)
                .map(Remark::text)
                .toList();
    }

    List<Row> parts(SeriesLayout layout, Row key) {
        Steps steps = steps();
        TimeSeries whole = fit.series().withPeriods(parameters().preparation().periods());
        TimeSeries rest =
                steps.effects().remove(steps.history().apply(whole).slice(steps.effectsFrom(), whole.length()));
        if (prediction.form().equals(Reconciled.STOPPED)) {
            return List.of();
        }
        // With totals, a series that ends early has no rows until the others end.
        int skipped = prediction.sheet().history().length - whole.length();
        double[] points = prediction.sheet().fan().points();
        double[] forecast = new double[skipped + points.length];
        System.arraycopy(points, 0, forecast, skipped, points.length);
        Adjustment ahead = steps.effects().at(prediction.regressors(), rest.length(), forecast.length);
        return PartRows.rows(layout, key, fit.axis(), whole.length(), forecast, Parts.of(forecast, ahead, rest))
                .subList(skipped, forecast.length);
    }

    boolean needsAttention() {
        return !remarks(Remark.Kind.ALERT).isEmpty();
    }

    Row summary(String model) {
        Verdict verdict = findings().verdict();
        return Row.of(
                model,
                Outcome.OK,
                prediction.form(),
                parameters().preparation().periods().stream()
                        .map(Component::periodText)
                        .collect(Collectors.joining(", ")),
                Descriptive.count(fit.values()),
                findings().score().mae(),
                findings().score().rmse(),
                100 * findings().gain(),
                needsAttention(),
                remarks.stream().map(Remark::text).collect(Collectors.joining(" ")),
                VerdictText.grade(verdict),
                100 * verdict.wape(),
                100 * verdict.bias(),
                findings().origins() == 0 ? null : VerdictText.yardstick(verdict),
                100 * verdict.gain());
    }

    List<Row> leaderboard() {
        List<Row> rows = new ArrayList<>();
        for (Findings.Standing standing : findings().standings()) {
            rows.add(Row.of(
                    standing.contender().id(),
                    Double.isNaN(standing.score().mae()) ? null : rows.size() + 1,
                    standing.weight(),
                    standing.score().mae(),
                    standing.score().rmse(),
                    100 * standing.gain(),
                    standing.form(),
                    standing.message()));
        }
        return rows;
    }
}
