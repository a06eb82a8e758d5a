package org.almanac.nodes.series;

import java.util.List;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The settings group of a node that reads series from its first input and has no use for regressors. */
public record PlainSeriesColumns(
        @Section("Series")
                @Setting(
                        title = "Time column",
                        help = "Dates, times, text that spells them, or a whole-number index. Automatically, it"
                                + " is guessed from names and types.")
                @ColumnChoice(ColumnKind.TIME)
                String time,
        @Setting(
                        title = "Value column",
                        help =
                                "The numbers that form the series. Automatically, they are guessed from names and types.")
                @ColumnChoice(ColumnKind.NUMBER_OR_TEXT)
                String value,
        KeyColumns keyColumns,
        TimeSettings timeSettings)
        implements GuessesColumns {

    public static final PlainSeriesColumns GUESSED =
            new PlainSeriesColumns("", "", KeyColumns.GUESSED, TimeSettings.DETECTED);

    public SeriesColumns columns() {
        return new SeriesColumns(this, false, List.of());
    }

    @Internal
    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        return columns().usedColumns(inputs);
    }
}
