package org.almanac.nodes.explore.decomposition;

import java.util.List;
import org.almanac.core.DataException;
import org.almanac.nodes.analysis.Report;
import org.almanac.nodes.analysis.Survey;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.view.Tone;

/** Splits each series into trend, seasons and remainder. */
public final class DecompositionNode implements Node<DecompositionSettings> {
    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "decomposition",
                        "Decomposition",
                        Folder.EXPLORE,
                        "Splits each series into trend, seasons and remainder, and adjusts it for the seasons.")
                .withParagraphs(
                        "The trend shows where a series is heading, the seasons what repeats, and the remainder what is"
                                + " left. The seasonally adjusted values let you compare one month or week with the next.",
                        "Every method takes several periods at once, fractional ones such as the 52.18 weeks of a year,"
                                + " and gaps. A season needs more than two full cycles under STL, and two under the other"
                                + " methods; otherwise it is left out, and the summary says so.",
                        "A strength near 1 means that the part stands far above the remainder, and one near 0 that it is"
                                + " lost in it. With only a few cycles, pure noise can show a seasonal strength of 0.5.")
                .withKeywords("STL", "MSTL", "STR", "seasonal adjustment", "deseasonalise", "trend", "seasonality")
                .withInputs(
                        Port.table("Series", "A row for each series and point in time, as Series Builder gives it."))
                .withOutputs(
                        Port.table(
                                "Components",
                                "The series with its adjusted values, trend, seasons (shortest period first)"
                                        + " and remainder. STR adds each regressor's effect, and bands. A season that a series lacks is empty."),
                        Port.table(
                                "Summary",
                                "For each series the strength of its trend and seasons, or why it could not be decomposed."),
                        Port.table(
                                "Parameters",
                                "For STR, the smoothness of each part and the coefficient of each regressor"
                                        + " with a constant effect. Empty for the other methods."))
                .withView("For each series, its parts in stacked panels.");
    }

    @Override
    public Class<DecompositionSettings> settingsType() {
        return DecompositionSettings.class;
    }

    @Override
    public List<PortSpec> configure(DecompositionSettings settings, InputSpecs inputs) {
        return tables(settings, inputs.table(0)).specs();
    }

    @Override
    public Result execute(DecompositionSettings settings, Inputs inputs, Execution execution) {
        DecompositionTables tables = tables(settings, inputs.table(0).spec());
        for (Column regressor : tables.layout().regressors()) {
            if (new RegressorColumn(regressor).categories().isPresent()) {
                throw new DataException("The regressor \"" + regressor.name() + "\" holds categories, and a"
                        + " decomposition takes numbers. Choose other \"Regressor columns\", or make a column of 0 and 1"
                        + " for each category.");
            }
        }
        SeriesTable series = SeriesTable.read(inputs.table(0), tables.layout(), execution);
        return new Survey(info().name(), tables.specs(), execution).over(series, "Decomposing", "decomposed", one -> {
            Decomposed result = Decomposed.of(one, settings);
            return new Report(
                    DecompositionSheet.headline(result),
                    Tone.PLAIN,
                    tables.rows(result),
                    () -> DecompositionSheet.of(result, settings.str().bandLevel()));
        });
    }

    private static DecompositionTables tables(DecompositionSettings settings, TableSpec input) {
        SeriesLayout layout = SeriesLayout.resolve(input, settings.columns());
        boolean regression = settings.method() == DecompositionSettings.Method.STR;
        return new DecompositionTables(regression ? layout : layout.withoutRegressors(), regression);
    }
}
