package org.almanac.nodes.internal.calendar.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.calendar.CalendarLists;
import org.almanac.nodes.internal.calendar.Event;
import org.almanac.nodes.internal.calendar.Listing;
import org.almanac.nodes.internal.calendar.Scope;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.time.Moment;

/** Reads the rows of the events table, once. */
final class EventsTable {
    /** Each name is one regressor. */
    private static final int MOST_NAMES = 200;

    private static final int MOST_ROWS = 1_000_000;

    private final Table table;
    private final EventColumns columns;
    private final Map<Scope, Listed> byScope = new LinkedHashMap<>();
    private final Map<String, String> spellings = new LinkedHashMap<>();
    private int rowNumber;

    private record Matched(List<Scope> scopes) {
        Matched merge(Matched other) {
            return new Matched(Stream.concat(scopes.stream(), other.scopes.stream())
                    .distinct()
                    .toList());
        }
    }

    private record Listed(List<Integer> rows, Map<String, List<Event.Stretch>> byName) {}

    EventsTable(Table table, EventColumns columns) {
        this.table = table;
        this.columns = columns;
    }

    List<CalendarLists.Planned> read(List<String> keyNames, List<Row> keys, Execution execution) {
        if (table.rowCount() > MOST_ROWS) {
            throw new DataException("The events table has " + table.rowCount() + " rows; the limit is " + MOST_ROWS
                    + ". Give ranges in place of single days, or make the events a regressor column.");
        }
        if (table.rowCount() == 0) {
            return List.of();
        }
        Table watched = new WatchedTable(table, execution);
        EventTimes times = new EventTimes(watched, columns);
        watched.forEach(row -> add(row, times));
        dropUnmatched(keyNames, keys, execution);
        if (!columns.unused().isEmpty()) {
            execution.warn("These columns of the events table are not used: " + Listing.of(columns.unused())
                    + ". To limit events to some series, name the column like a key column"
                    + (keyNames.isEmpty() ? "; the series have none." : ": " + String.join(", ", keyNames) + "."));
        }
        List<CalendarLists.Planned> planned = new ArrayList<>();
        byScope.forEach((scope, listed) -> planned.add(new CalendarLists.Planned(
                scope,
                listed.byName().entrySet().stream()
                        .map(entry -> Event.of(entry.getKey(), entry.getValue()))
                        .toList())));
        return planned;
    }

    private void add(Row row, EventTimes times) {
        rowNumber++;
        if (row.cells().stream()
                .allMatch(cell -> cell == null || cell.toString().isBlank())) {
            return;
        }
        String name = columns.name().map(column -> cell(row, column)).orElse("Event");
        if (name.isEmpty()) {
            throw refusal("has no name. Events of the same name share one effect, so give each a name.");
        }
        Moment start = times.start(row);
        if (start == null) {
            throw refusal("has no date in \"" + columns.start().name() + "\". Fill it in, or remove the row.");
        }
        Event.Stretch stretch = times.stretch(start, row);
        if (stretch.to() <= stretch.from()) {
            throw refusal("ends before it starts, on " + start.date() + ". Correct its dates.");
        }
        Listed listed =
                byScope.computeIfAbsent(scope(row), scope -> new Listed(new ArrayList<>(), new LinkedHashMap<>()));
        listed.rows().add(rowNumber);
        listed.byName()
                .computeIfAbsent(
                        spellings.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> name), key -> new ArrayList<>())
                .add(stretch);
        if (spellings.size() > MOST_NAMES) {
            throw new DataException("The events table has more than " + MOST_NAMES + " different names, such as \""
                    + name + "\". An effect is learned for each name, so give events of one kind the same name.");
        }
    }

    private DataException refusal(String problem) {
        return new DataException("Row " + rowNumber + " of the events table " + problem);
    }

    /** An empty key cell stands for every value. */
    private Scope scope(Row row) {
        List<String> names = new ArrayList<>();
        List<String> values = new ArrayList<>();
        columns.keys().forEach((key, column) -> {
            if (!cell(row, column).isEmpty()) {
                names.add(key);
                values.add(cell(row, column));
            }
        });
        return new Scope(names, values);
    }

    private String cell(Row row, Column column) {
        return Scope.spelled(row, table.spec().columns().indexOf(column));
    }

    private void dropUnmatched(List<String> keyNames, List<Row> keys, Execution execution) {
        Set<Scope> own = new HashSet<>();
        byScope.keySet().stream()
                .map(Scope::columns)
                .distinct()
                .forEach(names ->
                        keys.forEach(key -> Scope.holding(names, keyNames, key).ifPresent(own::add)));
        own.retainAll(byScope.keySet());
        Set<Scope> matched = Set.copyOf(execution
                .pooling()
                .pool("Matching the events", Matched.class, () -> new Matched(List.copyOf(own)), Matched::merge)
                .scopes());
        List<String> unmatched = byScope.entrySet().stream()
                .filter(entry -> !matched.contains(entry.getKey()))
                .flatMap(entry -> describe(entry.getKey(), entry.getValue()))
                .toList();
        byScope.keySet().retainAll(matched);
        if (!unmatched.isEmpty()) {
            execution.warn("These rows of the events table match no series, and are not used: " + Listing.of(unmatched)
                    + ". Spell their keys as the series do.");
        }
    }

    private static Stream<String> describe(Scope scope, Listed listed) {
        return listed.rows().stream().map(row -> "row " + row + " (" + String.join(" / ", scope.values()) + ")");
    }
}
