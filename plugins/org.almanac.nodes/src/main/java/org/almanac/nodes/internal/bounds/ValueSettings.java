package org.almanac.nodes.internal.bounds;

import java.util.OptionalDouble;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;

/** The settings group for the values that forecasts may take. */
public record ValueSettings(
        @Section("Possible values")
                @Setting(
                        title = "Lowest possible value",
                        help = "No forecast or bound goes below it. Leave it empty to judge by each series' history.",
                        placeholder = "Judged by the history",
                        advanced = true)
                OptionalDouble lowest,
        @Setting(
                        title = "Highest possible value",
                        help =
                                "No forecast or bound goes above it, such as a capacity. Percentages stay within 100% without it. Cells spelled like 87% are read as 0.87.",
                        placeholder = "No limit",
                        advanced = true)
                OptionalDouble highest,
        @Setting(
                        title = "Whole numbers",
                        help =
                                "Rounds the forecasts so that their sums stay right: 0.4 a month becomes about five single units a year, not nothing.",
                        byDefault = "false",
                        advanced = true)
                boolean wholeNumbers,
        @Setting(
                        title = "Add the median",
                        help =
                                "Adds a column with the value that is as likely to be exceeded as not. For low counts and skewed demand it lies below the forecast, which is the mean and so can be added up.",
                        byDefault = "false",
                        advanced = true)
                boolean median) {
    public static final ValueSettings NONE =
            new ValueSettings(OptionalDouble.empty(), OptionalDouble.empty(), false, false);

    public ValueSettings {
        double low = lowest.orElse(Double.NEGATIVE_INFINITY);
        double high = highest.orElse(Double.POSITIVE_INFINITY);
        if (low > high || (wholeNumbers && Math.ceil(low) > high)) {
            throw new SettingException("No " + (low > high ? "value" : "whole number") + " lies between the \"Lowest"
                    + " possible value\" and the \"Highest possible value\". Correct one of them, or leave it empty.");
        }
    }

    public BoundRules rules(BoundRules.Percent percent) {
        return new BoundRules(lowest.orElse(Double.NaN), highest.orElse(Double.NaN), percent);
    }

    /** The table of forecasts, with the columns that these settings add at its end. */
    public TableSpec extend(TableSpec forecasts) {
        return median ? forecasts.plus(Column.number("median")) : forecasts;
    }
}
