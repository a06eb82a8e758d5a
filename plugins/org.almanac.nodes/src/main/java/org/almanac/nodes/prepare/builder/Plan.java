package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.FilledColumn;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.TimeSettings;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Timetable;

/**
 * What Series Builder will read and write, as far as the columns alone tell.
 *
 * @param values the input's value columns; none where rows are counted, or where the table is wide
 * @param read the keys, the time and the regressors of the long table that is read
 * @param doubt what to tell the user about a value column that was guessed with little to go on
 */
record Plan(
        TimeOrigin origin,
        List<Column> values,
        SeriesLayout read,
        SeriesLayout written,
        TableSpec output,
        Optional<String> doubt) {

    static Plan of(TableSpec spec, BuilderSettings settings) {
        ForeignTimes readable = ForeignTimes.in(spec, settings);
        return of(readable.spec(), readable.settings(), Roles.of(readable.settings()));
    }

    /** @param roles in place of those in the settings */
    static Plan of(TableSpec spec, BuilderSettings settings, Roles roles) {
        ColumnGuess guess = new ColumnGuess(spec);
        List<Column> values = guess.chosen(roles.values(), ColumnKind.NUMBER_OR_TEXT, "a value");
        List<Column> chosenKeys = guess.chosen(roles.keys().keys(), ColumnKind.ANY, "a key");
        List<Column> regressors = guess.chosen(settings.regressors(), ColumnKind.NUMBER_OR_TEXT, "a regressor");
        TimeOrigin origin = TimeOrigin.find(spec, roles.time(), guess, values);
        Optional<String> doubt = Optional.empty();
        boolean wide = origin instanceof TimeOrigin.Wide;
        if (wide) {
            values = List.of();
        } else if (values.isEmpty() && settings.grid().aggregation() != Aggregation.COUNT) {
            values = List.of(guess.value());
            doubt = doubt(values.get(0), guess.spareMeasures());
        }
        if (regressors.isEmpty()) {
            regressors = guess.all(Role.REGRESSOR::marks);
        }
        List<Column> keys = guess.keys(roles.keys(), chosenKeys);
        Column value = values.size() == 1
                ? values.get(0)
                : Column.number(unused(values.isEmpty() && !wide ? "count" : "value", keys, regressors));
        List<Column> taken =
                Stream.concat(regressors.stream(), Stream.of(value)).toList();
        Column time = origin instanceof TimeOrigin.Single single
                ? single.column()
                : origin instanceof TimeOrigin.RowOrder
                        ? Column.integer(unused("t", keys, taken))
                        : Column.text(unused(joinedName(origin), keys, taken));
        SeriesLayout read = new SeriesLayout(keys, time, value, regressors, "").with(settings.timeSettings());
        List<Column> writtenKeys = new ArrayList<>(keys);
        if (values.size() > 1) {
            writtenKeys.add(Column.text(unused("variable", keys, regressors)));
        }
        SeriesLayout written = new SeriesLayout(writtenKeys, writtenTime(read.time(), settings), value, regressors, "")
                .with(new TimeSettings(settings.timeSettings().periods(), ""));
        TableSpec output = written.withoutRegressors()
                .spec()
                .plus(regressors.stream()
                        .map(column -> writtenRegressor(column, settings))
                        .toList())
                .plus(FilledColumn.of(settings.gaps().filling()));
        return new Plan(origin, values, read, written, output, doubt);
    }

    /** Whether text holds categories or numbers shows only in the rows, after the columns are fixed. */
    private static Column writtenRegressor(Column read, BuilderSettings settings) {
        boolean text =
                read.type() == ColumnType.TEXT && (settings.reading().textRegressors() || Role.REGRESSOR.marks(read));
        return Role.REGRESSOR.mark(
                new Column(read.name(), text ? ColumnType.TEXT : ColumnType.DOUBLE, read.properties()));
    }

    /** The keys, the time and the regressors of the output. */
    TableSpec future() {
        return written.keySpec().plus(written.time()).plus(Role.REGRESSOR.in(output));
    }

    /** A date with its time of day keeps its name, so that forecasts and actuals still match. */
    private static String joinedName(TimeOrigin origin) {
        return origin instanceof TimeOrigin.Joined joined
                        && joined.parts().get(0).kind() == ColumnNames.DATE
                ? joined.parts().get(0).column().name()
                : "time";
    }

    private static Optional<String> doubt(Column guessed, List<Column> others) {
        List<Column> rivals = others.stream()
                .filter(other -> !ValueNames.isCandidate(guessed.name()) || ValueNames.isCandidate(other.name()))
                .toList();
        if (rivals.isEmpty() || Role.VALUE.marks(guessed)) {
            return Optional.empty();
        }
        return Optional.of("\"" + guessed.name() + "\" was taken as the value, though " + Wording.names(rivals)
                + (rivals.size() == 1 ? " holds" : " hold")
                + " numbers too. Choose the \"Value columns\" to settle it.");
    }

    private static String unused(String wanted, List<Column> some, List<Column> more) {
        boolean taken = Stream.concat(some.stream(), more.stream())
                .anyMatch(column -> column.name().equals(wanted));
        return taken ? unused(wanted + " (new)", some, more) : wanted;
    }

    private static Column writtenTime(Column read, BuilderSettings settings) {
        Optional<Frequency> chosen = settings.chosenFrequency();
        // Nobody can read 45292, and the digits of a week cannot spell a month.
        boolean needsText = read.type().isNumber()
                && (chosen.isPresent() || TimeColumn.isDateNumbers(read))
                && !settings.timeSettings().timeFormat().strip().equalsIgnoreCase("index");
        ColumnType type =
                switch (settings.timeSource().timeType()) {
                    case AS_INPUT ->
                        needsText || settings.grid().frequency() == GridSettings.Unit.SPREADSHEET_WEEK
                                ? ColumnType.TEXT
                                : read.type();
                    case DATE -> ColumnType.DATE;
                    case DATE_TIME -> ColumnType.DATE_TIME;
                    case TEXT -> ColumnType.TEXT;
                };
        if (chosen.isPresent()) {
            checkFits(type, chosen.get());
            return Column.of(read.name(), type)
                    .withProperty(Role.FREQUENCY, chosen.get().code());
        }
        return new Column(read.name(), type, read.properties());
    }

    static void checkFits(ColumnType type, Frequency frequency) {
        boolean labelled = !frequency.hasDates() || frequency.is(Timetable.Kind.SPREADSHEET_WEEKS);
        boolean fits = labelled ? !type.isTemporal() : type != ColumnType.DATE || frequency.isWholeDays();
        if (!fits) {
            throw new DataException("The times (" + frequency.describe() + ") cannot be written as dates. Change the"
                    + " \"Type of the output's time\" or the \"Frequency\".");
        }
    }

    /** What each series of a key holds, as far as names tell. */
    List<Measure> measures() {
        return values.isEmpty()
                ? List.of(Measure.UNKNOWN)
                : values.stream().map(column -> Measure.named(column.name())).toList();
    }

    /** How many series each key has. */
    int seriesPerKey() {
        return Math.max(1, values.size());
    }
}
