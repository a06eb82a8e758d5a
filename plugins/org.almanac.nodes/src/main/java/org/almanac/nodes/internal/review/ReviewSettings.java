package org.almanac.nodes.internal.review;

import java.util.List;
import java.util.Map;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.ForecastSource;
import org.almanac.nodes.prepare.builder.Aggregation;
import org.almanac.nodes.prepare.builder.RawSeries;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.table.TableSpec;

/** The dialog of Forecast Review. */
public record ReviewSettings(
        @Section("Actuals")
                @Setting(
                        title = "Value column",
                        help =
                                "The column of the actuals that was forecast. Automatically, it is guessed as in Series Builder.")
                @ColumnChoice(value = ColumnKind.NUMBER_OR_TEXT, port = ForecastReview.ACTUALS_PORT)
                String value,
        @Setting(
                        title = "The last period is",
                        help =
                                "An incomplete period is not scored. Automatically, it shows in rows that stop before the period's end, or in values that are far too low nearly everywhere.",
                        byDefault = "AUTOMATIC",
                        choices = {"AUTOMATIC: Judged automatically", "COMPLETE: Complete", "INCOMPLETE: Incomplete"})
                LastPeriod lastPeriod,
        @Setting(
                        title = "No row means",
                        help =
                                "For a series that has no row in a period. Automatically, nothing was sold if the table has rows only for sales, as order lines do. An empty cell is never scored.",
                        byDefault = "AUTOMATIC",
                        choices = {"AUTOMATIC: Automatic", "ZERO: Nothing was sold", "UNKNOWN: The value is not known"})
                NoRow noRow,
        @Setting(
                        title = "Combine values by",
                        help =
                                "How the rows of one period become its actual value. Choose what the forecast was made with. Automatically, quantities and amounts are summed and prices are averaged, unless only the other way gives numbers of the forecast's size.",
                        byDefault = "AUTOMATIC",
                        choices = {
                            "AUTOMATIC: Automatic",
                            "MEAN: Mean",
                            "SUM: Sum",
                            "MEDIAN: Median",
                            "FIRST: First",
                            "LAST: Last",
                            "MIN: Min",
                            "MAX: Max",
                            "COUNT: Count"
                        })
                Aggregation aggregation,
        @Setting(
                        title = "Time column of the actuals",
                        help = "Automatically, it is the one that is named as in the forecasts, or else a guess.",
                        advanced = true)
                @ColumnChoice(value = ColumnKind.TIME, port = ForecastReview.ACTUALS_PORT)
                String actualTime,
        ForecastSource source)
        implements GuessesColumns {

    public enum LastPeriod {
        AUTOMATIC,
        COMPLETE,
        INCOMPLETE
    }

    public enum NoRow {
        AUTOMATIC,
        ZERO,
        UNKNOWN
    }

    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        ForecastFields fields = ForecastFields.of(inputs.table(0), source);
        TableSpec spec = inputs.table(ForecastReview.ACTUALS_PORT);
        UsedColumns actuals = RawSeries.columns(
                spec,
                forBuilder(List.copyOf(Actuals.keysIn(spec, fields).values())),
                TableSpec.inputName(fields.time().name()));
        return source.usedColumns(inputs)
                .withNames("value", actuals.names("values"))
                .withNames("actualTime", actuals.names("time"))
                .withSummary(
                        "Compares " + fields.forecast().name() + " with " + actuals.listed("values"),
                        "The actuals' time: " + actuals.listed("time") + ". Their keys: " + actuals.listed("keys")
                                + ". Where the rows speak against an automatic choice, the node follows the rows.");
    }

    /** The settings of Series Builder that read the actuals by these keys. */
    Map<String, Object> forBuilder(List<String> keys) {
        return Map.of(
                "values",
                value.isBlank() ? List.of() : List.of(value.strip()),
                "time",
                actualTime.strip(),
                "singleSeries",
                keys.isEmpty(),
                "keys",
                keys,
                "aggregation",
                aggregation.name(),
                "timeFormat",
                source.timeFormat());
    }
}
