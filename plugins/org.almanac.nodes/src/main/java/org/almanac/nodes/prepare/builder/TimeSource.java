package org.almanac.nodes.prepare.builder;

import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings that say where a table keeps its times. */
public record TimeSource(
        @Setting(
                        title = "The time is in",
                        help = "Found automatically: a time column if there is one; else column names that are periods"
                                + " (2024-01, or Jan to Dec beside a year column); else a year column with a month,"
                                + " week or quarter column; else the order of the rows.",
                        byDefault = "AUTOMATIC",
                        choices = {
                            "AUTOMATIC: One column, or wherever it is found",
                            "PARTS: Separate year and month or week columns",
                            "COLUMN_NAMES: The column names (a column for each period)",
                            "ROW_ORDER: The order of the rows"
                        })
                Place timeIn,
        @Setting(
                        title = "Time column",
                        help = "Dates, times, text such as 31/12/2024, 2024-W05 or Jan 2024, numbers such as 202401, or"
                                + " a whole-number index. Automatically, it is guessed.")
                @ColumnChoice(ColumnKind.TIME)
                @ShownWhen(key = "timeIn", is = "AUTOMATIC")
                String time,
        @ShownWhen(key = "timeIn", is = "PARTS") Parts parts,
        @Setting(
                        title = "Time of day column",
                        help = "Where hours (0 to 24) or times such as 13:30 stand apart from the date. A column named"
                                + " \"hour\" or \"time\" is found by itself, unless you chose the time column.",
                        advanced = true)
                @ColumnChoice(ColumnKind.TIME)
                @ShownWhen(
                        key = "timeIn",
                        is = {"AUTOMATIC", "PARTS"})
                String timeOfDay,
        @Setting(
                        title = "Type of the output's time",
                        help = "By default dates, times and numbers keep their type, and text is rewritten in ISO"
                                + " spelling, which sorts correctly. Choose a date type for KNIME's date nodes and"
                                + " plots.",
                        byDefault = "AS_INPUT",
                        choices = {"AS_INPUT: As the input", "DATE: Date", "DATE_TIME: Date and time", "TEXT: ISO text"
                        })
                OutputType timeType) {

    public enum Place {
        AUTOMATIC,
        PARTS,
        COLUMN_NAMES,
        ROW_ORDER
    }

    public enum OutputType {
        AS_INPUT,
        DATE,
        DATE_TIME,
        TEXT
    }

    /** The columns that together make a date. */
    public record Parts(
            @Setting(title = "Year column", help = "Such as 2024. Automatically, it is guessed by its name.")
                    @ColumnChoice(ColumnKind.TIME)
                    String year,
            @Setting(
                            title = "Quarter column",
                            help = "1 to 4, or Q1 to Q4. Choose one of quarter, month and week; automatically, the"
                                    + " finest is guessed by its name.")
                    @ColumnChoice(ColumnKind.TIME)
                    String quarter,
            @Setting(title = "Month column", help = "1 to 12, or the names of the months.")
                    @ColumnChoice(ColumnKind.TIME)
                    String month,
            @Setting(title = "Week column", help = "ISO weeks, 1 to 53.") @ColumnChoice(ColumnKind.TIME) String week,
            @Setting(title = "Day column", help = "The day of the month, beside a month column.")
                    @ColumnChoice(ColumnKind.TIME)
                    String day) {}
}
