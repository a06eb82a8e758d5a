package org.almanac.nodes.internal.forecasts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.evaluate.scoring.ForecastChoice;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.evaluate.scoring.ForecastLayout.Interval;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.KeyColumns;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;

/**
 * Which columns of a table of forecasts hold what.
 *
 * @param keys with their role
 */
public record ForecastFields(
        TableSpec spec, ForecastSource source, List<Column> keys, Column time, Column forecast, ForecastLayout layout) {

    public static ForecastFields of(TableSpec spec, ForecastSource source) {
        ForecastChoice choice = new ForecastChoice(
                List.of(forecastName(spec, source)),
                "",
                timeName(spec, source),
                new KeyColumns(false, source.keys()),
                "",
                source.timeFormat());
        ForecastLayout layout = ForecastLayout.resolve(spec, choice, true);
        Column time =
                layout.time().orElseThrow(() -> new DataException("The forecasts have no time column. Choose one."));
        List<Column> keys = layout.keys();
        if (source.keys().isEmpty()
                && timeBeforeModel(spec).filter(time::equals).isPresent()) {
            ColumnGuess guess = new ColumnGuess(spec);
            keys = spec.columns().subList(0, spec.indexOf(time.name())).stream()
                    .filter(column -> !guess.isRowNames(column))
                    .map(Role.KEY::mark)
                    .toList();
        }
        return new ForecastFields(spec, source, keys, time, layout.forecasts().get(0), layout);
    }

    private static String forecastName(TableSpec spec, ForecastSource source) {
        if (!source.forecast().isEmpty()) {
            return source.forecast();
        }
        List<Column> numbers = new ColumnGuess(spec).spareMeasures();
        List<Column> plans = numbers.stream()
                .filter(column -> ColumnNames.PLAN.isIn(column.name()))
                .toList();
        return ColumnGuess.find(spec, ForecastColumns.FORECAST)
                .or(() -> Stream.of(plans, numbers)
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0))
                        .findFirst())
                .orElseThrow(
                        () -> new DataException(
                                "The table of forecasts has no column named forecast; it has "
                                        + String.join(", ", spec.names())
                                        + ". Connect the output of Auto Forecast or Forecast Predictor, or choose the \"Forecast column\"."))
                .name();
    }

    private static String timeName(TableSpec spec, ForecastSource source) {
        return source.time().isEmpty() ? timeBeforeModel(spec).map(Column::name).orElse("") : source.time();
    }

    /** A file keeps no roles, but it keeps Almanac's order: the keys, the time, the model and the step. */
    private static Optional<Column> timeBeforeModel(TableSpec spec) {
        int model = spec.names().indexOf(ForecastColumns.MODEL);
        if (model < 1
                || spec.names().indexOf(ForecastColumns.STEP) != model + 1
                || !Role.TIME.in(spec).isEmpty()) {
            return Optional.empty();
        }
        boolean datedEarlier = spec.columns().subList(0, model - 1).stream()
                .anyMatch(column -> column.type().isTemporal());
        return datedEarlier ? Optional.empty() : Optional.of(spec.column(model - 1));
    }

    /** The interval of the highest level. */
    public Optional<Interval> widest() {
        return layout.intervals().stream().max(Comparator.comparingDouble(Interval::level));
    }

    /** The forecast before any override, in a table that has been through Forecast Override. */
    public Optional<Column> statistical() {
        return ForecastColumns.statisticalIn(spec);
    }

    public Optional<Column> reason() {
        return statistical().flatMap(found -> spec.find(ForecastColumns.REASON));
    }

    /** As the user's other tables name them. */
    public List<String> keyNames() {
        return keys.stream().map(key -> TableSpec.inputName(key.name())).toList();
    }

    /** The same with the keys in the order of another table's, which must be the same. */
    public ForecastFields withKeysOf(ForecastFields other) {
        List<String> names = keyNames();
        if (!Set.copyOf(names).equals(Set.copyOf(other.keyNames()))) {
            throw new DataException("The two tables of forecasts have different key columns: " + other.keyNames()
                    + " and " + names + ". Forecast by the same keys, or rename the columns.");
        }
        return new ForecastFields(
                spec,
                source,
                other.keyNames().stream()
                        .map(name -> keys.get(names.indexOf(name)))
                        .toList(),
                time,
                forecast,
                layout);
    }

    /** -1 for a column that the table lacks. */
    public int position(Optional<Column> column) {
        return column.map(found -> spec.indexOf(found.name())).orElse(-1);
    }

    int[] keyPositions() {
        return keys.stream().mapToInt(key -> spec.indexOf(key.name())).toArray();
    }
}
