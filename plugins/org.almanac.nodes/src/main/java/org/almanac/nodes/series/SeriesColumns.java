package org.almanac.nodes.series;

import java.util.List;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** The settings group of a node that reads series, with their regressors, from its first input. */
public record SeriesColumns(
        PlainSeriesColumns plain,
        @Setting(
                        title = "Use regressors",
                        help = "Regressors are other columns that help to explain the series, such as price or"
                                + " temperature. A forecast then needs their future values.",
                        byDefault = "true")
                boolean useRegressors,
        @Setting(
                        title = "Regressor columns",
                        help = "Automatically, the regressors of Series Builder are used, if it has any.")
                @ColumnChoice(ColumnKind.NUMBER_OR_TEXT)
                @ShownWhen(key = "useRegressors", is = "true")
                List<String> regressors)
        implements GuessesColumns {

    public static final SeriesColumns GUESSED = new SeriesColumns(PlainSeriesColumns.GUESSED, true, List.of());

    @Internal
    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        SeriesLayout layout = SeriesLayout.resolve(inputs.table(0), this);
        return UsedColumns.UNKNOWN
                .with("time", List.of(layout.time()))
                .with("value", List.of(layout.value()))
                .with("keys", layout.keys())
                .with("regressors", layout.regressors());
    }
}
