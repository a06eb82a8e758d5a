package org.almanac.nodes.internal.calendar.input;

import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.settings.Setting;

/** The setting by which Auto Forecast uses the calendar even with no country and no events. */
public record DatePatterns(
        @Setting(
                        title = "Learn from dates",
                        help = "Hourly and daily data learns what recurs on fixed dates, such as 24 December, and on"
                                + " days of the month, such as the first or the last business day. With a country or"
                                + " events, it always does.",
                        byDefault = "true",
                        inOlderWorkflows = "false",
                        advanced = true)
                boolean datePatterns) {
    public static final DatePatterns OFF = new DatePatterns(false);

    public SeriesLayout applyTo(SeriesLayout layout) {
        return datePatterns
                ? new SeriesLayout(
                        layout.keys(),
                        CalendarProperties.withDates(layout.time()),
                        layout.value(),
                        layout.regressors(),
                        layout.timeFormat())
                : layout;
    }
}
