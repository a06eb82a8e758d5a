package org.almanac.nodes.models.elman;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.elman.LearningCurve;
import org.almanac.core.internal.effects.EffectsModel;
import org.almanac.core.model.Component;
import org.almanac.core.model.FittedModel;
import org.almanac.core.transform.TransformedModel;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.learn.FittedColumn;
import org.almanac.nodes.learn.Learner;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/** Trains Elman networks on each series. */
public final class ElmanLearner extends Learner<ElmanSettings> {
    @Override
    public NodeInfo info() {
        return describe(
                        "elman-learner",
                        "Elman Learner",
                        "Trains a small recurrent neural network, which can learn patterns that linear models miss.")
                .withParagraphs(
                        "Choose it when a series behaves differently at different levels, or rises and falls in different ways, and has a hundred points or more. Trend, seasons and the linear effects of regressors are taken out first, so the network only has to learn what they leave. If it learns nothing that holds on unseen points, they forecast alone, and the summary says so.",
                        "The last points are held out to find how long to train; then the network is trained again on the whole series. The view shows the loss by epoch. Intervals come from paths that are simulated with the errors on the held-out points. Missing values are filled with the network's own forecast.",
                        "The published set-up works on the raw values and uses no regressors. Its variant for daily data forecasts one week, and gives that week's mean for each of its days.")
                .withKeywords("neural network", "recurrent", "RNN", "non-linear", "time-effective");
    }

    @Override
    public Class<ElmanSettings> settingsType() {
        return ElmanSettings.class;
    }

    @Override
    protected List<FittedColumn> fittedColumns(ElmanSettings settings, SeriesLayout layout) {
        List<FittedColumn> columns = new ArrayList<>();
        if (settings.setup() == ElmanSettings.Setup.RECOMMENDED) {
            columns.add(FittedColumn.component(Component.Kind.LEVEL));
            columns.addAll(FittedColumn.seasons(layout.mostSeasons()));
            if (!layout.regressors().isEmpty()) {
                columns.add(FittedColumn.component(Component.Kind.REGRESSION));
            }
        }
        return columns;
    }

    @Override
    protected List<Block> familyBlocks(FittedModel model, TimeAxis axis) {
        FittedModel own = EffectsModel.unwrap(model);
        LearningCurve curve = LearningCurve.of(own instanceof TransformedModel transformed ? transformed.inner() : own);
        double[] epochs =
                IntStream.range(0, curve.training().length).asDoubleStream().toArray();
        return List.of(Chart.overNumbers("Loss by epoch", "Epoch", epochs)
                .line("Training", Ink.DATA, 0, curve.training())
                .line("Validation", Ink.MODEL, 0, curve.validation())
                .marker("Best epoch: " + curve.bestEpoch(), Ink.MUTED, curve.bestEpoch()));
    }
}
