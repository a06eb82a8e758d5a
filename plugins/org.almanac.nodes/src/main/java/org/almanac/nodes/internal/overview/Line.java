package org.almanac.nodes.internal.overview;

import org.almanac.core.auto.Verdict;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Grid;
import org.jspecify.annotations.Nullable;

/**
 * What the tables keep of a series.
 *
 * @param level empty except for a total
 * @param from the time of its first forecast
 * @param position the same, as {@link Summation} counts it
 * @param spark null if it has no forecast; the alert then says why
 */
record Line(
        Row key,
        String label,
        String level,
        String from,
        long position,
        @Nullable Object spark,
        Comparison year,
        Comparison recent,
        Verdict.Grade grade,
        double error,
        String alert) {
    static Line of(Listed series, String level, long position) {
        ForecastSheet sheet = series.sheet();
        return new Line(
                series.key(),
                series.label(),
                level,
                Headline.period(sheet.axis(), sheet.history().length),
                position,
                Grid.spark(sheet.history(), sheet.fan().points(), sheet.actuals()),
                Lookback.year(sheet).map(year -> year.compare(sheet)).orElse(Comparison.NONE),
                Lookback.recent(sheet).compare(sheet),
                series.verdict().grade(),
                series.verdict().wape(),
                series.alert());
    }

    static Line failed(Row key, String label, String problem) {
        return new Line(
                key,
                label,
                "",
                "",
                0,
                null,
                Comparison.NONE,
                Comparison.NONE,
                Verdict.Grade.UNTESTED,
                Double.NaN,
                problem);
    }

    boolean hasFailed() {
        return spark == null;
    }

    Comparison against(boolean lastYear) {
        return lastYear ? year : recent;
    }

    /**
     * How much of the plan may be wrong: the larger of the change and the usual error, which is all of the forecast
     * where it is not known or the series has ended. What does not add up is measured as a share, so that a high price weighs no more.
     */
    double atStake(Quantity quantity, boolean lastYear, long origin) {
        Comparison comparison = against(lastYear);
        double share = Double.isNaN(error) || position < origin ? 1 : error;
        double change = Math.abs(quantity.adds() ? comparison.difference(quantity) : comparison.change());
        double usual = quantity.adds() ? share * Math.abs(comparison.forecast(quantity)) : share;
        return Double.isNaN(change) ? usual : Math.max(change, usual);
    }
}
