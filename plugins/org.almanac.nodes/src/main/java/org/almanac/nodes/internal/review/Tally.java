package org.almanac.nodes.internal.review;

import org.almanac.core.evaluate.Accuracy;
import org.almanac.core.evaluate.ErrorScale;
import org.almanac.core.evaluate.Measure;
import org.almanac.nodes.evaluate.scoring.IntervalMisses;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Words;
import org.jspecify.annotations.Nullable;

/** The running figures of some scored forecasts. Each is NaN while nothing defines it. */
final class Tally {
    private final Accuracy accuracy = new Accuracy();
    private final Accuracy statistical = new Accuracy();
    private final IntervalMisses misses;
    private double forecast;
    private double statisticalForecast;
    private double actual;
    private double size;
    private double gain;
    private int overridden;
    private int helped;

    /** @param level of the interval, in per cent */
    Tally(double level) {
        misses = new IntervalMisses(level);
    }

    Tally add(Scored scored) {
        Point point = scored.point();
        accuracy.add(scored.actual(), point.forecast(), ErrorScale.Divisors.UNKNOWN);
        statistical.add(scored.actual(), point.statistical(), ErrorScale.Divisors.UNKNOWN);
        misses.add(scored.actual(), point.lower(), point.upper());
        forecast += point.forecast();
        statisticalForecast += point.statistical();
        actual += scored.actual();
        size += Math.abs(scored.actual());
        gain += scored.gain();
        overridden += point.isOverridden() ? 1 : 0;
        helped += scored.gain() > 0 ? 1 : 0;
        return this;
    }

    int count() {
        return accuracy.count();
    }

    double forecast() {
        return count() == 0 ? Double.NaN : forecast;
    }

    double statisticalForecast() {
        return statisticalForecast;
    }

    double actual() {
        return count() == 0 ? Double.NaN : actual;
    }

    double error() {
        return actual() - forecast();
    }

    /** The sum of the errors without their signs. */
    double miss() {
        return accuracy.value(Measure.MAE) * count();
    }

    /** In per cent. */
    double wape() {
        return accuracy.value(Measure.WAPE);
    }

    double statisticalWape() {
        return statistical.value(Measure.WAPE);
    }

    /** In per cent of the actual values; positive where the forecast was too high. */
    double bias() {
        return 100 * Words.share(forecast - actual, size);
    }

    IntervalMisses misses() {
        return misses;
    }

    /** Null without intervals. */
    @Nullable
    Integer outside() {
        return misses.points() == 0 ? null : misses.outside();
    }

    int overridden() {
        return overridden;
    }

    int helped() {
        return helped;
    }

    /** The error that overrides took away; negative if they added to it. */
    double gain() {
        return overridden == 0 ? Double.NaN : gain;
    }
}
