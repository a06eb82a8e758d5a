package org.almanac.nodes.internal.calendar.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.calendar.Event;
import org.almanac.nodes.internal.calendar.Scope;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads when the events of a table start and end. */
final class EventTimes {
    private final Reader starts;
    private final Optional<Reader> ends;

    private record Reader(TimeColumn times, int position) {
        @Nullable
        Moment moment(Row row) {
            return times.moment(Row.of(row.get(position)));
        }
    }

    EventTimes(Table table, EventColumns columns) {
        List<Column> filled = new ArrayList<>(List.of(columns.start()));
        columns.end().filter(end -> hasCells(table, end)).ifPresent(filled::add);
        starts = reader(table, columns.start(), filled);
        ends = filled.stream().skip(1).findFirst().map(end -> reader(table, end, filled));
    }

    private static boolean hasCells(Table table, Column column) {
        int position = table.spec().indexOf(column.name());
        boolean[] found = {false};
        table.forEach(row -> found[0] |= !Scope.spelled(row, position).isEmpty());
        return found[0];
    }

    /** Both columns settle together whether the day or the month comes first, as either may be too short to tell. */
    private static Reader reader(Table table, Column column, List<Column> both) {
        TableWriter cells = SpooledTable.writer(TableSpec.of(Column.of(column.name(), column.type())));
        List<Column> sources = new ArrayList<>(List.of(column));
        both.stream()
                .filter(other -> !other.equals(column) && other.type() == ColumnType.TEXT)
                .filter(other -> column.type() == ColumnType.TEXT)
                .forEach(sources::add);
        for (Column source : sources) {
            int position = table.spec().indexOf(source.name());
            table.forEach(row -> cells.add(Row.of(row.get(position))));
        }
        int position = table.spec().indexOf(column.name());
        try {
            TimeColumn times = TimeColumn.read(cells.finish(), 0, "");
            if (times.spelling() == Spelling.INDEX) {
                throw new DataException("The column \"" + column.name() + "\" holds numbers, not dates.");
            }
            if (times.spelling().isFiscal()) {
                throw new DataException("The column \"" + column.name() + "\" holds fiscal periods, not dates.");
            }
            return new Reader(times, position);
        } catch (DataException together) {
            throw new DataException(
                    "The dates of the events table cannot be read. " + cause(table, sources, together)
                            + " Dates written like 2024-12-31 always work.",
                    together);
        }
    }

    /** A column that fails on its own names the row as the user sees it. The node's time format does not apply. */
    private static String cause(Table table, List<Column> columns, DataException together) {
        String message = String.valueOf(together.getMessage());
        for (Column column : columns) {
            try {
                TimeColumn.read(table, table.spec().indexOf(column.name()), "");
            } catch (DataException alone) {
                String own = String.valueOf(alone.getMessage());
                message = message.startsWith("Row") && !own.startsWith("Row") ? message : own;
            }
        }
        return message.replaceAll("(?<=\\.) [^.]*Time format.*", "");
    }

    @Nullable
    Moment start(Row row) {
        return starts.moment(row);
    }

    /** A date as the end is included, and a time of day is not. Without an end, an event lasts to the end of its day. */
    Event.Stretch stretch(Moment start, Row row) {
        Optional<Moment> end = ends.map(reader -> reader.moment(row));
        if (end.isPresent() && (end.get().millisOfDay() > 0 || endsAtMidnight(start, end.get()))) {
            return new Event.Stretch(start.clock(), end.get().clock());
        }
        LocalDate last = end.orElse(start).date();
        LocalDate after =
                switch ((end.isPresent() ? ends.orElseThrow() : starts).times().spelling()) {
                    case YEAR -> last.plusYears(1);
                    case QUARTER -> last.plusMonths(3);
                    case MONTH -> last.plusMonths(1);
                    case WEEK -> last.plusWeeks(1);
                    default -> last.plusDays(1);
                };
        return new Event.Stretch(start.clock(), Moment.of(after).clock());
    }

    private static boolean endsAtMidnight(Moment start, Moment end) {
        return start.millisOfDay() > 0 && end.clock() > start.clock();
    }
}
