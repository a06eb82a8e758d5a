package org.almanac.nodes.evaluate.scorer;

import java.util.List;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.evaluate.scoring.ForecastPoints;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.port.PortSpec;

/** Scores forecasts against actual values. */
public final class ForecastScorer implements Node<ScorerSettings> {
    private static final int ACTUALS_PORT = 1;
    private static final int HISTORY_PORT = 2;

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "forecast-scorer",
                        "Forecast Scorer",
                        Folder.EVALUATE,
                        "Measures how close forecasts came to the actual values, and ranks the models.")
                .withParagraphs(
                        "Forecasts are joined to actual values by key and time. The output of Backtest and a Learner's fitted values hold their own, as does any table with an actual column and forecast columns. Forecasts with no actual value, and values that Series Builder estimated for a gap, are not scored. Gaps that it filled with zero are.",
                        "An error is the actual value less the forecast. ME is its mean, and shows bias. MAE and RMSE are typical errors in the units of the series. MAPE, sMAPE and WAPE are in per cent; MAPE leaves out actual values of zero, and zero_actuals counts them.",
                        "MASE and RMSSE divide by the error that repeating last season's value made before the forecast's origin, so they can be averaged over series of any size. They need that history: connect the whole series as the actual values, or the training part as the third input.",
                        "Coverage is the share of actual values inside an interval, in per cent, and should be near its level. The Winkler score charges for wide intervals and for misses; smaller is better.",
                        "Totals are scored against the sums of their series. Scores over all series leave them out, so that nothing counts twice; the view has those of each level.")
                .withKeywords("accuracy", "error", "MAPE", "MASE", "RMSE", "leaderboard")
                .withInputs(
                        Port.table(
                                "Forecasts",
                                "From Forecast Predictor or Backtest; concatenate several to compare models."),
                        Port.table("Actual values", "The test part of Series Split, or the whole series.")
                                .optional(),
                        Port.table("History", "The training part, for MASE and RMSSE.")
                                .optional())
                .withOutputs(
                        Port.table(
                                "Scores",
                                "The error measures, with rank and skill, for each series, model and step as chosen."),
                        Port.table(
                                "Winners", "The best model for each series and horizon, or why a series has no score."))
                .withView("A leaderboard and the error by step, over all series and for each.");
    }

    @Override
    public Class<ScorerSettings> settingsType() {
        return ScorerSettings.class;
    }

    @Override
    public List<PortSpec> configure(ScorerSettings settings, InputSpecs inputs) {
        ScoreRows rows = new ScoreRows(settings, layout(settings, inputs));
        boolean levels = TotalColumns.levelIn(inputs.table(0)).isPresent();
        return List.of(rows.scoreSpec(levels), rows.winnerSpec(levels));
    }

    private static ForecastLayout layout(ScorerSettings settings, InputSpecs inputs) {
        ForecastLayout layout = ForecastLayout.resolve(
                inputs.table(0),
                settings.columns(),
                inputs.optionalTable(ACTUALS_PORT).isPresent());
        inputs.optionalTable(ACTUALS_PORT).ifPresent(layout::seriesIn);
        inputs.optionalTable(HISTORY_PORT).ifPresent(layout::seriesIn);
        if (settings.steps() != ScorerSettings.Steps.ALL && layout.step().isEmpty()) {
            throw new DataException("The forecasts have no step column. Set \"Steps\" to all together.");
        }
        return layout;
    }

    @Override
    public Result execute(ScorerSettings settings, Inputs inputs, Execution execution) {
        ForecastLayout layout = layout(settings, inputs.specs());
        ForecastPoints points =
                ForecastPoints.read(inputs.table(0), layout, inputs.optionalTable(ACTUALS_PORT), execution);
        HistoryScales scales = HistoryScales.read(
                inputs.optionalTable(HISTORY_PORT),
                inputs.optionalTable(ACTUALS_PORT),
                layout,
                settings.scaleLag(),
                execution);
        return new Scoring(
                        settings,
                        layout,
                        points,
                        TotalColumns.levelIn(inputs.table(0).spec()).isPresent(),
                        execution)
                .run(scales);
    }
}
