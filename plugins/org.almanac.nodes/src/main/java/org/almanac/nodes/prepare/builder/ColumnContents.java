package org.almanac.nodes.prepare.builder;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.ColumnNames;
import org.almanac.nodes.text.Footnotes;
import org.almanac.nodes.text.StrayTimes;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Moment;

/** What the cells of a column look like, whatever its type says. */
record ColumnContents(RowSample sample, String timeFormat) {
    private static final int HOURS = 24;
    private static final int MONTHS = 12;

    boolean isPartOfYear(Column period, Column year) {
        boolean parts = sample.examples(period).stream()
                .map(YearParts::text)
                .allMatch(cell -> cell.matches("\\p{L}{0,6} ?0?[0-5]?\\d") || ColumnNames.month(cell) > 0);
        return parts
                && ColumnNames.PERIOD.is(period.name())
                && (!period.type().isNumber() || sample.shareTiedTo(period, List.of(year)) < 1);
    }

    /** A number that was taken for want of anything better gives way to real dates. */
    boolean mayBeTime(Column column) {
        if (column.type() == ColumnType.TEXT) {
            return !times(column).areAllUnreadable();
        }
        return column.type().isTemporal()
                || ColumnGuess.mentionsCalendar(column)
                || ColumnNames.INDEX.is(column.name());
    }

    boolean holdsDates(Column column) {
        return sample.examples(column).size() > 2 && times(column).areMostlyDates();
    }

    private StrayTimes times(Column column) {
        StrayTimes times = new StrayTimes(timeFormat);
        sample.examples(column).forEach(cell -> times.add(cell.toString()));
        return times;
    }

    boolean isWholeDays(Column column) {
        long[] instants = instants(column);
        return !column.type().isNumber()
                && instants.length > 1
                && Arrays.stream(instants).allMatch(instant -> instant % Moment.DAY == 0)
                && IntStream.range(1, instants.length).anyMatch(i -> instants[i] - instants[i - 1] == Moment.DAY);
    }

    /** Clock times, or all the hours of a day under a name that may mean hours, for most times of each date. */
    boolean holdsTimeOfDay(Column column, Column date) {
        int different = sample.examples(column).size();
        LongSummaryStatistics range = sample.numbers(column).summaryStatistics();
        boolean hours = column.type().isWholeNumber()
                ? different == HOURS
                        && range.getMin() >= 0
                        && range.getMax() <= HOURS
                        && (column.name().matches("(?i)h.{0,2}|std") || ColumnGuess.mentionsCalendar(column))
                : different > 1
                        && sample.examples(column).stream()
                                .allMatch(cell -> cell.toString().matches("[012]?\\d:[0-5]\\d(:[0-5]\\d)?"));
        return hours && 2L * sample.distinct(List.of(date, column)) > (long) different * sample.distinct(List.of(date));
    }

    boolean holdsMarkedNumbers(Column column) {
        List<String> cells = sample.examples(column).stream()
                .map(Object::toString)
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        long numbers = cells.stream()
                .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                .filter(cell ->
                        Footnotes.isPlain(cell) || Footnotes.number(cell).isPresent())
                .count();
        return numbers > 2
                && numbers >= 0.8 * cells.size()
                && !ColumnNames.KEY.isIn(column.name())
                && cells.stream().noneMatch(cell -> cell.matches("0\\d+"));
    }

    boolean holdsNoValues(Column column) {
        if (sample.filled(column) == 0 && sample.shortfall() == 1) {
            return true;
        }
        if (!column.type().isNumber() || ValueNames.isCandidate(column.name())) {
            return false;
        }
        long[] numbers = sample.numbers(column).toArray();
        boolean countsRows = numbers.length > 0
                && IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == numbers[0] + row)
                && numbers[0] <= 1;
        return countsRows
                || holdsDecimalYears(column)
                || (sample.examples(column).size() == 1 && sample.shortfall() == 1);
    }

    private boolean holdsDecimalYears(Column column) {
        double[] years = sample.examples(column).stream()
                .mapToDouble(cell -> ((Number) cell).doubleValue())
                .toArray();
        return years.length >= MONTHS
                && years[0] > 1600
                && years[0] < 2100
                && IntStream.range(1, years.length)
                        .allMatch(i -> years[i] > years[i - 1] && years[i] < years[i - 1] + 0.3);
    }

    boolean isRegular(Column column) {
        long[] instants = instants(column);
        long[] steps = IntStream.range(1, instants.length)
                .mapToLong(i -> instants[i] - instants[i - 1])
                .sorted()
                .toArray();
        long usual = steps.length == 0 ? 0 : steps[steps.length / 2];
        return Arrays.stream(steps)
                        .filter(step -> 7 * Math.abs(step - usual) <= usual)
                        .count()
                >= 0.6 * steps.length;
    }

    /** Some of the column's times, in order; none if it cannot be read, which the node will then explain. */
    private long[] instants(Column column) {
        List<String> cells =
                sample.examples(column).stream().map(YearParts::text).toList();
        try {
            TimeColumn reader = TimeColumn.ofCells(cells, column.type().isTemporal() ? "" : timeFormat);
            return cells.stream()
                    .map(cell -> reader.moment(Row.of(cell)))
                    .filter(Objects::nonNull)
                    .mapToLong(Moment::instant)
                    .sorted()
                    .distinct()
                    .toArray();
        } catch (DataException unreadable) {
            return new long[0];
        }
    }

    /** Names of months, or 1 to 12 under a name that may mean them. Twelve shops are numbered the same way. */
    boolean holdsMonths(Column column) {
        boolean named = ColumnGuess.mentionsCalendar(column) || column.name().matches("(?i)m|mo|mon|mth");
        return sample.examples(column).size() == MONTHS
                && sample.examples(column).stream()
                        .map(Object::toString)
                        .allMatch(cell -> ColumnNames.month(cell) > 0 || (named && cell.matches("0?[1-9]|1[0-2]")));
    }
}
