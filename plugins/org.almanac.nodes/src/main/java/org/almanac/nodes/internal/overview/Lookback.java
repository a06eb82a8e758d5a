package org.almanac.nodes.internal.overview;

import java.util.Arrays;
import java.util.Optional;
import org.almanac.core.Limits;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;

/**
 * Which past periods a forecast is set against.
 *
 * @param span how many of the forecast's first periods are compared
 * @param lag how many periods before them the past ones lie; at least the span
 */
record Lookback(int span, int lag, boolean isYear) {
    /** Whole weeks, so that a Monday meets a Monday. */
    private static final long DAYS_BACK = 364;

    /** Fiscal years have a 53rd week now and then. */
    private static final long TOLERANCE = 8 * Moment.DAY;

    /** Empty where the times have no year, or no period lies a year before another. */
    static Optional<Lookback> year(ForecastSheet sheet) {
        long lag = periodsInYear(sheet.axis(), sheet.history().length);
        return lag < 1 || lag > Limits.MAX_SERIES_LENGTH
                ? Optional.empty()
                : Optional.of(new Lookback((int) Math.min(lag, sheet.fan().points().length), (int) lag, true));
    }

    private static long periodsInYear(TimeAxis axis, int origin) {
        Frequency frequency = axis.frequency();
        if (frequency.scale() == Frequency.Scale.INDEX) {
            return 0;
        } else if (!frequency.hasDates()) {
            return Math.round(frequency.defaultPeriods().stream().findFirst().orElse(1.0));
        }
        Moment first = axis.moment(origin);
        boolean months = frequency.scale() == Frequency.Scale.MONTH;
        long clock =
                months ? Moment.of(first.dateTime().minusYears(1)).clock() : first.clock() - DAYS_BACK * Moment.DAY;
        long earlier = axis.nearest(new Moment(clock, first.offsetSeconds(), first.zone()));
        return Math.abs(axis.moment(earlier).clock() - clock) <= TOLERANCE ? origin - earlier : 0;
    }

    /** The latest periods; for days and hours, those on the same weekdays or hours. */
    static Lookback recent(ForecastSheet sheet) {
        int horizon = sheet.fan().points().length;
        Frequency frequency = sheet.axis().frequency();
        int cycle = frequency.length() > Moment.DAY
                ? 1
                : (int) Math.round(
                        frequency.defaultPeriods().stream().findFirst().orElse(1.0));
        return new Lookback(horizon, (horizon + cycle - 1) / cycle * cycle, false);
    }

    /** The history's values in the past periods; NaN before it starts. */
    double[] past(double[] history) {
        double[] past = new double[span];
        int from = history.length - lag;
        Arrays.setAll(past, i -> from + i < 0 ? Double.NaN : history[from + i]);
        return past;
    }

    Comparison compare(ForecastSheet sheet) {
        double[] past = past(sheet.history());
        double[] forecast = Arrays.copyOf(sheet.fan().points(), span);
        int paired = 0;
        double pastSum = 0;
        double forecastSum = 0;
        for (int i = 0; i < span; i++) {
            if (!Double.isNaN(past[i])) {
                paired++;
                pastSum += past[i];
                forecastSum += forecast[i];
            }
        }
        return new Comparison(Descriptive.mean(forecast), span, paired, pastSum, forecastSum);
    }

    String pastName() {
        return isYear ? "Last year" : "Before";
    }
}
