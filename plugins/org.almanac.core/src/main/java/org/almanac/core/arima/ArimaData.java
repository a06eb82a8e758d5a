package org.almanac.core.arima;

import java.util.Arrays;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.regression.RegressorScreen;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/**
 * The data from which a model is estimated.
 *
 * @param series with only the usable regressors, and a gap wherever one of them has no value
 */
record ArimaData(TimeSeries series) {
    static ArimaData of(TimeSeries series, List<String> notes) {
        RegressorScreen screen = RegressorScreen.of(series);
        notes.addAll(screen.notes());
        double[] values = series.values();
        for (int column = 0; column < screen.kept().count(); column++) {
            for (int t = 0; t < values.length; t++) {
                values[t] = Double.isFinite(screen.kept().value(t, column)) ? values[t] : Double.NaN;
            }
        }
        int observed = Descriptive.count(values);
        if (observed < series.observedCount()) {
            notes.add("Points at which a regressor has no value were taken as gaps: "
                    + (series.observedCount() - observed) + " in all.");
        }
        if (observed < 2) {
            throw new DataException("ARIMA needs at least two values, but the series has " + observed
                    + ". Supply more history, or use the last value as the forecast.");
        }
        return new ArimaData(series.withValues(values).withRegressors(screen.kept()));
    }

    Terms regressorTerms() {
        return new Terms(false, series.regressors().names(), false, List.of());
    }

    /** One design for each constant that is open, the one with a constant last. */
    List<Design> designs(ArimaSpec.Constant constant, Terms terms, ArimaOrder order, int period) {
        int differences = order.d() + order.seasonalD();
        boolean mean = differences == 0 && constant != ArimaSpec.Constant.NONE;
        boolean drift = constant == ArimaSpec.Constant.DRIFT
                ? differences <= 1
                : constant == ArimaSpec.Constant.AUTOMATIC && differences == 1;
        Design with = new Design(series, terms.withConstant(mean, drift), order, period);
        boolean hasConstant = with.terms().mean() || with.terms().drift();
        // A series that never changes sign has no mean of zero, even where a spike hides that from the criterion.
        if (constant != ArimaSpec.Constant.AUTOMATIC || !hasConstant || (mean && keepsItsSign())) {
            return List.of(with);
        }
        return List.of(new Design(series, terms, order, period), with);
    }

    private boolean keepsItsSign() {
        double[] values = series.values();
        return Descriptive.min(values) >= 0 || Descriptive.max(values) <= 0;
    }

    /** The sample less the effect of its regressors and waves. */
    ArimaData less(Terms terms, double[] coefficients) {
        double[] effect =
                terms.effect(coefficients, term -> !terms.isConstant(term), series.regressors(), 0, series.length());
        Arrays.setAll(effect, t -> series.value(t) - effect[t]);
        return new ArimaData(series.withValues(effect));
    }
}
