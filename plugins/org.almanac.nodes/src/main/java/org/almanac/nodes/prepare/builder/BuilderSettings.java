package org.almanac.nodes.prepare.builder;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.almanac.core.gaps.GapFilling;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.internal.calendar.input.CalendarSettings;
import org.almanac.nodes.internal.dialog.Essentials;
import org.almanac.nodes.internal.dialog.GuessesColumns;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.series.KeyColumns;
import org.almanac.nodes.series.TimeSettings;
import org.almanac.nodes.settings.ColumnChoice;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;
import org.almanac.nodes.text.DecimalMark;
import org.almanac.nodes.time.Frequency;

/** The settings of Series Builder. */
@Essentials(
        title = "Series",
        keys = {"values", "time", "frequency", "every", "aggregation", "singleSeries", "keys"},
        drawers = {"Time and season", "Frequency", "Gaps", "Regressors", "Holidays"})
public record BuilderSettings(
        @Section("Time and season") TimeSource timeSource,
        @Section("Series")
                @Setting(
                        title = "Value columns",
                        help = "The numbers to forecast. Several columns become several series, told apart by a new key"
                                + " column \"variable\". Automatically, one is guessed. In a table with a column"
                                + " for each period, these are the period columns.")
                @ColumnChoice(ColumnKind.NUMBER_OR_TEXT)
                List<String> values,
        KeyColumns keyColumns,
        @Section("Regressors")
                @Setting(
                        title = "Regressor columns",
                        help = "Columns that help to explain the values, such as price or temperature. Later nodes use"
                                + " them without being told. Columns with no role are dropped.")
                @ColumnChoice(ColumnKind.NUMBER_OR_TEXT)
                List<String> regressors,
        @Section("Reading cells")
                @Setting(
                        title = "Decimal mark",
                        help = "For numbers in text columns. Needed only where no cell shows whether 1,234 is more than"
                                + " a thousand or a little more than one.",
                        byDefault = "DETECT",
                        advanced = true,
                        choices = {"DETECT: Detect", "POINT: Point, as in 1,234.5", "COMMA: Comma, as in 1.234,5"})
                Mark decimalMark,
        ReadingSettings reading,
        @Section("Frequency") GridSettings grid,
        @Section("Time and season") TimeSettings timeSettings,
        @Section("Gaps") Gaps gaps,
        @Section("Screening") Screening screening,
        @Section("Holidays") CalendarSettings calendar)
        implements GuessesColumns {
    public BuilderSettings(
            TimeSource timeSource,
            List<String> values,
            KeyColumns keyColumns,
            List<String> regressors,
            Mark decimalMark,
            GridSettings grid,
            TimeSettings timeSettings,
            Gaps gaps,
            Screening screening) {
        this(
                timeSource,
                values,
                keyColumns,
                regressors,
                decimalMark,
                ReadingSettings.STRICT,
                grid,
                timeSettings,
                gaps,
                screening,
                CalendarSettings.NONE);
    }

    BuilderSettings withTimeSource(TimeSource replacement) {
        return new BuilderSettings(
                replacement,
                values,
                keyColumns,
                regressors,
                decimalMark,
                reading,
                grid,
                timeSettings,
                gaps,
                screening,
                calendar);
    }

    @Internal
    @Override
    public UsedColumns usedColumns(InputSpecs inputs) {
        return PlannedColumns.of(inputs.table(0), this);
    }

    Optional<Frequency> chosenFrequency() {
        return grid.chosen(reading.firstMonth());
    }

    /** Zeros say "closed" as well, and whoever fills the gaps of a chosen frequency wants all its points. */
    boolean dropsClosedTimes() {
        boolean fills = gaps.fill() != GapFilling.Method.NONE && gaps.fill() != GapFilling.Method.AUTOMATIC;
        return grid.dropClosed()
                && grid.aggregation() != Aggregation.COUNT
                && gaps.fill() != GapFilling.Method.ZERO
                && !(fills && grid.frequency() != GridSettings.Unit.DETECT);
    }

    public enum Mark {
        DETECT,
        POINT,
        COMMA;

        Optional<DecimalMark> given() {
            return this == DETECT ? Optional.empty() : Optional.of(DecimalMark.valueOf(name()));
        }
    }

    /** What becomes of points without a value. */
    public record Gaps(
            @Setting(
                            title = "Fill gaps",
                            help = "All models can work with gaps. Automatically, sales that have rows only when"
                                    + " something was sold get zeros up to the table's last time, and all other gaps"
                                    + " stay, as do empty cells. The seasonal method follows the series' own seasonal pattern, and"
                                    + " needs more than two cycles. The column \"filled\" marks the filled points.",
                            byDefault = "AUTOMATIC",
                            inOlderWorkflows = "NONE",
                            choices = {
                                "AUTOMATIC: Automatic",
                                "NONE: Leave missing",
                                "ZERO: With zero",
                                "LAST_VALUE: With the last value",
                                "LINEAR: Along a straight line",
                                "SEASONAL: Along the season",
                                "NEIGHBOURS: With the mean of neighbours"
                            })
                    GapFilling.Method fill,
            @Setting(
                            title = "Neighbours on each side",
                            help = "How many observed values before the gap, and how many after it, are averaged.",
                            byDefault = "2")
                    @Range(min = 1, max = 1000)
                    @ShownWhen(key = "fill", is = "NEIGHBOURS")
                    int neighbours,
            @Section("Regressors")
                    @Setting(
                            title = "Fill gaps in regressors",
                            help =
                                    "The last value suits prices, and zero suits promotions and holidays. A forecast treats gaps in their future values alike.",
                            byDefault = "NONE",
                            choices = {"NONE: Leave missing", "ZERO: With zero", "LAST_VALUE: With the last value"})
                    GapFilling.Method regressorFill,
            @Section("Gaps")
                    @Setting(
                            title = "Continue all series to the table's last time",
                            help = "Otherwise each series ends with its last value. Use it with zeros for products that"
                                    + " did not sell lately, so that all forecasts start at the same time.",
                            byDefault = "false")
                    boolean extend) {

        GapFilling filling() {
            return new GapFilling(fill, neighbours);
        }
    }

    /** Which series are left out. */
    public record Screening(
            @Setting(
                            title = "Fewest values",
                            help = "A series with fewer observed points is left out as too short.",
                            byDefault = "1",
                            advanced = true)
                    @Range(min = 1)
                    int minValues,
            @Setting(
                            title = "Most gaps, in per cent",
                            help = "A series in which a larger share of the points is missing, before filling, is left"
                                    + " out as too gappy.",
                            byDefault = "100",
                            advanced = true)
                    @Range(min = 0, max = 100)
                    double maxGapPercent,
            @Setting(
                            title = "Discontinued after",
                            help = "A series that has nothing but gaps and zeros in this many points up to the table's"
                                    + " last time is left out as discontinued. If empty, none is.",
                            placeholder = "Never",
                            advanced = true)
                    @Range(min = 1)
                    OptionalInt discontinuedAfter) {}
}
