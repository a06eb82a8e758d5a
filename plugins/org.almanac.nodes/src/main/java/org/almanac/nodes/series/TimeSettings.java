package org.almanac.nodes.series;

import java.util.List;
import org.almanac.core.Limits;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.text.TimeColumn;

/** The settings that say how the time column is meant. */
public record TimeSettings(
        @Setting(
                        title = "Seasonal periods",
                        help = "The number of points in each repeating cycle, such as 12, or \"24, 168\"; 1 for no"
                                + " season. If empty, they follow from the frequency: 12 for months, 4 for quarters,"
                                + " 52.18 for weeks, 7 and 365.25 for days, 24 and 168 for hours, and none for a"
                                + " whole-number index.",
                        placeholder = "From the frequency, or as set earlier")
                @Range(min = 1, max = Limits.MAX_PERIOD)
                List<Double> periods,
        @Setting(
                        title = "Time format",
                        help = "Needed only where the format cannot be detected. Give day-first or month-first; a"
                                + " pattern such as dd/MM/yyyy, yyyyMM or yyyyww; excel for spreadsheet day numbers;"
                                + " unix for seconds since 1970; or index for plain whole numbers.",
                        placeholder = "Detected",
                        advanced = true)
                String timeFormat) {

    public static final TimeSettings DETECTED = new TimeSettings(List.of(), "");

    public TimeSettings {
        TimeColumn.checkFormat(timeFormat);
        if (periods.stream().anyMatch(period -> period > 1 && period < 2)) {
            throw new SettingException("The setting \"Seasonal periods\" cannot lie between 1 and 2. Give 1"
                    + " for no season, or the number of points in one cycle.");
        }
    }
}
