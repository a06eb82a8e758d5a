package org.almanac.core.ets;

import java.util.Arrays;
import java.util.List;
import org.almanac.core.Limits;
import org.almanac.core.ets.HoltWintersSpec.Method;
import org.almanac.core.ets.HoltWintersSpec.Start;
import org.almanac.core.model.Criterion;
import org.almanac.core.model.ModelSpec;

/** How a {@link HoltWintersSpec} is fitted. */
record HoltWintersMethod(HoltWintersSpec spec) implements SmoothingMethod {
    private static final List<Method> NAMED = Arrays.stream(Method.values())
            .filter(method -> method != Method.AUTOMATIC)
            .toList();

    /** Under a multiplicative season, intervals take the errors to grow with the forecast. */
    private static EtsForm formOf(Method method) {
        TrendType trend =
                switch (method) {
                    case HOLT, ADDITIVE, MULTIPLICATIVE -> TrendType.ADDITIVE;
                    case DAMPED_HOLT, DAMPED_ADDITIVE, DAMPED_MULTIPLICATIVE -> TrendType.DAMPED;
                    default -> TrendType.NONE;
                };
        return switch (method) {
            case ADDITIVE_NO_TREND, ADDITIVE, DAMPED_ADDITIVE ->
                new EtsForm(ErrorType.ADDITIVE, trend, SeasonType.ADDITIVE);
            case MULTIPLICATIVE_NO_TREND, MULTIPLICATIVE, DAMPED_MULTIPLICATIVE ->
                new EtsForm(ErrorType.MULTIPLICATIVE, trend, SeasonType.MULTIPLICATIVE);
            default -> new EtsForm(ErrorType.ADDITIVE, trend, SeasonType.NONE);
        };
    }

    @Override
    public Variant variant() {
        return Variant.HOLT_WINTERS;
    }

    @Override
    public List<EtsForm> forms() {
        return (spec.method() == Method.AUTOMATIC ? NAMED : List.of(spec.method()))
                .stream().map(HoltWintersMethod::formOf).toList();
    }

    @Override
    public Smoothing fixed() {
        return spec.fixed();
    }

    @Override
    public Criterion criterion() {
        return Criterion.AICC;
    }

    @Override
    public Selection selection() {
        return Selection.CONSENSUS;
    }

    @Override
    public Estimator estimator(ScaledSeries sample) {
        return spec.start() == Start.ESTIMATED
                ? new GradientEstimator(sample, Variant.HOLT_WINTERS, Loss.MSE, 1)
                : new FirstValuesEstimator(sample);
    }

    @Override
    public int longestPeriod() {
        return spec.start() == Start.ESTIMATED ? SmoothingMethod.super.longestPeriod() : Limits.MAX_PERIOD;
    }

    @Override
    public String name(EtsForm form) {
        if (!form.hasSeason()) {
            if (!form.hasTrend()) {
                return "Simple exponential smoothing";
            }
            return form.trend().isDamped() ? "Holt's damped trend" : "Holt's linear trend";
        }
        String name = form.hasSeasonalFactors() ? "Holt-Winters multiplicative" : "Holt-Winters additive";
        if (!form.hasTrend()) {
            return name + ", no trend";
        }
        return form.trend().isDamped() ? name + ", damped" : name;
    }

    @Override
    public ModelSpec only(EtsForm form) {
        return spec.withMethod(NAMED.stream()
                .filter(method -> formOf(method).equals(form))
                .findFirst()
                .orElseThrow());
    }
}
