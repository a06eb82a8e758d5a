package org.almanac.nodes.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.TimeColumn;

/**
 * Which columns of a table form its series. The columns are ready for use in outputs: they carry their roles, and the
 * value and the regressors are doubles whatever they were.
 *
 * @param timeFormat how the input spells its times; empty to detect it
 */
public record SeriesLayout(List<Column> keys, Column time, Column value, List<Column> regressors, String timeFormat) {
    public SeriesLayout {
        keys = keys.stream().map(Role.KEY::mark).toList();
        time = Role.TIME.mark(time);
        value = Role.VALUE.mark(asDoubles(value));
        regressors = regressors.stream()
                .map(column -> Role.REGRESSOR.mark(asDoubles(column)))
                .toList();
    }

    private static Column asDoubles(Column column) {
        return new Column(column.name(), ColumnType.DOUBLE, column.properties());
    }

    /** With everything guessed. */
    public static SeriesLayout of(TableSpec spec) {
        return resolve(spec, SeriesColumns.GUESSED);
    }

    public static SeriesLayout resolve(TableSpec spec, SeriesColumns settings) {
        PlainSeriesColumns plain = settings.plain();
        ColumnGuess guess = new ColumnGuess(spec);
        Optional<Column> chosenTime = guess.chosen(plain.time(), ColumnKind.TIME, "the time");
        Optional<Column> chosenValue = guess.chosen(plain.value(), ColumnKind.NUMBER_OR_TEXT, "the value");
        List<Column> chosenKeys = guess.chosen(plain.keyColumns().keys(), ColumnKind.ANY, "a key");
        List<Column> regressors = guess.chosen(settings.regressors(), ColumnKind.NUMBER_OR_TEXT, "a regressor");
        if (chosenTime.isEmpty()) {
            new ColumnGuess(spec).foreignTime(List.of()).ifPresent(column -> {
                throw ColumnGuess.unreadable(column);
            });
        }
        Optional<Column> time = chosenTime.or(() -> guess.time(chosenValue.isPresent()));
        Column value = chosenValue.orElseGet(guess::value);
        if (time.isEmpty()) {
            throw new DataException("No column looks like the time. Choose the time column among "
                    + String.join(", ", spec.names()) + ", or let Series Builder number the rows.");
        }
        if (settings.useRegressors() && regressors.isEmpty()) {
            regressors = guess.all(Role.REGRESSOR::marks);
        }
        return new SeriesLayout(guess.keys(plain.keyColumns(), chosenKeys), time.get(), value, regressors, "")
                .with(plain.timeSettings());
    }

    /** With the periods and the time format that the settings give, if they give any. */
    public SeriesLayout with(TimeSettings settings) {
        Column marked = settings.periods().isEmpty()
                ? time
                : time.withProperty(
                        Role.PERIODS,
                        settings.periods().stream().map(String::valueOf).collect(Collectors.joining(",")));
        String format = settings.timeFormat().strip();
        // Text leaves every node in ISO spelling, but numbers keep theirs, so later nodes must know it.
        if (!format.isEmpty() && time.type().isNumber()) {
            marked = marked.withProperty(TimeColumn.FORMAT_PROPERTY, format);
        }
        return new SeriesLayout(keys, marked, value, regressors, format);
    }

    /** The periods that the user gave here or in an earlier node; empty where they follow from the frequency. */
    public List<Double> periods() {
        return Arrays.stream(time.property(Role.PERIODS).orElse("").split(",", -1))
                .filter(period -> period.matches("\\d+(\\.\\d+)?"))
                .map(Double::valueOf)
                .toList();
    }

    /** How many seasons a series can have, as far as is known before the data are read: no frequency implies over two. */
    public int mostSeasons() {
        List<Double> given = periods();
        return given.isEmpty()
                ? 2
                : (int) given.stream().filter(period -> period > 1).distinct().count();
    }

    /** Where the keys are in a table that has them. */
    public int[] keyPositions(TableSpec spec) {
        return keys.stream().mapToInt(key -> spec.indexOf(key.name())).toArray();
    }

    public TableSpec keySpec() {
        return new TableSpec(keys);
    }

    /** Keys, time, value and regressors, in that order. */
    public TableSpec spec() {
        List<Column> columns = new ArrayList<>(keys);
        columns.add(time);
        columns.add(value);
        columns.addAll(regressors);
        return new TableSpec(columns);
    }

    /** With the categories and the meaning of blanks that the table shows, unless an earlier node has settled them. */
    @Internal
    public SeriesLayout learnedFrom(Table table) {
        List<Column> settled = Role.REGRESSOR.in(table.spec());
        List<Column> learned = regressors.stream()
                .map(column -> settled.stream().anyMatch(own -> own.name().equals(column.name()))
                                && new RegressorColumn(column).readsAll(table)
                        ? column
                        : RegressorColumn.learned(column, table))
                .toList();
        return new SeriesLayout(keys, time, value, learned, timeFormat);
    }

    public SeriesLayout withoutRegressors() {
        return new SeriesLayout(keys, time, value, List.of(), timeFormat);
    }

    /** The columns of the same names in another table. Periods, frequency and calendar stay those of this layout. */
    public SeriesLayout in(TableSpec other) {
        Column otherTime = CalendarProperties.copy(time, namesake(other, time, ColumnKind.TIME, "time"));
        for (String property : List.of(Role.PERIODS, Role.FREQUENCY, TimeColumn.FORMAT_PROPERTY)) {
            Optional<String> own = time.property(property);
            otherTime = own.isPresent() ? otherTime.withProperty(property, own.get()) : otherTime;
        }
        return new SeriesLayout(
                keys.stream()
                        .map(key -> namesake(other, key, ColumnKind.ANY, "key"))
                        .toList(),
                otherTime,
                namesake(other, value, ColumnKind.NUMBER_OR_TEXT, "value"),
                regressors.stream()
                        .map(regressor -> namesake(other, regressor, ColumnKind.NUMBER_OR_TEXT, "regressor"))
                        .toList(),
                timeFormat);
    }

    private static Column namesake(TableSpec other, Column column, ColumnKind kind, String role) {
        return ColumnGuess.find(other, column.name())
                .filter(found -> kind.accepts(found.type()))
                .orElseThrow(() -> new DataException("The " + role + " column \"" + column.name()
                        + "\" is missing, or has the wrong type, in the table with the columns "
                        + String.join(", ", other.names()) + ". Add it there, or rename the column that holds it."));
    }
}
