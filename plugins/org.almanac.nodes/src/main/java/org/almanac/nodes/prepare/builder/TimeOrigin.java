package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.text.ColumnNames.DAY;
import static org.almanac.nodes.text.ColumnNames.HOUR;
import static org.almanac.nodes.text.ColumnNames.MONTH;
import static org.almanac.nodes.text.ColumnNames.PERIOD;
import static org.almanac.nodes.text.ColumnNames.QUARTER;
import static org.almanac.nodes.text.ColumnNames.WEEK;
import static org.almanac.nodes.text.ColumnNames.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.prepare.builder.TimeSource.Place;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.TimeColumn;

/** Where the time of each value comes from. */
sealed interface TimeOrigin {
    /** One column holds it. */
    record Single(Column column) implements TimeOrigin {}

    /** Several cells of a row spell it together. */
    record Joined(List<Part> parts) implements TimeOrigin {}

    /** Each of these columns is a period; a year column completes names such as "Jan". */
    record Wide(List<Column> periods, Optional<Column> year) implements TimeOrigin {}

    record RowOrder() implements TimeOrigin {}

    /** @param kind {@code DATE} for a whole date, and {@code HOUR} for any time of day */
    record Part(ColumnNames kind, Column column) {}

    /** The columns whose cells tell the time of a row. */
    default List<Column> columns() {
        if (this instanceof Single single) {
            return List.of(single.column());
        } else if (this instanceof Joined joined) {
            return joined.parts().stream().map(Part::column).toList();
        }
        return this instanceof Wide wide ? wide.year().stream().toList() : List.of();
    }

    /** Takes the columns that hold the time out of the guess. */
    static TimeOrigin find(TableSpec spec, TimeSource settings, ColumnGuess guess, List<Column> chosenValues) {
        Optional<Column> chosenHour = guess.chosen(settings.timeOfDay(), ColumnKind.TIME, "the time of day");
        Optional<Column> chosen = guess.chosen(settings.time(), ColumnKind.TIME, "the time");
        if (settings.timeIn() != Place.AUTOMATIC) {
            return switch (settings.timeIn()) {
                case PARTS -> joined(settings.parts(), guess, chosenHour);
                case COLUMN_NAMES -> wide(guess, chosenValues, spec);
                default -> new RowOrder();
            };
        }
        Optional<Column> evident = chosen.or(guess::evidentTime);
        if (evident.isPresent()) {
            Column date = evident.get();
            boolean mayLackHour = chosen.isEmpty() && mayLackHour(date);
            return chosenHour
                    .or(() -> mayLackHour ? hour(guess, spec) : Optional.empty())
                    .<TimeOrigin>map(
                            hour -> new Joined(List.of(new Part(ColumnNames.DATE, date), new Part(HOUR, hour))))
                    .orElse(new Single(date));
        }
        if (count(spec, TimeColumn::isPeriodName) > 1 || count(spec, ColumnNames::isPartOfYear) > 3) {
            return wide(guess, chosenValues, spec);
        }
        if (count(spec, YEAR::is) > 0
                && count(spec, name -> Stream.of(QUARTER, MONTH, WEEK, PERIOD).anyMatch(part -> part.is(name))) > 0) {
            return joined(settings.parts(), guess, chosenHour);
        }
        return guess.time(!chosenValues.isEmpty()).<TimeOrigin>map(Single::new).orElse(new RowOrder());
    }

    static boolean mayLackHour(Column date) {
        return !Role.TIME.marks(date)
                && (date.type() == ColumnType.DATE
                        || (date.type() == ColumnType.TEXT && ColumnNames.DATE.isIn(date.name())));
    }

    private static long count(TableSpec spec, Predicate<String> test) {
        return spec.names().stream().filter(test).count();
    }

    private static Optional<Column> named(ColumnGuess guess, ColumnNames names) {
        return guess.first(ColumnKind.TIME, List.of(column -> names.is(column.name())));
    }

    /** "hr" may be a heart rate, but hardly beside something that is counted. */
    private static Optional<Column> hour(ColumnGuess guess, TableSpec spec) {
        return hour(guess)
                .or(() -> guess.first(
                        ColumnKind.TIME,
                        List.of(column -> column.name().matches("(?i)hr|hour[ _]?(of[ _]?day|ending)")
                                && count(spec, ValueNames::isFlow) > 0)));
    }

    private static Optional<Column> hour(ColumnGuess guess) {
        return named(guess, HOUR)
                .or(() -> guess.first(
                        ColumnKind.TEXT, List.of(column -> column.name().matches("(?i)\\s*(time|zeit)\\s*"))));
    }

    private static TimeOrigin joined(TimeSource.Parts chosen, ColumnGuess guess, Optional<Column> chosenHour) {
        Optional<Column> year = guess.chosen(chosen.year(), ColumnKind.TIME, "the year");
        Optional<Column> quarter = guess.chosen(chosen.quarter(), ColumnKind.TIME, "the quarter");
        Optional<Column> month = guess.chosen(chosen.month(), ColumnKind.TIME, "the month");
        Optional<Column> week = guess.chosen(chosen.week(), ColumnKind.TIME, "the week");
        Optional<Column> day = guess.chosen(chosen.day(), ColumnKind.TIME, "the day");
        long chosenCount =
                Stream.of(quarter, month, week).flatMap(Optional::stream).count();
        Optional<Column> hour = chosenHour;
        if (chosenCount == 0) {
            month = named(guess, MONTH);
            day = month.isPresent() ? day.or(() -> named(guess, DAY)) : day;
            week = day.isPresent() ? week : named(guess, WEEK);
            month = week.isPresent() ? Optional.empty() : month;
            quarter = month.isPresent() || week.isPresent() ? quarter : named(guess, QUARTER);
            hour = day.isPresent() ? hour.or(() -> hour(guess)) : hour;
        }
        if (chosenCount > 1 || (day.isPresent() && month.isEmpty()) || (hour.isPresent() && day.isEmpty())) {
            throw new SettingException("Choose only one of the quarter, month and week columns. A day column needs a"
                    + " month column, and a time of day needs a day.");
        }
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                YEAR,
                year.or(() -> named(guess, YEAR))
                        .orElseThrow(() ->
                                new DataException("No column is named like a year. Choose the \"Year column\"."))));
        quarter.ifPresent(column -> parts.add(new Part(QUARTER, column)));
        month.ifPresent(column -> parts.add(new Part(MONTH, column)));
        week.ifPresent(column -> parts.add(new Part(WEEK, column)));
        if (parts.size() == 1) {
            named(guess, PERIOD).ifPresent(column -> parts.add(new Part(PERIOD, column)));
        }
        day.ifPresent(column -> parts.add(new Part(DAY, column)));
        hour.ifPresent(column -> parts.add(new Part(HOUR, column)));
        return new Joined(parts);
    }

    private static TimeOrigin wide(ColumnGuess guess, List<Column> chosen, TableSpec spec) {
        boolean byYear = count(spec, TimeColumn::isPeriodName) == 0 && count(spec, ColumnNames::isPartOfYear) > 0;
        Optional<Column> year = byYear
                ? guess.first(ColumnKind.TIME, List.of(column -> YEAR.is(column.name()), guess::isRowNames))
                : Optional.empty();
        if (byYear && year.isEmpty()) {
            throw new DataException(
                    "The columns are named like months or quarters, but no column is named \"year\". Add"
                            + " one, add the year to their names, or choose the \"Time column\".");
        }
        List<Column> found = guess.all(column -> ColumnKind.NUMBER_OR_TEXT.accepts(column.type())
                && (year.isPresent()
                        ? ColumnNames.isPartOfYear(column.name())
                        : TimeColumn.isPeriodName(column.name())));
        if (chosen.isEmpty() && found.isEmpty()) {
            throw new DataException("No column is named like a period, such as 2024-01. Choose the period columns as"
                    + " the \"Value columns\".");
        }
        return new Wide(chosen.isEmpty() ? found : chosen, year);
    }
}
