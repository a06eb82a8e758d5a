package org.almanac.nodes.internal.workbook;

import java.util.List;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The settings group that tells the columns of the forecasts and of their history. */
public record WorkbookColumns(
        @Section("Columns")
                @Setting(
                        title = "Time column",
                        help = "The time of each forecast. Automatically, it is guessed.",
                        advanced = true)
                @ColumnChoice(ColumnKind.TIME)
                String time,
        @Setting(
                        title = "Key columns",
                        help =
                                "The columns that tell one series from another. Automatically, they are those of the node that made the forecasts.",
                        advanced = true)
                @ColumnChoice(ColumnKind.ANY)
                List<String> keys,
        @Setting(
                        title = "Value column of the history",
                        help =
                                "The name of the column that holds the values in the second input. Leave it empty to guess it.",
                        placeholder = "Automatic",
                        advanced = true)
                String value,
        @Setting(
                        title = "Time format",
                        help = "How the history spells its times, as in Series Builder. Leave it empty to detect it.",
                        placeholder = "Automatic",
                        advanced = true)
                String timeFormat)
        implements GuessesColumns {
    public static final WorkbookColumns GUESSED = new WorkbookColumns("", List.of(), "", "");

    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        ForecastLayout layout = Forecasts.layout(inputs.table(0), this);
        return UsedColumns.UNKNOWN.with("time", layout.time()).with("keys", layout.keys());
    }
}
