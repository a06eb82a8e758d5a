package org.almanac.nodes.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.evaluate.backtest.Backtest;
import org.almanac.nodes.evaluate.comparison.DieboldMarianoNode;
import org.almanac.nodes.evaluate.residuals.ResidualDiagnosticsNode;
import org.almanac.nodes.evaluate.scorer.ForecastScorer;
import org.almanac.nodes.explore.autocorrelation.AutocorrelationNode;
import org.almanac.nodes.explore.breaks.BreakNode;
import org.almanac.nodes.explore.decomposition.DecompositionNode;
import org.almanac.nodes.explore.summary.SummaryNode;
import org.almanac.nodes.explore.unitroot.UnitRootNode;
import org.almanac.nodes.internal.override.ForecastOverride;
import org.almanac.nodes.internal.review.ForecastReview;
import org.almanac.nodes.internal.totals.node.ForecastReconciler;
import org.almanac.nodes.internal.workbook.WorkbookWriter;
import org.almanac.nodes.models.arima.ArimaLearner;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.baseline.BaselineLearner;
import org.almanac.nodes.models.boosted.BoostedTreesLearner;
import org.almanac.nodes.models.elman.ElmanLearner;
import org.almanac.nodes.models.ets.EtsLearner;
import org.almanac.nodes.models.holtwinters.HoltWintersLearner;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.models.structural.StructuralLearner;
import org.almanac.nodes.models.tbats.TbatsLearner;
import org.almanac.nodes.models.theta.ThetaLearner;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.prepare.outliers.OutlierNode;
import org.almanac.nodes.prepare.split.SeriesSplitNode;
import org.almanac.nodes.prepare.transform.TransformNode;

/** Every node, in the order of KNIME's node repository. */
public final class Catalogue {
    private Catalogue() {}

    public static List<Node<?>> nodes() {
        List<Node<?>> nodes = new ArrayList<>();
        // Prepare: building and splitting
        nodes.add(new SeriesBuilderNode());
        nodes.add(new SeriesSplitNode());

        // Prepare: transforms and outliers
        nodes.add(new TransformNode());
        nodes.add(new OutlierNode());

        // Explore: summaries and tests
        nodes.add(new SummaryNode());
        nodes.add(new AutocorrelationNode());
        nodes.add(new UnitRootNode());
        nodes.add(new BreakNode());

        // Explore: decomposition
        nodes.add(new DecompositionNode());

        // Models: ARIMA
        nodes.add(new ArimaLearner());

        // Models: exponential smoothing, Theta and baselines
        nodes.add(new EtsLearner());
        nodes.add(new HoltWintersLearner());
        nodes.add(new ThetaLearner());
        nodes.add(new BaselineLearner());

        // Models: TBATS and Elman
        nodes.add(new TbatsLearner());
        nodes.add(new ElmanLearner());

        // Models: structural
        nodes.add(new StructuralLearner());

        // Models: of the whole table
        nodes.add(new BoostedTreesLearner());

        // Models: forecasting
        nodes.add(new ForecastPredictor());
        nodes.add(new ForecastReconciler());
        nodes.add(new AutoForecast());
        nodes.add(new ForecastOverride());

        // Evaluate: accuracy
        nodes.add(new Backtest());
        nodes.add(new ForecastScorer());
        nodes.add(new ForecastReview());
        nodes.add(new DieboldMarianoNode());

        // Evaluate: residuals
        nodes.add(new ResidualDiagnosticsNode());

        // Evaluate: sending
        nodes.add(new WorkbookWriter());

        return List.copyOf(nodes);
    }

    public static Optional<Node<?>> byId(String id) {
        return nodes().stream().filter(node -> node.info().id().equals(id)).findFirst();
    }
}
