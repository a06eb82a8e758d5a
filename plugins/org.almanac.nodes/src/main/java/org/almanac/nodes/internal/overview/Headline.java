package org.almanac.nodes.internal.overview;

import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;

/** The figures above a forecast's chart: its sum or average, against the same periods of the past. */
final class Headline {
    private Headline() {}

    /** Against last year if the history has it, and else against the latest periods. */
    static Facts of(ForecastSheet sheet, Quantity quantity) {
        Lookback recent = Lookback.recent(sheet);
        return of(
                sheet,
                quantity,
                Lookback.year(sheet)
                        .filter(year -> year.compare(sheet).complete())
                        .orElse(recent),
                "");
    }

    /** @param caveat on the change; may be empty */
    static Facts of(ForecastSheet sheet, Quantity quantity, Lookback lookback, String caveat) {
        TimeAxis axis = sheet.axis();
        int origin = sheet.history().length;
        int span = lookback.span();
        Comparison comparison = lookback.compare(sheet);
        Facts facts = new Facts().large();
        facts.add(ahead(axis, span, quantity), comparison.forecast(quantity), range(axis, origin, span));
        if (comparison.complete()) {
            String past = lookback.isYear() ? "A year before" : periods(axis, lookback.lag()) + " before";
            facts.add(past, comparison.past(quantity), range(axis, origin - lookback.lag(), span));
            if (quantity == Quantity.PERCENT || Double.isNaN(comparison.change())) {
                facts.add("Difference", comparison.difference(quantity));
            } else {
                String basis = lookback.isYear() ? "Against last year" : "Not against last year";
                facts.add("Change", Grid.change(comparison.change()), caveat.isEmpty() ? basis : caveat);
            }
        }
        int horizon = sheet.fan().points().length;
        if (horizon > span) {
            double all = Lookback.recent(sheet).compare(sheet).forecast(quantity);
            facts.add(ahead(axis, horizon, quantity), all, range(axis, origin, horizon));
        }
        return facts;
    }

    private static String ahead(TimeAxis axis, int count, Quantity quantity) {
        return (quantity.adds() || count == 1 ? "Forecast, " : "Average forecast, ") + periods(axis, count);
    }

    private static String range(TimeAxis axis, int from, int count) {
        return period(axis, from) + (count == 1 ? "" : " to " + period(axis, from + count - 1));
    }

    /** A month is named without its day, as "to 2025-10-01" would seem to leave October out. */
    static String period(TimeAxis axis, int index) {
        String label = axis.label(index);
        return axis.frequency().equals(Frequency.MONTHLY) && label.length() == "2025-10-01".length()
                ? Spelling.MONTH.text(axis.moment(index))
                : label;
    }

    /** Such as "12 months". */
    static String periods(TimeAxis axis, int count) {
        String unit =
                switch (axis.describe()) {
                    case "hourly" -> "hour";
                    case "daily" -> "day";
                    case "business days" -> "business day";
                    case "weekly" -> "week";
                    case "monthly" -> "month";
                    case "quarterly" -> "quarter";
                    case "yearly" -> "year";
                    default -> "period";
                };
        return count + " " + unit + (count == 1 ? "" : "s");
    }
}
