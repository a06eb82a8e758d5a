package org.almanac.nodes.prepare.builder;

import java.time.DayOfWeek;
import java.util.Optional;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Frequency.Scale;
import org.almanac.nodes.time.Moment;

/** The settings that say which points a series has, and how rows become a point. */
public record GridSettings(
        @Setting(
                        title = "Frequency",
                        help =
                                "Detect the spacing of the times, or aggregate the rows to periods, which are labelled"
                                        + " by their start. With business days, a weekend counts with the Friday before it."
                                        + " Sales at irregular times, if combined automatically, go into days, weeks or months.",
                        byDefault = "DETECT")
                Unit frequency,
        @Setting(title = "Every", help = "The length of a period in that unit, such as 15 minutes.", byDefault = "1")
                @Range(min = 1, max = 1000)
                @ShownWhen(
                        key = "frequency",
                        is = {"MINUTE", "HOUR", "DAY", "WEEK", "MONTH"})
                int every,
        @Setting(
                        title = "Weeks start on",
                        help = "Automatically, weekly data keeps its weekday, and other data goes into ISO weeks, which"
                                + " start on Monday.",
                        byDefault = "AUTOMATIC")
                @ShownWhen(key = "frequency", is = "WEEK")
                WeekStart weekStart,
        @Setting(
                        title = "Leave out incomplete periods",
                        help = "Leaves out the first and the last period if the table covers only a part of them. Half"
                                + " a month's sum would look like a collapse.",
                        byDefault = "false")
                @ShownWhen(
                        key = "frequency",
                        is = {"MINUTE", "HOUR", "DAY", "BUSINESS_DAY", "WEEK", "MONTH", "QUARTER", "YEAR"})
                boolean dropIncomplete,
        @Setting(
                        title = "Combine values by",
                        help = "How rows of the same time or period become one point. Automatically, quantities and"
                                + " amounts are summed, and prices, rates and measurements are averaged. Last suits"
                                + " stocks. Count with no value column chosen counts the rows.",
                        byDefault = "AUTOMATIC",
                        inOlderWorkflows = "MEAN",
                        choices = {
                            "AUTOMATIC: Automatic",
                            "MEAN: Mean",
                            "SUM: Sum",
                            "MEDIAN: Median",
                            "FIRST: First",
                            "LAST: Last",
                            "MIN: Min",
                            "MAX: Max",
                            "COUNT: Count"
                        })
                Aggregation aggregation,
        @Setting(
                        title = "Combine regressors by",
                        help = "The same for the regressor columns.",
                        byDefault = "MEAN",
                        advanced = true,
                        choices = {
                            "MEAN: Mean",
                            "SUM: Sum",
                            "MEDIAN: Median",
                            "FIRST: First",
                            "LAST: Last",
                            "MIN: Min",
                            "MAX: Max",
                            "COUNT: Count"
                        })
                Aggregation regressorAggregation) {

    public enum Unit {
        DETECT,
        MINUTE,
        HOUR,
        DAY,
        BUSINESS_DAY,
        WEEK,
        MONTH,
        QUARTER,
        YEAR
    }

    public enum WeekStart {
        AUTOMATIC,
        MONDAY,
        TUESDAY,
        WEDNESDAY,
        THURSDAY,
        FRIDAY,
        SATURDAY,
        SUNDAY;

        DayOfWeek day() {
            return this == AUTOMATIC ? DayOfWeek.MONDAY : DayOfWeek.valueOf(name());
        }
    }

    Optional<Frequency> chosen() {
        return switch (frequency) {
            case DETECT -> Optional.empty();
            case MINUTE -> millis(Moment.MINUTE);
            case HOUR -> millis(Moment.HOUR);
            case DAY -> millis(Moment.DAY);
            case BUSINESS_DAY -> Optional.of(Frequency.BUSINESS_DAILY);
            case WEEK -> millis(Moment.WEEK);
            case MONTH -> Optional.of(new Frequency(Scale.MONTH, every));
            case QUARTER -> Optional.of(Frequency.QUARTERLY);
            case YEAR -> Optional.of(Frequency.YEARLY);
        };
    }

    /** Up to an hour, summer time adds or removes whole periods; longer ones stay with the clock. */
    private Optional<Frequency> millis(long unit) {
        return Optional.of(new Frequency(every * unit <= Moment.HOUR ? Scale.ELAPSED : Scale.CLOCK, every * unit));
    }
}
