package org.almanac.nodes.internal.totals.sums;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.almanac.core.gaps.GapFilling;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/**
 * What a bottom series gives its totals. Arrays follow its own axis.
 *
 * @param values up to the table's latest time: NaN at gaps and where it is late, 0 since it stopped
 * @param estimates the same with the gaps filled
 * @param regressors the user's own, past and future, as far as they are known
 * @param actuals of the points after the values
 */
public record Member(double[] values, double[] estimates, List<double[]> regressors, double[] actuals) {
    /** @param future the regressors at the points after the series */
    public static Member of(
            TimeSeries series, List<String> names, Regressors future, double[] actuals, Span span, Timeline timeline) {
        double[] values = Arrays.copyOf(series.values(), timeline.pastPoints(span.axis()));
        if (!timeline.hasStopped(span)) {
            Arrays.fill(values, series.length(), values.length, Double.NaN);
        }
        double[] estimates = Descriptive.count(values) == 0
                ? new double[values.length]
                : GapFilling.of(GapFilling.Method.SEASONAL)
                        .fill(TimeSeries.of(values).withPeriods(series.periods()));
        List<double[]> regressors = names.stream()
                .map(name -> DoubleStream.concat(column(series.regressors(), name), column(future, name))
                        .toArray())
                .toList();
        return new Member(values, estimates, regressors, actuals);
    }

    private static DoubleStream column(Regressors regressors, String name) {
        int index = regressors.names().indexOf(name);
        return index < 0 ? DoubleStream.empty() : Arrays.stream(regressors.column(index));
    }

    public double volume() {
        return Arrays.stream(estimates).map(Math::abs).sum();
    }
}
