package org.almanac.nodes.internal.override;

import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.ForecastSource;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The dialog of Forecast Override. */
public record OverrideSettings(
        @Section("Overrides")
                @Setting(
                        title = "Percentages without a % sign",
                        help =
                                "A spreadsheet passes 10% on as 0.1. Automatically, a column of percentages with nothing beyond 1 is read that way, with a warning, and a row that could mean either is not applied.",
                        byDefault = "AUTOMATIC",
                        choices = {"AUTOMATIC: Automatic", "POINTS: 10 means 10%", "FRACTIONS: 0.1 means 10%"})
                PlainPercent percentages,
        @Setting(
                        title = "Whole numbers",
                        help =
                                "Rounds what the overrides change, so that their sums stay right. Automatically, it does so if all forecasts and all typed values are whole.",
                        byDefault = "AUTOMATIC")
                Rounding rounding,
        @Setting(
                        title = "Allow negative forecasts",
                        help =
                                "Otherwise an override stops at zero, unless the series has a negative forecast already.",
                        byDefault = "false")
                boolean allowNegative,
        ForecastSource source)
        implements GuessesColumns {

    public enum PlainPercent {
        AUTOMATIC,
        POINTS,
        FRACTIONS
    }

    public enum Rounding {
        AUTOMATIC,
        ALWAYS,
        NEVER
    }

    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        UsedColumns used = source.usedColumns(inputs);
        return inputs.optionalTable(1)
                .map(spec -> used.withSummary(
                        "Columns of the overrides",
                        new OverrideColumns(spec, ForecastFields.of(inputs.table(0), source)).describe()))
                .orElse(used);
    }
}
