package org.almanac.core.tbats;

import java.util.Arrays;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.almanac.core.transform.BoxCox;

/**
 * The values that estimation sees: from the first observed to the last, over a typical size. For a positive series that
 * is the geometric mean, at which the Jacobian of the Box-Cox transform is 1 whatever its lambda.
 */
final class TbatsData {
    final double[] values;
    final double[] logs;
    final double scale;
    final int observations;
    final boolean positive;
    /** Errors below this variance are rounding, and must not make one perfect fit seem better than another. */
    final double smallestVariance;

    TbatsData(TimeSeries series) {
        double[] trimmed = Sequences.trim(series.values());
        observations = series.observedCount();
        positive = Descriptive.min(trimmed) > 0;
        double magnitude = Descriptive.magnitude(trimmed);
        scale = positive ? BoxCox.geometricMean(trimmed) : magnitude > 0 ? magnitude : 1;
        values = Arrays.stream(trimmed).map(value -> value / scale).toArray();
        logs = positive ? Arrays.stream(values).map(StrictMath::log).toArray() : new double[0];
        smallestVariance = 1e-24 + 1e-14 * Descriptive.variance(values);
    }
}
