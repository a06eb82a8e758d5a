package org.almanac.nodes.models.structural;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.almanac.core.internal.effects.EffectsModel;
import org.almanac.core.model.Component;
import org.almanac.core.model.Estimate;
import org.almanac.core.model.FittedModel;
import org.almanac.core.structural.Smoothing;
import org.almanac.core.structural.StructuralModel;
import org.almanac.core.structural.StructuralSpec;
import org.almanac.core.transform.TransformedModel;
import org.almanac.nodes.learn.FittedColumn;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;

/** A column for each component that the settings allow. It is empty for a series whose model lacks that component. */
final class ComponentColumns {
    private ComponentColumns() {}

    static Smoothing smoothing(FittedModel model) {
        FittedModel own = EffectsModel.unwrap(model);
        return ((StructuralModel) (own instanceof TransformedModel transformed ? transformed.inner() : own)).smooth();
    }

    static List<FittedColumn> of(StructuralSettings settings, SeriesLayout layout) {
        List<FittedColumn> columns = new ArrayList<>();
        ComponentOutput output = settings.output();
        labelsByColumn(settings, layout).forEach((name, label) -> {
            add(columns, name, output, model -> find(smoothing(model).smoothed(), label.apply(model)));
            if (output.filteredComponents()) {
                add(
                        columns,
                        "filtered_" + name,
                        output,
                        model -> find(smoothing(model).filtered(), label.apply(model)));
            }
        });
        return columns;
    }

    private static Map<String, Function<FittedModel, String>> labelsByColumn(
            StructuralSettings settings, SeriesLayout layout) {
        Map<String, Function<FittedModel, String>> labels = new LinkedHashMap<>();
        labels.put("level", model -> Component.LEVEL.label());
        if (settings.trend().hasSlope()) {
            labels.put("slope", model -> Component.SLOPE.label());
        }
        for (int i = 0; settings.season() != StructuralSpec.Seasonality.NONE && i < layout.mostSeasons(); i++) {
            int index = i;
            labels.put(i == 0 ? "season" : "season_" + (i + 1), model -> {
                List<Double> periods = model.series().periods();
                return index < periods.size()
                        ? Component.season(periods.get(index)).label()
                        : "";
            });
        }
        if (settings.cycle()) {
            labels.put("cycle", model -> Component.CYCLE.label());
        }
        if (!layout.regressors().isEmpty()) {
            labels.put("regression", model -> Component.REGRESSION.label());
        }
        for (Column regressor : settings.driftingCoefficients() ? layout.regressors() : List.<Column>of()) {
            labels.put("coefficient_" + regressor.name(), model -> Smoothing.coefficientLabel(regressor.name()));
        }
        return labels;
    }

    private static Optional<Estimate> find(List<Estimate> estimates, String label) {
        return estimates.stream()
                .filter(estimate -> estimate.label().equals(label))
                .findFirst();
    }

    private static void add(
            List<FittedColumn> columns,
            String name,
            ComponentOutput output,
            Function<FittedModel, Optional<Estimate>> source) {
        columns.add(column(name, source, Estimate::values));
        if (output.componentBands()) {
            columns.add(column("lower_" + name, source, estimate -> estimate.lower(output.bandLevel())));
            columns.add(column("upper_" + name, source, estimate -> estimate.upper(output.bandLevel())));
        }
    }

    private static FittedColumn column(
            String name, Function<FittedModel, Optional<Estimate>> source, Function<Estimate, double[]> values) {
        return FittedColumn.numbers(
                name, model -> source.apply(model).map(values).orElse(null));
    }
}
