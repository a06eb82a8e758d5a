package org.almanac.nodes.prepare.builder;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Frequency.Scale;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Timetable;

/** The settings that say which points a series has, and how rows become a point. */
public record GridSettings(
        @Setting(
                        title = "Frequency",
                        help = "Detect the spacing of the times, or aggregate the rows to periods, which are labelled"
                                + " by their start. With business days, a weekend counts with the Friday before it."
                                + " Sales at irregular times, if combined automatically, go into days, weeks or months."
                                + " For a year that does not begin in January, set \"The year starts in\".",
                        byDefault = "DETECT",
                        choices = {
                            "DETECT: Detect",
                            "MINUTE: Minute",
                            "HOUR: Hour",
                            "DAY: Day",
                            "BUSINESS_DAY: Business day",
                            "WEEK: Week",
                            "MONTH: Month",
                            "QUARTER: Quarter",
                            "YEAR: Year",
                            "HALF_MONTH: Half-month, from the 1st and the 16th",
                            "SPREADSHEET_WEEK: Week 1 to 53, as spreadsheets number them",
                            "FISCAL_445: Fiscal periods of 4-4-5 weeks",
                            "FISCAL_454: Fiscal periods of 4-5-4 weeks",
                            "FISCAL_544: Fiscal periods of 5-4-4 weeks",
                            "FISCAL_13: 13 fiscal periods of 4 weeks",
                            "FISCAL_QUARTER: Fiscal quarters of 13 weeks",
                            "FISCAL_YEAR: Fiscal years of 52 or 53 weeks"
                        })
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
                                + " start on Monday. So do fiscal periods, whereas spreadsheet weeks start on Sunday.",
                        byDefault = "AUTOMATIC")
                @ShownWhen(
                        key = "frequency",
                        is = {
                            "WEEK",
                            "SPREADSHEET_WEEK",
                            "FISCAL_445",
                            "FISCAL_454",
                            "FISCAL_544",
                            "FISCAL_13",
                            "FISCAL_QUARTER",
                            "FISCAL_YEAR"
                        })
                WeekStart weekStart,
        @Setting(
                        title = "Leave out incomplete periods",
                        help = "Leaves out the first and the last period if the table covers only a part of them. Half"
                                + " a month's sum would look like a collapse.",
                        byDefault = "false")
                @ShownWhen(
                        key = "frequency",
                        is = {
                            "MINUTE",
                            "HOUR",
                            "DAY",
                            "BUSINESS_DAY",
                            "WEEK",
                            "MONTH",
                            "QUARTER",
                            "YEAR",
                            "HALF_MONTH",
                            "SPREADSHEET_WEEK",
                            "FISCAL_445",
                            "FISCAL_454",
                            "FISCAL_544",
                            "FISCAL_13",
                            "FISCAL_QUARTER",
                            "FISCAL_YEAR"
                        })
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
        @Section("Regressors")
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
                Aggregation regressorAggregation,
        @Section("Frequency")
                @Setting(
                        title = "A fiscal year ends",
                        help = "This decides which years have a 53rd week, which joins their last period. The US retail"
                                + " calendar is 4-5-4, with weeks from Sunday and years from February, and ends nearest"
                                + " to the end of January.",
                        byDefault = "NEAREST",
                        choices = {
                            "NEAREST: With the week that ends nearest to the end of its last month",
                            "LAST: With the last week that ends in its last month",
                            "AFTER: With the week that holds the end of its last month"
                        })
                @ShownWhen(
                        key = "frequency",
                        is = {"FISCAL_445", "FISCAL_454", "FISCAL_544", "FISCAL_13", "FISCAL_QUARTER", "FISCAL_YEAR"})
                YearEnd yearEnd,
        @Setting(
                        title = "Leave out closed times",
                        help =
                                "Weekdays or hours that never have a row are closed: they get no points and no"
                                        + " forecast. They stay if you fill gaps with zero, or fill those of a chosen frequency.",
                        byDefault = "true",
                        inOlderWorkflows = "false",
                        advanced = true)
                boolean dropClosed) {
    public GridSettings(
            Unit frequency,
            int every,
            WeekStart weekStart,
            boolean dropIncomplete,
            Aggregation aggregation,
            Aggregation regressorAggregation) {
        this(frequency, every, weekStart, dropIncomplete, aggregation, regressorAggregation, YearEnd.NEAREST, false);
    }

    public enum YearEnd {
        NEAREST,
        LAST,
        AFTER;

        /** The earliest first day of the next year, counted from the first of its month. */
        int earliestStart() {
            return switch (this) {
                case NEAREST -> -3;
                case LAST -> -6;
                case AFTER -> 0;
            };
        }
    }

    public enum Unit {
        DETECT,
        MINUTE,
        HOUR,
        DAY,
        BUSINESS_DAY,
        WEEK,
        MONTH,
        QUARTER,
        YEAR,
        HALF_MONTH,
        SPREADSHEET_WEEK,
        FISCAL_445,
        FISCAL_454,
        FISCAL_544,
        FISCAL_13,
        FISCAL_QUARTER,
        FISCAL_YEAR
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

    Optional<Frequency> chosen(Month firstMonth) {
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
            case HALF_MONTH -> Optional.of(Timetable.HALF_MONTHS);
            case SPREADSHEET_WEEK ->
                Optional.of(Timetable.spreadsheetWeeks(
                        weekStart == WeekStart.AUTOMATIC ? DayOfWeek.SUNDAY : weekStart.day()));
            case FISCAL_445 -> fiscal(firstMonth, 4, 4, 5);
            case FISCAL_454 -> fiscal(firstMonth, 4, 5, 4);
            case FISCAL_544 -> fiscal(firstMonth, 5, 4, 4);
            case FISCAL_13 -> fiscal(firstMonth, 4);
            case FISCAL_QUARTER -> fiscal(firstMonth, 13);
            case FISCAL_YEAR -> fiscal(firstMonth, 52);
        };
    }

    private Optional<Frequency> fiscal(Month firstMonth, Integer... weeks) {
        return Optional.of(Timetable.fiscal(List.of(weeks), weekStart.day(), firstMonth, yearEnd.earliestStart()));
    }

    /** Up to an hour, summer time adds or removes whole periods; longer ones stay with the clock. */
    private Optional<Frequency> millis(long unit) {
        return Optional.of(new Frequency(every * unit <= Moment.HOUR ? Scale.ELAPSED : Scale.CLOCK, every * unit));
    }
}
