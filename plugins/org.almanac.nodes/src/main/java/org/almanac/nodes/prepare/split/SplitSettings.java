package org.almanac.nodes.prepare.split;

import org.almanac.core.Limits;
import org.almanac.nodes.series.PlainSeriesColumns;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.ShownWhen;

/** The settings of Series Split. */
public record SplitSettings(
        @Section("Split")
                @Setting(
                        title = "The test part is",
                        help = "Points and shares count back from the end of each series. A time is the same for all.",
                        byDefault = "LAST_POINTS",
                        choices = {
                            "LAST_POINTS: The last points",
                            "LAST_SHARE: The last share",
                            "FROM_TIME: Everything from a time on"
                        })
                Rule splitBy,
        @Setting(
                        title = "Test points",
                        help = "How many points to hold back, gaps included. As many as you want to forecast is a good"
                                + " choice.",
                        byDefault = "12")
                @Range(min = 1, max = Limits.MAX_SERIES_LENGTH)
                @ShownWhen(key = "splitBy", is = "LAST_POINTS")
                int points,
        @Setting(
                        title = "Test share, in per cent",
                        help = "Rounded to whole points, and at least one.",
                        byDefault = "20")
                @Range(min = 1, max = 99)
                @ShownWhen(key = "splitBy", is = "LAST_SHARE")
                double percent,
        @Setting(
                        title = "First test time",
                        help = "Such as 2024-07-01, 2024-07 or 2024-W27; for a whole-number index, the number.",
                        placeholder = "Such as 2024-07-01")
                @ShownWhen(key = "splitBy", is = "FROM_TIME")
                String from,
        PlainSeriesColumns columns) {

    public enum Rule {
        LAST_POINTS,
        LAST_SHARE,
        FROM_TIME
    }

    public SplitSettings {
        if (splitBy == Rule.FROM_TIME && from.isBlank()) {
            throw new SettingException("The setting \"First test time\" is empty. Give a time such as 2024-07-01.");
        }
    }
}
