package org.almanac.nodes.internal.workbook;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingException;

/** The settings of Forecast Workbook Writer. */
public record WorkbookSettings(
        @Section("File")
                @Setting(
                        title = "Workbook file",
                        help =
                                "The path of an .xlsx file on this computer or a network drive. A bare name, or any relative path, is in the workflow's data area: the folder \"data\" in the workflow's folder. {start} stands for the first forecast period, so that each month gets a file of its own. Missing folders are created.",
                        placeholder = "For example: forecast.xlsx",
                        byDefault = "forecast-{start}.xlsx")
                String file,
        @Setting(
                        title = "If the file exists",
                        help =
                                "Overwriting replaces the whole workbook, with any changes made to it in Excel. It happens only once the new workbook is complete.",
                        byDefault = "FAIL")
                IfExists ifExists,
        @Section("Content")
                @Setting(
                        title = "Periods of history",
                        help =
                                "How many of the latest periods stand before the forecast. Leave it empty for all. Those before the last 12 are folded away.",
                        placeholder = "All")
                @Range(min = 0)
                OptionalInt historyPeriods,
        WorkbookColumns columns) {
    private static final String START = "{start}";

    public enum IfExists {
        FAIL,
        OVERWRITE
    }

    /** @param start the first forecast period */
    Path path(String start) {
        // Windows puts quotes around a path that it copies.
        String text = file.strip().replaceAll("^\"|\"$", "");
        if (text.contains("://")) {
            throw new SettingException("\"Workbook file\" cannot be an address such as " + text
                    + ". Give a path on this computer, or a bare name for the workflow's data area.");
        }
        if (!text.toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new SettingException("\"Workbook file\" is \"" + text + "\". Give a name that ends in .xlsx.");
        }
        try {
            return Path.of(text.replace(START, start.replaceAll("[^\\w-]+", "-")));
        } catch (InvalidPathException e) {
            throw new SettingException("\"Workbook file\" is no valid path: " + e.getMessage() + ". Correct it.");
        }
    }
}
