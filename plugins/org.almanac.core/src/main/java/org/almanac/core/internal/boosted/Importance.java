package org.almanac.core.internal.boosted;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.almanac.core.internal.boosted.Sampler.Row;
import org.almanac.core.internal.boosted.trees.Forest;

/**
 * How much a kind of input matters.
 *
 * @param share of all that inputs move the forecasts from the series' level
 */
public record Importance(String input, double share) {
    private static final int ROWS = 500;

    /** The largest first. The rows are in random order, so the first are a sample. */
    static List<Importance> of(Inputs inputs, Blend blend, Forest forest, List<Row> rows, List<String> regressors) {
        String response = regressors.size() == 1 ? regressors.get(0) : Input.EFFECT.label();
        Map<String, Double> sums = new LinkedHashMap<>();
        for (Row row : rows.subList(0, Math.min(ROWS, rows.size()))) {
            float[] values = row.inputs();
            Map<String, Double> parts = contributions(inputs, blend, forest, values);
            // The baseline's own factors count too, or an input would seem idle for being well understood.
            parts.merge(response, values[Input.EFFECT.column()] - 1.0, Double::sum);
            parts.merge(Input.CYCLE_FACTOR.label(), values[Input.CYCLE_FACTOR.column()] - 1.0, Double::sum);
            parts.merge(Input.POSITION.label(), 1.0 / values[Input.NO_SEASON.column()] - 1, Double::sum);
            parts.forEach((input, part) -> sums.merge(input, row.weight() * Math.abs(part), Double::sum));
        }
        double total = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        return sums.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> new Importance(entry.getKey(), entry.getValue() / total))
                .sorted(Comparator.comparingDouble(Importance::share).reversed())
                .toList();
    }

    /** What each kind of input adds to one row's score. */
    static Map<String, Double> contributions(Inputs inputs, Blend blend, Forest forest, float[] row) {
        double[] byFeature = forest.explain(row);
        blend.explain(row, byFeature);
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int feature = 0; feature < byFeature.length; feature++) {
            byName.merge(inputs.features().get(feature).name(), byFeature[feature], Double::sum);
        }
        return byName;
    }
}
