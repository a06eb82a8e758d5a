package org.almanac.nodes.prepare.builder;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.almanac.nodes.settings.Setting;

/** The settings for tables that were made to be read by people. */
public record ReadingSettings(
        @Setting(
                        title = "Codes for missing values",
                        help = "Further cells that stand for no value, with commas between them, such as -9999, x."
                                + " Empty cells, NA and the like always do.",
                        placeholder = "None; such as -9999, x",
                        advanced = true)
                String missingCodes,
        @Setting(
                        title = "Skip unreadable rows",
                        help = "Leaves out the rows whose time cannot be read, and makes a gap of a value that is no"
                                + " number. A warning counts and lists them. Otherwise the first one stops the node.",
                        byDefault = "false",
                        advanced = true)
                boolean skipUnreadable,
        @Setting(
                        title = "Repeat keys downwards",
                        help = "A pivot table names each product only in its first row. Where a column looks like that,"
                                + " its blank cells take the name above them.",
                        byDefault = "true",
                        inOlderWorkflows = "false",
                        advanced = true)
                boolean repeatKeys,
        @Setting(
                        title = "Read text and marks in regressors",
                        help =
                                "Texts such as none, flyer and display are categories, each with its own effect, and a"
                                        + " text column stays text. In a column with nothing but 1, yes or x, a blank means no.",
                        byDefault = "true",
                        inOlderWorkflows = "false",
                        advanced = true)
                boolean textRegressors,
        @Setting(
                        title = "The year starts in",
                        help = "For a year column beside months, quarters or periods. A fiscal year is detected from"
                                + " the order of the months, such as April to March. A month that you"
                                + " choose also starts the quarters, years and fiscal periods of \"Frequency\".",
                        byDefault = "DETECT",
                        advanced = true)
                YearStart yearStart,
        @Setting(
                        title = "A fiscal year is named after",
                        help = "Whether the year from April 2024 to March 2025 is called 2024 or 2025.",
                        byDefault = "START",
                        advanced = true,
                        choices = {"START: The year in which it starts", "END: The year in which it ends"})
                YearName yearName) {

    static final ReadingSettings STRICT =
            new ReadingSettings("", false, false, false, YearStart.DETECT, YearName.START);

    public enum YearStart {
        DETECT,
        JANUARY,
        FEBRUARY,
        MARCH,
        APRIL,
        MAY,
        JUNE,
        JULY,
        AUGUST,
        SEPTEMBER,
        OCTOBER,
        NOVEMBER,
        DECEMBER
    }

    public enum YearName {
        START,
        END
    }

    Month firstMonth() {
        return yearStart == YearStart.DETECT ? Month.JANUARY : Month.valueOf(yearStart.name());
    }

    List<String> codes() {
        return Arrays.stream(missingCodes.split(missingCodes.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .toList();
    }
}
