package org.almanac.nodes.evaluate.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.KeyColumns;
import org.almanac.nodes.series.PlainSeriesColumns;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.TimeSettings;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;

/**
 * Which columns of a table hold forecasts. That is either Almanac's forecast table, with a row for each model, or any
 * table with a column for each.
 *
 * @param actual empty where the actual values come from another table
 */
public record ForecastLayout(
        ForecastChoice choice,
        List<Column> keys,
        Optional<Column> time,
        Optional<Column> model,
        Optional<Column> step,
        Optional<Column> origin,
        Optional<Column> actual,
        List<Column> forecasts,
        List<Interval> intervals) {
    private static final String FITTED = "fitted";

    public record Interval(double level, Column lower, Column upper) {}

    public static ForecastLayout resolve(TableSpec spec, ForecastChoice choice, boolean hasActualsTable) {
        ColumnGuess guess = new ColumnGuess(spec);
        List<Column> forecasts = guess.chosen(choice.forecasts(), ColumnKind.NUMBER, "a forecast");
        Optional<Column> chosenActual = guess.chosen(choice.actual(), ColumnKind.NUMBER, "the actual value");
        Optional<Column> chosenTime = guess.chosen(choice.time(), ColumnKind.TIME, "the time");
        List<Column> chosenKeys = guess.chosen(choice.keyColumns().keys(), ColumnKind.ANY, "a key");
        Optional<Column> model = named(guess, ColumnKind.TEXT, ForecastColumns.MODEL);
        TotalColumns.levelIn(spec).ifPresent(level -> guess.all(spec.column(level)::equals));
        ForecastColumns.statisticalIn(spec)
                .ifPresent(overridden -> guess.all(column -> Set.of(ForecastColumns.ADJUSTMENT, ForecastColumns.REASON)
                        .contains(column.name())));
        Optional<Column> step = named(guess, ColumnKind.NUMBER, ForecastColumns.STEP);
        Optional<Column> origin = named(guess, ColumnKind.TIME, ForecastColumns.ORIGIN);
        Optional<Column> ownActual = chosenActual.or(() -> guess.first(
                ColumnKind.NUMBER,
                List.of(
                        column -> column.name().equalsIgnoreCase(ForecastColumns.ACTUAL),
                        Role.VALUE::marks,
                        column -> ColumnNames.VALUE.isIn(column.name()) && !Role.KEY.marks(column))));
        if (forecasts.isEmpty() && model.isPresent()) {
            forecasts = named(guess, ColumnKind.NUMBER, ForecastColumns.FORECAST)
                    .or(() -> named(guess, ColumnKind.NUMBER, FITTED))
                    .stream()
                    .toList();
        }
        List<Interval> intervals = intervals(spec, guess);
        Optional<Column> time = chosenTime
                .or(guess::evidentTime)
                .or(() -> calendarColumn(guess))
                .or(() -> model.isPresent() ? guess.time() : Optional.empty());
        List<Column> keys = guess.keys(choice.keyColumns(), chosenKeys).stream()
                .map(Role.KEY::mark)
                .toList();
        forecasts = forecasts.isEmpty() ? guess.spareMeasures() : forecasts;
        Optional<Column> actual = hasActualsTable ? chosenActual : ownActual;
        if (forecasts.isEmpty()) {
            throw new DataException(
                    "The first input has no numeric forecast column; it has " + String.join(", ", spec.names())
                            + ". Connect the output of Forecast Predictor or Backtest there.");
        }
        if (actual.isEmpty() && !(hasActualsTable && time.isPresent())) {
            throw new DataException(
                    hasActualsTable
                            ? "The forecasts have no time column by which to find their actual values. Choose one."
                            : "There are no actual values. Connect them to the second input, or choose the actual column.");
        }
        return new ForecastLayout(
                choice,
                keys,
                time,
                model,
                step,
                origin,
                actual,
                forecasts,
                forecasts.size() == 1 ? intervals : List.of());
    }

    private static Optional<Column> named(ColumnGuess guess, ColumnKind kind, String name) {
        return guess.first(
                kind,
                List.of(column ->
                        column.name().equalsIgnoreCase(name) && !Role.KEY.marks(column) && !Role.TIME.marks(column)));
    }

    private static Optional<Column> calendarColumn(ColumnGuess guess) {
        return guess.first(
                ColumnKind.TIME,
                Stream.of(ColumnNames.DAY, ColumnNames.WEEK, ColumnNames.MONTH, ColumnNames.QUARTER, ColumnNames.YEAR)
                        .<Predicate<Column>>map(names -> column -> names.is(column.name()))
                        .toList());
    }

    private static List<Interval> intervals(TableSpec spec, ColumnGuess guess) {
        List<Interval> intervals = new ArrayList<>();
        for (Column lower : spec.columns()) {
            if (lower.name().matches(ForecastColumns.LOWER + "\\d{1,2}(\\.\\d+)?")) {
                String level = lower.name().substring(ForecastColumns.LOWER.length());
                named(guess, ColumnKind.NUMBER, lower.name())
                        .flatMap(taken -> named(guess, ColumnKind.NUMBER, ForecastColumns.UPPER + level))
                        .ifPresent(upper -> intervals.add(new Interval(Double.parseDouble(level), lower, upper)));
            }
        }
        return intervals;
    }

    public TableSpec keySpec() {
        return new TableSpec(keys);
    }

    public List<Double> levels() {
        return intervals.stream().map(Interval::level).toList();
    }

    /** Whether these are a Learner's fitted values, which come from the whole series and have no origin. */
    public boolean isInSample() {
        return step.isEmpty()
                && forecasts.stream().allMatch(column -> column.name().equals(FITTED));
    }

    /** The same series in a table of actual values or history. A period that was given to the Learner carries over. */
    public SeriesLayout seriesIn(TableSpec other) {
        List<String> keyNames =
                keys.stream().map(key -> TableSpec.inputName(key.name())).toList();
        String timeName = time.map(column -> TableSpec.inputName(column.name()))
                .filter(name -> ColumnGuess.find(other, name).isPresent())
                .orElse("");
        List<Double> periods = time.map(
                        column -> new SeriesLayout(List.of(), column, forecasts.get(0), List.of(), "").periods())
                .orElse(List.of());
        PlainSeriesColumns columns = new PlainSeriesColumns(
                timeName,
                choice.value().strip(),
                new KeyColumns(keyNames.isEmpty(), keyNames),
                new TimeSettings(periods, choice.timeFormat()));
        return SeriesLayout.resolve(other, columns.columns());
    }
}
