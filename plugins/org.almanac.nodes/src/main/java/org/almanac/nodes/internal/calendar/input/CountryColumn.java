package org.almanac.nodes.internal.calendar.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.calendar.CalendarLists;
import org.almanac.nodes.internal.calendar.Listing;
import org.almanac.nodes.internal.calendar.Scope;
import org.almanac.nodes.internal.calendar.holidays.Place;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;

/** Finds each series' country in a column of the input, which need not be a key. */
final class CountryColumn {
    private final String column;
    private final Map<String, Optional<Place>> places = new HashMap<>();
    private final Map<Scope, String> codes = new LinkedHashMap<>();
    private final TreeSet<String> unknown = new TreeSet<>();

    private record Seen(Map<Scope, String> codes, boolean anyKnown, List<String> unknown) {
        Seen merge(Seen other) {
            Map<Scope, String> both = new LinkedHashMap<>(codes);
            both.putAll(other.codes);
            return new Seen(
                    both,
                    anyKnown || other.anyKnown,
                    Stream.concat(unknown.stream(), other.unknown.stream())
                            .distinct()
                            .toList());
        }
    }

    private CountryColumn(String column) {
        this.column = column;
    }

    static List<CalendarLists.Country> read(
            Table rows, String column, List<String> keyNames, List<Row> keys, Execution execution) {
        CountryColumn found = new CountryColumn(column);
        if (keyNames.contains(column)) {
            for (Row key : keys) {
                Scope scope = Scope.holding(List.of(column), keyNames, key).orElseThrow();
                found.add(scope, scope.values().get(0));
            }
        } else {
            found.scan(new WatchedTable(rows, execution), keyNames);
        }
        // Countries by any other column are as many as the series, and each part needs only its own.
        Seen all = execution
                .pooling()
                .pool(
                        "Finding the countries",
                        Seen.class,
                        () -> new Seen(
                                keyNames.contains(column) ? found.codes : Map.of(),
                                !found.codes.values().stream().allMatch(String::isEmpty),
                                List.copyOf(found.unknown)),
                        Seen::merge);
        all.codes().forEach(found.codes::putIfAbsent);
        found.unknown.addAll(all.unknown());
        found.report(all.anyKnown(), execution);
        List<CalendarLists.Country> countries = new ArrayList<>();
        found.codes.forEach((scope, code) -> countries.add(new CalendarLists.Country(scope, code)));
        return countries;
    }

    private void scan(Table rows, List<String> keyNames) {
        List<String> names = rows.spec().names();
        List<String> inputKeys = keyNames.stream().filter(names::contains).toList();
        int position = names.indexOf(column);
        rows.forEach(row -> add(Scope.holding(inputKeys, names, row).orElseThrow(), Scope.spelled(row, position)));
    }

    private void add(Scope scope, String name) {
        if (name.isEmpty()) {
            return;
        }
        String code = places.computeIfAbsent(name, Place::find).map(Place::code).orElse("");
        if (code.isEmpty()) {
            unknown.add(name);
        }
        String earlier = codes.putIfAbsent(scope, code);
        if (earlier != null && !earlier.equals(code)) {
            throw new DataException("The column \"" + column + "\" gives more than one country for "
                    + (scope.values().isEmpty() ? "the series" : String.join(" / ", scope.values())) + ", among them \""
                    + name + "\". Correct it, or add the column to the key columns.");
        }
    }

    private void report(boolean anyKnown, Execution execution) {
        if (!anyKnown) {
            throw new DataException("The column \"" + column + "\" names no country. "
                    + (unknown.isEmpty() ? "Fill it in, or choose another." : Place.whyUnknown(unknown.first())));
        }
        if (!unknown.isEmpty()) {
            execution.warn("The series with " + Listing.of(List.copyOf(unknown)) + " in the column \"" + column
                    + "\" get no holidays. " + Place.whyUnknown(unknown.first()));
        }
    }
}
