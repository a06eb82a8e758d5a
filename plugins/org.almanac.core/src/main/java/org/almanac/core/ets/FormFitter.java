package org.almanac.core.ets;

import java.util.Optional;
import org.almanac.core.decompose.Composition;
import org.almanac.core.decompose.SeasonalAdjustment;
import org.almanac.core.model.Criteria;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** Fits forms to what one seasonal adjustment leaves of a series, and scores them on the user's scale. */
final class FormFitter {
    /** A form explodes if its fit or its forecast passes this multiple of the largest value. */
    private static final double EXPLOSION = 100;

    private final SmoothingMethod method;
    private final SeasonalAdjustment adjustment;
    private final double[] values;
    private final ScaledSeries sample;
    private final Estimator estimator;
    private final double ceiling;
    private final int[] unseenPoints;
    /** Twice the mean log-Jacobian from the sample to the user's values. */
    private final double changeOfScale;

    /** The period is the one that the recursion carries, or 1. */
    FormFitter(SmoothingMethod method, TimeSeries series, int period, SeasonalAdjustment adjustment) {
        this.method = method;
        this.adjustment = adjustment;
        values = adjustment.remove(series.values());
        sample = ScaledSeries.of(values, period);
        unseenPoints = sample.unseenPoints();
        estimator = method.estimator(sample);
        ceiling = EXPLOSION * Math.max(Descriptive.magnitude(values), sample.scale());
        double logs = 0;
        for (int t = 0; adjustment.composition() == Composition.MULTIPLICATIVE && t < values.length; t++) {
            logs += Double.isNaN(values[t]) ? 0 : Math.log(adjustment.effect(t));
        }
        changeOfScale = 2 * (Math.log(sample.scale()) + logs / sample.observed());
    }

    SeasonalAdjustment adjustment() {
        return adjustment;
    }

    boolean hasUnseenPoints() {
        return unseenPoints.length > 0;
    }

    String name(EtsForm requested) {
        if (adjustment.isEmpty()) {
            return method.name(requested);
        }
        String sign = adjustment.composition() == Composition.ADDITIVE ? " + " : " × ";
        return method.name(smoothed(requested)) + sign + "STL season";
    }

    /** The error variance counts too. */
    int parameterCount(EtsForm requested) {
        EtsForm form = smoothed(requested);
        int states = (form.hasTrend() ? 1 : 0) + (form.hasSeason() ? sample.period() : 1);
        // States that are set from a warm-up use up none of the later points.
        return weights(form).freeCount() + (estimator.warmUp(form) > 0 ? 0 : states) + 1;
    }

    /** The observations that the form forecasts. */
    int points(EtsForm requested) {
        int points = sample.observed();
        for (int t = Math.min(estimator.warmUp(smoothed(requested)), sample.values().length) - 1; t >= 0; t--) {
            points -= Double.isNaN(sample.values()[t]) ? 0 : 1;
        }
        return points;
    }

    /** The search may stop short where the criterion will stay above the bar. */
    Optional<FittedForm> fit(EtsForm requested, double bar) {
        EtsForm form = smoothed(requested);
        if (!adjustment.isEmpty() && form.needsPositiveValues() && Descriptive.min(values) <= 0) {
            return Optional.empty();
        }
        int points = points(requested);
        double penalty =
                method.criterion().of(new Criteria(-devianceOffset(points) / 2, parameterCount(requested), points, 1));
        double target = Double.isFinite(penalty) ? bar - penalty : Double.POSITIVE_INFINITY;
        return estimator.estimate(form, weights(form), target).map(estimate -> scored(requested, estimate));
    }

    FittedForm improve(FittedForm first) {
        EtsForm form = first.smoother().form();
        return scored(first.requested(), estimator.improve(form, weights(form), first.estimate()));
    }

    /** The point forecasts after the last observation, on the user's scale; empty if the fit explodes. */
    Optional<double[]> forecast(FittedForm fit, int horizon) {
        Trace trace = new Trace(fit.smoother(), values);
        Projection projection =
                new Projection(fit.smoother(), trace.origin, 0, fit.criteria().variance());
        double[] points = projection.points(horizon);
        double reach = Descriptive.magnitude(trace.fitted);
        for (double point : points) {
            reach = Math.max(reach, Math.abs(point));
        }
        if (fit.smoother().form().hasRelativeErrors() && projection.hasMoments()) {
            reach = Math.max(reach, projection.moments(horizon).upper(horizon - 1, 95));
        }
        return reach <= ceiling
                ? Optional.of(adjustment.restore(points, values.length - trace.trailingGaps))
                : Optional.empty();
    }

    /** What an estimate's deviance lacks of the full one on the user's scale. */
    private double devianceOffset(int points) {
        return points * (changeOfScale + Math.log(2 * Math.PI) + 1);
    }

    private EtsForm smoothed(EtsForm requested) {
        return adjustment.isEmpty() ? requested : requested.withSeason(SeasonType.NONE);
    }

    private WeightSpace weights(EtsForm form) {
        return new WeightSpace(form, method.variant(), method.fixed(), sample.period());
    }

    private FittedForm scored(EtsForm requested, SmootherEstimate estimate) {
        EtsForm form = smoothed(requested);
        double unit = form.hasRelativeErrors() ? 1 : sample.scale();
        Smoother smoother = new Smoother(
                form,
                method.variant(),
                weights(form).smoothing(estimate.coordinates()),
                estimate.states().bridged(unseenPoints).scaled(form, sample.scale()),
                Sequences.firstObserved(values) + estimator.warmUp(form),
                estimate.errorScale() * unit);
        int points = points(requested);
        int count = parameterCount(requested);
        double deviance = estimate.deviance() + devianceOffset(points);
        double squares = Math.max(0, estimate.meanSquare() - ScaledSeries.SMALLEST_VARIANCE) * points * unit * unit;
        double variance = squares / Math.max(1, points - (count - 1) - adjustment.degreesOfFreedom());
        Criteria criteria = new Criteria(-deviance / 2, count, points, variance);
        return new FittedForm(name(requested), requested, this, estimate, smoother, criteria);
    }
}
