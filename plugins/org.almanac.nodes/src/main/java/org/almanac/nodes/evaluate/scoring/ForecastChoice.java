package org.almanac.nodes.evaluate.scoring;

import java.util.List;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.series.KeyColumns;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The settings group of a node that reads forecasts from its first input, and perhaps actual values from its second. */
public record ForecastChoice(
        @Section("Columns")
                @Setting(
                        title = "Forecast columns",
                        help =
                                "Automatically, a table with a model column uses the column named forecast or fitted. In any other table, each numeric column but the actual one counts as a model.")
                @ColumnChoice(ColumnKind.NUMBER)
                List<String> forecasts,
        @Setting(
                        title = "Actual column",
                        help =
                                "The actual values, if they stand in the forecast table. Automatically, they come from the second input, or else from the column named actual.")
                @ColumnChoice(ColumnKind.NUMBER)
                String actual,
        @Setting(
                        title = "Time column",
                        help = "Automatically, it is guessed. A table with no time is taken in the order of its rows.")
                @ColumnChoice(ColumnKind.TIME)
                String time,
        KeyColumns keyColumns,
        @Setting(
                        title = "Value column of the other inputs",
                        help =
                                "The name of the column that holds the values in the optional tables. Leave it empty to guess it.",
                        placeholder = "Guessed",
                        advanced = true)
                String value,
        @Setting(
                        title = "Time format",
                        help = "How the tables spell their times, as in Series Builder. Leave it empty to detect it.",
                        placeholder = "Detected",
                        advanced = true)
                String timeFormat)
        implements GuessesColumns {

    @Internal
    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        ForecastLayout layout = ForecastLayout.resolve(
                inputs.table(0), this, inputs.optionalTable(1).isPresent());
        UsedColumns used =
                UsedColumns.UNKNOWN.with("forecasts", layout.forecasts()).with("keys", layout.keys());
        used = layout.time().isPresent()
                ? used.with("time", layout.time())
                : used.withPhrase("time", "the order of the rows");
        return layout.actual().isPresent()
                ? used.with("actual", layout.actual())
                : used.withPhrase("actual", "from the second input");
    }
}
