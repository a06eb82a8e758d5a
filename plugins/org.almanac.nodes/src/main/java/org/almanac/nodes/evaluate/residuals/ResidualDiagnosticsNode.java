package org.almanac.nodes.evaluate.residuals;

import java.util.List;
import java.util.OptionalInt;
import org.almanac.core.diagnostics.Correlogram;
import org.almanac.core.diagnostics.ResidualCheck;
import org.almanac.core.model.FittedModel;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.analysis.Report;
import org.almanac.nodes.analysis.Significance;
import org.almanac.nodes.analysis.Survey;
import org.almanac.nodes.analysis.TestRows;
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
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;

/** Checks the residuals of any model port. */
public final class ResidualDiagnosticsNode implements Node<ResidualDiagnosticsNode.Settings> {
    /** The settings of this node. */
    public record Settings(
            @Setting(
                            title = "Ljung-Box lags",
                            help =
                                    "How many steps back to look for a pattern. If empty, 10 or two seasons, but at most a fifth of the residuals.",
                            placeholder = "10, or two seasons")
                    @Range(min = 1, max = Correlogram.MAX_LAG)
                    OptionalInt lags,
            Significance level) {}

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "residual-diagnostics",
                        "Residual Diagnostics",
                        Folder.EVALUATE,
                        "Checks whether a model's errors are pure noise, and says what to try if they are not.")
                .withParagraphs(
                        "Connect the model of any Learner. A good model leaves errors that average zero (t-test) and hold no pattern (Ljung-Box). Its intervals further assume a bell curve (Shapiro-Wilk, Jarque-Bera, Anderson-Darling, and Kolmogorov-Smirnov with Lilliefors' correction) and a steady variance (ARCH).",
                        "The errors are tested on the model's own scale, so after any log or Box-Cox transform. Those of the start-up, such as the points that differencing uses, are left out. Ljung-Box loses one degree of freedom for each fitted ARMA parameter.",
                        "The verdict calls the errors not normal when at least two of the four tests say so.")
                .withKeywords(
                        "residuals",
                        "Ljung-Box",
                        "normality",
                        "Shapiro-Wilk",
                        "ARCH",
                        "Q-Q",
                        "white noise",
                        "time series")
                .withInputs(Port.model("Model", "The fitted models of a Learner."))
                .withOutputs(
                        Port.table("Tests", "For each series and test the " + TestRows.DESCRIPTION + "."),
                        Port.table(
                                "Verdicts",
                                "For each series the model's form, the number of residuals, the degrees of freedom of Ljung-Box, whether it passed, and what to try next."))
                .withView("For each series the residuals over time, their ACF, a histogram and a Q-Q plot.");
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public List<PortSpec> configure(Settings settings, InputSpecs inputs) {
        TableSpec keys = SeriesLayout.of(inputs.model(0).columns()).keySpec().plus(Column.text(ForecastColumns.MODEL));
        return List.of(
                keys.plus(TestRows.COLUMNS).plus(Outcome.STATUS, Outcome.MESSAGE),
                keys.plus(
                        Column.text("form"),
                        Column.integer("residuals"),
                        Column.integer("ljung_box_df"),
                        Column.flag("passed"),
                        Column.text("verdict"),
                        Outcome.STATUS,
                        Outcome.MESSAGE));
    }

    @Override
    public Result execute(Settings settings, Inputs inputs, Execution execution) {
        ModelPort port = inputs.model(0);
        SeriesLayout layout = SeriesLayout.of(port.spec().columns());
        Survey survey = new Survey("Residual diagnostics", configure(settings, inputs.specs()), execution);
        survey.pass().over(port.seriesCount(), port::byteCount, "Checking", i -> {
            SeriesModel stored = SeriesModel.read(port, i);
            Row key = stored.key();
            return Attempt.of(
                    key.plus(port.spec().model()),
                    SeriesTable.label(key, layout),
                    () -> report(stored.requireFit(), settings));
        });
        return survey.finish("checked");
    }

    private static Report report(SeriesModel.Fit fit, Settings settings) {
        FittedModel model = fit.restore();
        double significance = settings.level().significance();
        ResidualCheck check =
                ResidualCheck.of(model, settings.lags().orElse(ResidualCheck.AUTOMATIC_LAGS), significance);
        boolean tested = check.ljungBox().testable();
        List<List<Row>> rows = List.of(
                check.tests().stream()
                        .map(test -> TestRows.row(test).plus(Outcome.OK, ""))
                        .toList(),
                List.of(Row.of(
                        model.name(),
                        Descriptive.count(check.residuals()),
                        tested ? check.degreesOfFreedom() : null,
                        tested ? check.passed() : null,
                        check.verdict(),
                        Outcome.OK,
                        "")));
        ResidualSheet sheet = new ResidualSheet(
                model.name(), fit.axis(), check, model.series().period(), significance);
        if (!tested) {
            return Report.notTestable(rows, sheet::blocks);
        }
        String headline = check.passed()
                ? "Passed"
                : check.ljungBox().rejected() || check.zeroMean().rejected()
                        ? "Misses a pattern"
                        : "Intervals in doubt";
        return new Report(headline, sheet.tone(), rows, sheet::blocks);
    }
}
