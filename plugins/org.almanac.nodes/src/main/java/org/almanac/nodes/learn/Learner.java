package org.almanac.nodes.learn;

import java.util.List;
import java.util.stream.Stream;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.effects.EffectsSpec;
import org.almanac.core.internal.table.TableModel;
import org.almanac.core.internal.table.TableModelSpec;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.internal.calendar.input.DatePatterns;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;

/** A node that fits one spec to every series. A family adds its settings, its words and, if it has any, extra output. */
public abstract class Learner<S extends Record & LearnerSettings> implements Node<S> {
    public static final int FITTED_VALUES_PORT = 3;

    /** The ports and view that every Learner has. */
    protected static NodeInfo describe(String id, String name, String summary) {
        return NodeInfo.of(id, name, Folder.MODELS, summary)
                .withInputs(
                        Port.table("Series", "A row for each series and point in time, as Series Builder gives it."))
                .withOutputs(
                        Port.model(
                                "Model",
                                "The fitted models, for Forecast Predictor, Backtest or Residual Diagnostics."),
                        Port.table(
                                "Summary",
                                "For each series the chosen form, its criteria and one-step errors, or why it could not be fitted."),
                        Port.table(
                                "Coefficients",
                                "The estimates, with standard errors and p-values where the model has them."),
                        Port.table(
                                "Fitted values",
                                "For each point the actual value, its one-step forecast, the residual and any components."))
                .withView(
                        "For each series the fit, its components and residuals, the coefficients and the candidates tried.");
    }

    /** Columns that follow {@code residual} in the fitted values. */
    protected List<FittedColumn> fittedColumns(S settings) {
        return List.of();
    }

    /** The same, for a family whose columns depend on the periods or the regressors. */
    protected List<FittedColumn> fittedColumns(S settings, SeriesLayout layout) {
        return fittedColumns(settings);
    }

    /** The view's chart of each component. */
    protected List<Block> componentBlocks(FittedModel model, TimeAxis axis) {
        return FitSheet.components(model, axis);
    }

    /** What the view shows under the chart of the fit. */
    protected List<Block> familyBlocks(FittedModel model, TimeAxis axis) {
        return List.of();
    }

    /** The view's overview, for a family that learns from the whole table. */
    @Internal
    protected List<Block> tableBlocks(TableModel model) {
        return List.of();
    }

    @Override
    public final List<PortSpec> configure(S settings, InputSpecs inputs) {
        return fitting(settings, inputs.table(0)).outputSpecs();
    }

    @Override
    public final Result execute(S settings, Inputs inputs, Execution execution) {
        return fitting(settings, inputs.table(0).spec()).run(inputs.table(0), info().name(), execution);
    }

    @Internal
    @Override
    public final ModelSpec modelSpec(S settings, InputSpecs inputs) {
        return fitting(settings, inputs.table(0)).spec();
    }

    private Fitting fitting(S settings, TableSpec input) {
        ModelSpec own = settings.spec();
        // A model of the whole table reads the calendar itself, and always has the dates.
        boolean ofTable = own instanceof TableModelSpec;
        SeriesLayout layout = new DatePatterns(ofTable).applyTo(SeriesLayout.resolve(input, settings.columns()));
        boolean ownRegressors = own.usesRegressors() && !layout.regressors().isEmpty();
        return new Fitting(
                CalendarProperties.areOn(layout.time()) && !ofTable ? new EffectsSpec(own, ownRegressors) : own,
                settings.naming().orIdOf(own),
                ownRegressors ? layout : layout.withoutRegressors(),
                fittedColumns(settings, layout),
                (model, axis) -> Stream.concat(
                                familyBlocks(model, axis).stream(), componentBlocks(model, axis).stream())
                        .toList(),
                this::tableBlocks);
    }
}
