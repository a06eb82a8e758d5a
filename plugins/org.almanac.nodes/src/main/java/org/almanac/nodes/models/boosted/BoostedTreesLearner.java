package org.almanac.nodes.models.boosted;

import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.boosted.BoostedModel;
import org.almanac.core.internal.boosted.BoostedTrees;
import org.almanac.core.internal.table.TableModel;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Future;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.internal.table.BoostedBlocks;
import org.almanac.nodes.learn.Learner;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;

/** Learns one model of boosted trees from all series of a table. */
@Internal
public final class BoostedTreesLearner extends Learner<BoostedTreesSettings> {
    private static final int MOST_EXPLAINED = 14;

    @Override
    public NodeInfo info() {
        return describe(
                        "boosted-trees-learner",
                        "Boosted Trees Learner",
                        "Learns one model from all series together, which suits many short, noisy, related series.")
                .withParagraphs(
                        "Each series gets a baseline from its level, its seasons and its response to the regressors. Decision trees then learn from the whole table where such baselines go wrong: around promotions and holidays, after a slump, for slow sellers. They read the recent values, the calendar, the regressors and the keys. A regressor that never changes within a series, such as a store's size, serves as an attribute.",
                        "A new product takes its season and ramp-up from the series that share its keys, and the summary says so. Forecast Predictor also forecasts keys that occur only in its future table.",
                        "Training reads a seeded sample, and takes seconds whatever the table's size. In a large table, only the latest points of each series get fitted values. The trees have seen these points, so judge the model with Backtest.")
                .withKeywords(
                        "gradient boosting", "LightGBM", "XGBoost", "global model", "machine learning", "new products")
                .withView(
                        "Which inputs matter overall, and for each series the fit and what its latest forecasts are made of.");
    }

    @Override
    public Class<BoostedTreesSettings> settingsType() {
        return BoostedTreesSettings.class;
    }

    @Override
    protected List<Block> tableBlocks(TableModel model) {
        return BoostedBlocks.overview((BoostedTrees) model);
    }

    /** The regressors' future is not known here, so the latest points are forecast again. */
    @Override
    protected List<Block> familyBlocks(FittedModel model, TimeAxis axis) {
        BoostedModel boosted = (BoostedModel) model;
        TimeSeries series = model.series();
        int steps =
                Math.min(Math.min(MOST_EXPLAINED, boosted.parameters().trees().horizon()), series.length() / 3);
        int origin = series.length() - steps;
        Regressors ahead = series.regressors().slice(origin, series.length());
        if (steps == 0 || IntStream.range(0, ahead.count()).anyMatch(i -> Descriptive.count(ahead.column(i)) < steps)) {
            return List.of();
        }
        return BoostedBlocks.explanation(
                boosted.parameters().applyTo(series.slice(0, origin)),
                Future.of(steps).withRegressors(ahead),
                axis);
    }
}
