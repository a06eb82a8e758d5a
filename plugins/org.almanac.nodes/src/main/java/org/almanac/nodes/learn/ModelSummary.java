package org.almanac.nodes.learn;

import java.util.List;
import java.util.stream.Collectors;
import org.almanac.core.evaluate.Accuracy;
import org.almanac.core.evaluate.ErrorScale;
import org.almanac.core.evaluate.Measure;
import org.almanac.core.internal.Internal;
import org.almanac.core.model.Coefficient;
import org.almanac.core.model.Component;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.FittedModel;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Grid;

/** A series' row in the model summary, after its keys. */
@Internal
public final class ModelSummary {
    public static final List<Column> COLUMNS = List.of(
            Column.text("model"),
            Outcome.STATUS,
            Column.text("form"),
            Column.text("periods"),
            Column.integer("observations"),
            Column.number("log_likelihood"),
            Column.number("aic"),
            Column.number("aicc"),
            Column.number("bic"),
            Column.number("variance"),
            Column.number("rmse"),
            Column.number("mae"),
            Column.number("mape"),
            Outcome.MESSAGE);

    private ModelSummary() {}

    public static Row of(String name, FittedModel model) {
        Criteria criteria = model.criteria();
        Accuracy accuracy = accuracy(model);
        return Row.of(
                name,
                Outcome.OK,
                model.name(),
                model.series().periods().stream().map(Component::periodText).collect(Collectors.joining(", ")),
                model.series().observedCount(),
                finite(criteria.logLikelihood()),
                finite(criteria.aic()),
                finite(criteria.aicc()),
                finite(criteria.bic()),
                finite(criteria.variance()),
                accuracy.value(Measure.RMSE),
                accuracy.value(Measure.MAE),
                accuracy.value(Measure.MAPE),
                String.join(" ", model.notes()));
    }

    /** Of the one-step forecasts within the series. */
    static Accuracy accuracy(FittedModel model) {
        Accuracy accuracy = new Accuracy();
        double[] fitted = model.fitted();
        for (int t = 0; t < fitted.length; t++) {
            if (Double.isFinite(model.series().value(t) - fitted[t])) {
                accuracy.add(model.series().value(t), fitted[t], ErrorScale.Divisors.UNKNOWN);
            }
        }
        return accuracy;
    }

    public static Grid coefficients(List<Coefficient> coefficients) {
        if (coefficients.stream().allMatch(term -> Double.isNaN(term.standardError()))) {
            Grid grid = new Grid("Coefficients", "Term", "Estimate");
            coefficients.forEach(term -> grid.row(term.name(), term.estimate()));
            return grid;
        }
        Grid grid = new Grid("Coefficients", "Term", "Estimate", "Standard error", "p-value");
        coefficients.forEach(term -> grid.row(term.name(), term.estimate(), term.standardError(), term.pValue()));
        return grid;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
