package org.almanac.nodes.internal.totals.node;

import java.util.List;
import java.util.Optional;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.port.PortSpec;

/** Forecast Predictor with totals. */
public final class ForecastReconciler implements Node<ReconcilerSettings> {
    private final ForecastPredictor predictor = new ForecastPredictor();

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "forecast-reconciler",
                        "Forecast Reconciler",
                        Folder.MODELS,
                        "Forecasts every series of a model and all their totals, so that they add up.")
                .withParagraphs(
                        "Use it in place of Forecast Predictor, after any Learner. It finds the totals from the keys: those that nest, as regions do in states, and those that cross, as regions do with products. It fits the Learner's model to each total, forecasts all levels, and reconciles them.",
                        "A total has \"Total\" in the keys that it sums, and the level column names the keys that it keeps. Take care to sum only the rows of one level.",
                        "All series are forecast for the same periods, from the latest value of any. One that ended long before counts as zero, and one that cannot be forecast is left out of the totals, with a warning. Prices and percentages have no totals.")
                .withKeywords("total", "hierarchy", "hierarchical", "reconcile", "aggregate", "MinT", "top-down")
                .withInputs(predictor.info().inputs().toArray(Port[]::new))
                .withOutputs(
                        Port.table(
                                "Forecasts",
                                "For each total and series and each step: the forecast, its bounds, the forecast before reconciling, and the level."),
                        Port.table(
                                "Status", "For each total and series its model, and what to know about its forecast."),
                        Port.chart("The chart with which the view opens, as a PNG image: the grand total's forecast."))
                .withView(
                        "The grand total against last year, what reconciling changed at each level, and a table of all. For each total and series its forecast before and after.");
    }

    @Override
    public Class<ReconcilerSettings> settingsType() {
        return ReconcilerSettings.class;
    }

    @Override
    public List<PortSpec> configure(ReconcilerSettings settings, InputSpecs inputs) {
        return predictor.configure(settings.forecast(), Optional.of(settings.method()), inputs);
    }

    @Override
    public Result execute(ReconcilerSettings settings, Inputs inputs, Execution execution) {
        return predictor.execute(settings.forecast(), Optional.of(settings.method()), inputs, execution);
    }
}
