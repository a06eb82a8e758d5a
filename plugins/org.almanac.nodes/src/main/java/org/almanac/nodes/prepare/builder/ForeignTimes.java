package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.text.ColumnNames.HOUR;
import static org.almanac.nodes.text.ColumnNames.TIME;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.prepare.builder.TimeSource.OutputType;
import org.almanac.nodes.prepare.builder.TimeSource.Place;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.ForeignTime;
import org.almanac.nodes.table.ForeignTime.Kind;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Frequency;
import org.jspecify.annotations.Nullable;

/**
 * Lets Series Builder take the time from columns of {@link ForeignTime}. Those that it needs get a type that it knows,
 * and the settings then name them.
 *
 * @param time the column of legacy dates or durations that is the time
 * @param hour the foreign column that is the time of day
 */
record ForeignTimes(TableSpec spec, BuilderSettings settings, Optional<Column> time, Optional<Column> hour) {
    private static final String WAYS_OUT =
            " Choose another \"Time column\", or set \"The time is in\" to the order of the rows.";

    static ForeignTimes in(TableSpec spec, BuilderSettings settings) {
        TimeSource source = settings.timeSource();
        ForeignTimes none = new ForeignTimes(spec, settings, Optional.empty(), Optional.empty());
        if (spec.columns().stream().noneMatch(ForeignTimes::isForeign)
                || source.timeIn() == Place.COLUMN_NAMES
                || source.timeIn() == Place.ROW_ORDER) {
            return none;
        }
        Optional<Column> hour = named(spec, source.timeOfDay());
        Optional<Column> time = named(spec, source.time());
        boolean hourIsOpen = source.timeOfDay().isEmpty() && source.time().isEmpty() && !wantsDays(settings);
        if (source.time().isEmpty()) {
            TimeOrigin origin = ordinaryOrigin(spec, settings);
            if (origin instanceof TimeOrigin.Wide) {
                return none;
            }
            Optional<Column> guessed = source.timeIn() == Place.AUTOMATIC
                    ? new ColumnGuess(spec).foreignTime(hour.stream().toList())
                    : Optional.empty();
            time = guessed.or(() -> origin.columns().stream().findFirst());
            if (hourIsOpen && guessed.map(Kind.LEGACY_DATE::marks).orElseGet(() -> lacksHour(origin))) {
                hour = hourBeside(time.orElseThrow(), spec);
            }
        }
        return time.filter(ForeignTimes::isForeign).isEmpty()
                        && hour.filter(ForeignTimes::isForeign).isEmpty()
                ? none
                : converted(spec, settings, time, hour);
    }

    private static ForeignTimes converted(
            TableSpec spec, BuilderSettings settings, Optional<Column> time, Optional<Column> hour) {
        Optional<Column> foreignTime = time.filter(ForeignTimes::isForeign);
        Optional<Column> foreignHour = hour.filter(ForeignTimes::isForeign);
        List<Column> columns = new ArrayList<>(spec.columns());
        foreignHour.ifPresent(column -> columns.set(spec.indexOf(column.name()), asHour(column)));
        foreignTime.ifPresent(column -> columns.set(spec.indexOf(column.name()), asTime(column)));
        TimeSource source = settings.timeSource();
        boolean dated = time.filter(column -> column.type() == ColumnType.DATE
                        || column.type() == ColumnType.DATE_TIME
                        || Kind.LEGACY_DATE.marks(column))
                .isPresent();
        TimeSource settled = new TimeSource(
                source.timeIn(),
                foreignTime.map(Column::name).orElse(source.time()),
                source.parts(),
                hour.map(Column::name).orElse(source.timeOfDay()),
                dated && source.timeType() == OutputType.AS_INPUT ? OutputType.DATE_TIME : source.timeType());
        return new ForeignTimes(new TableSpec(columns), settings.withTimeSource(settled), foreignTime, foreignHour);
    }

    private static boolean isForeign(Column column) {
        return Kind.of(column).isPresent();
    }

    private static Optional<Column> named(TableSpec spec, String name) {
        return name.isEmpty() ? Optional.empty() : ColumnGuess.find(spec, name);
    }

    private static boolean wantsDays(BuilderSettings settings) {
        return settings.timeSource().timeType() == OutputType.DATE
                || settings.chosenFrequency().filter(Frequency::isWholeDays).isPresent();
    }

    /** Where the time would be without the foreign columns. */
    private static TimeOrigin ordinaryOrigin(TableSpec spec, BuilderSettings settings) {
        ColumnGuess guess = new ColumnGuess(spec);
        List<Column> values = guess.chosen(settings.values(), ColumnKind.NUMBER_OR_TEXT, "a value");
        guess.chosen(settings.keyColumns().keys(), ColumnKind.ANY, "a key");
        TimeSource source = settings.timeSource();
        return TimeOrigin.find(
                spec, new TimeSource(source.timeIn(), "", source.parts(), "", source.timeType()), guess, values);
    }

    private static boolean lacksHour(TimeOrigin origin) {
        return origin instanceof TimeOrigin.Joined joined
                ? joined.parts().get(joined.parts().size() - 1).kind() == ColumnNames.DAY
                : origin instanceof TimeOrigin.Single single && TimeOrigin.mayLackHour(single.column());
    }

    /** A column named like the time of day; else one of the type Time that mentions it, or follows the date. */
    private static Optional<Column> hourBeside(Column date, TableSpec spec) {
        List<Predicate<Column>> tests = List.of(
                column -> HOUR.is(column.name()) && (isForeign(column) || ColumnKind.TIME.accepts(column.type())),
                column -> column.name().matches("(?i)\\s*(time|zeit)\\s*")
                        && (isForeign(column) || column.type() == ColumnType.TEXT),
                column -> Kind.TIME_OF_DAY.marks(column) && (TIME.isIn(column.name()) || HOUR.isIn(column.name())),
                column ->
                        Kind.TIME_OF_DAY.marks(column) && spec.indexOf(column.name()) == spec.indexOf(date.name()) + 1);
        return tests.stream()
                .flatMap(test -> spec.columns().stream().filter(test))
                .filter(column -> !column.equals(date) && !Kind.PERIOD.marks(column))
                .findFirst();
    }

    private static Column asTime(Column column) {
        Kind kind = Kind.of(column).orElseThrow();
        return switch (kind) {
            case LEGACY_DATE -> Column.of(column.name(), ColumnType.DATE_TIME);
            case DURATION ->
                Column.of(column.name(), ColumnType.LONG).withProperty(TimeColumn.FORMAT_PROPERTY, "index");
            case TIME_OF_DAY ->
                throw new DataException(kind.describe(column) + ", which does not say on which day a row falls. Add a"
                        + " date column, and this one becomes the time of day." + WAYS_OUT);
            case PERIOD ->
                throw new DataException(kind.describe(column) + ", whose months and years have no fixed length. Add"
                        + " it to a starting date with KNIME's Date Shifter." + WAYS_OUT);
        };
    }

    private static Column asHour(Column column) {
        if (Kind.PERIOD.marks(column)) {
            throw new DataException(
                    Kind.PERIOD.describe(column) + ", which counts whole days. Choose another \"Time of day column\".");
        }
        return Column.text(column.name());
    }

    /** The table with the columns of {@link #spec}. */
    Table read(Table table, Execution execution) {
        if (time.isEmpty() && hour.isEmpty()) {
            return table;
        }
        time.filter(Kind.DURATION::marks)
                .ifPresent(column -> execution.warn("The durations in \"" + column.name()
                        + "\" were taken as the time. The outputs count it in seconds."));
        int timeAt = time.map(column -> spec.indexOf(column.name())).orElse(-1);
        int hourAt = hour.map(column -> spec.indexOf(column.name())).orElse(-1);
        return new Reshaped(table, spec, 1, () -> row -> {
            @Nullable Object[] cells = row.cells().toArray();
            if (timeAt >= 0 && cells[timeAt] instanceof ForeignTime cell) {
                cells[timeAt] = cell.point(spec.column(timeAt));
            }
            if (hourAt >= 0 && cells[hourAt] instanceof ForeignTime cell) {
                cells[hourAt] = hour(cell.time(), hourAt);
            }
            return List.of(Row.of(cells));
        });
    }

    private String hour(Object cell, int column) {
        if (!(cell instanceof Duration elapsed)) {
            return (cell instanceof LocalDateTime both ? both.toLocalTime() : cell).toString();
        } else if (elapsed.isNegative() || elapsed.compareTo(Duration.ofDays(1)) > 0) {
            throw new DataException("The column \"" + spec.column(column).name() + "\" holds " + cell
                    + ", which is no time of day. Choose the \"Time column\", to use the dates alone.");
        }
        return elapsed.toDays() == 1
                ? "24:00"
                : LocalTime.MIDNIGHT.plus(elapsed).toString();
    }
}
