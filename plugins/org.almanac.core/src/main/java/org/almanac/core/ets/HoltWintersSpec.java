package org.almanac.core.ets;

import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;

/**
 * Exponential smoothing as textbooks and spreadsheets have it, fitted by one-step squared error.
 *
 * @param fixed the weights that are not estimated; in Holt's and Winters' definitions, each from 0 to 1
 */
public record HoltWintersSpec(Method method, Start start, Smoothing fixed) implements ModelSpec {
    public static final HoltWintersSpec AUTOMATIC =
            new HoltWintersSpec(Method.AUTOMATIC, Start.ESTIMATED, Smoothing.ESTIMATED);

    public enum Method {
        /** Chooses among the others by AICc. */
        AUTOMATIC,
        SIMPLE,
        HOLT,
        DAMPED_HOLT,
        ADDITIVE_NO_TREND,
        ADDITIVE,
        DAMPED_ADDITIVE,
        MULTIPLICATIVE_NO_TREND,
        MULTIPLICATIVE,
        DAMPED_MULTIPLICATIVE
    }

    /** Where the initial level, slope and season come from. */
    public enum Start {
        /** Estimated together with the weights. */
        ESTIMATED,
        /** Read off the first two values, or the first two cycles. */
        FIRST_VALUES
    }

    public HoltWintersSpec {
        fixed.checkRanges();
    }

    public HoltWintersSpec withMethod(Method value) {
        return new HoltWintersSpec(value, start, fixed);
    }

    public HoltWintersSpec withStart(Start value) {
        return new HoltWintersSpec(method, value, fixed);
    }

    public HoltWintersSpec withFixed(Smoothing weights) {
        return new HoltWintersSpec(method, start, weights);
    }

    @Override
    public String id() {
        return "holt-winters";
    }

    @Override
    public FittedModel fit(TimeSeries series) {
        if (method == Method.AUTOMATIC && start == Start.FIRST_VALUES) {
            // The methods' warm-ups differ in length, so only fits with estimated starts can be compared.
            HoltWintersSpec chosen =
                    (HoltWintersSpec) withStart(Start.ESTIMATED).fit(series).form();
            return chosen.withStart(start).fit(series);
        }
        return new EtsFitter(new HoltWintersMethod(this), series).fit();
    }
}
