package org.almanac.nodes.internal.forecasts;

import java.util.List;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.text.TimeColumn;

/** The settings group of a node that reads one forecast for each series and period from its first input. */
public record ForecastSource(
        @Section("Columns of the forecasts")
                @Setting(
                        title = "Forecast column",
                        help = "Automatically, it is the column named forecast.",
                        advanced = true)
                @ColumnChoice(ColumnKind.NUMBER)
                String forecast,
        @Setting(title = "Time column", help = "Automatically, it is guessed.", advanced = true)
                @ColumnChoice(ColumnKind.TIME)
                String time,
        @Setting(
                        title = "Key columns",
                        help =
                                "The columns that tell one series from another. Automatically, they are those of the node that made the forecasts, or else they are guessed.",
                        advanced = true)
                @ColumnChoice(ColumnKind.ANY)
                List<String> keys,
        @Setting(
                        title = "Model",
                        help =
                                "Where several models forecast the same periods, the name of the one to take. Leave it empty for the first.",
                        placeholder = "The first",
                        advanced = true)
                String model,
        @Setting(
                        title = "Time format",
                        help =
                                "How the tables spell their times, as in Series Builder, such as day-first. Leave it empty to detect it.",
                        placeholder = "Detected",
                        advanced = true)
                String timeFormat)
        implements GuessesColumns {
    public ForecastSource {
        TimeColumn.checkFormat(timeFormat);
    }

    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        ForecastFields fields = ForecastFields.of(inputs.table(0), this);
        return UsedColumns.UNKNOWN
                .with("forecast", List.of(fields.forecast()))
                .with("time", List.of(fields.time()))
                .with("keys", fields.keys());
    }
}
