package org.almanac.nodes.internal.totals.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.almanac.nodes.internal.calendar.CalendarLists;
import org.almanac.nodes.internal.calendar.CalendarProperties;
import org.almanac.nodes.internal.calendar.Event;
import org.almanac.nodes.internal.calendar.Scope;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;

/** Gives each total the country of most of its volume, and the events that concern enough of it. */
final class TotalCalendars {
    private static final double LEAST_SHARE = 0.1;

    private final Column time;
    private final CalendarLists given;
    private final List<CalendarLists.Country> countries = new ArrayList<>();
    private final List<CalendarLists.Planned> events = new ArrayList<>();

    TotalCalendars(Column time) {
        this.time = time;
        given = CalendarProperties.lists(time);
        given.events().stream()
                .filter(planned -> planned.scope().equals(Scope.ALL))
                .forEach(events::add);
    }

    void add(Row key, List<String> names, int[] own, Members members) {
        if (given.equals(CalendarLists.EMPTY)) {
            return;
        }
        Scope scope = Scope.holding(names, names, key).orElseThrow();
        Map<String, Double> byCountry = new TreeMap<>();
        Map<String, Map<Event.Stretch, Double>> byEvent = new TreeMap<>();
        for (int member : own) {
            double volume = members.volume(member);
            byCountry.merge(members.country(member), volume, Double::sum);
            for (Event event : members.events(member)) {
                Map<Event.Stretch, Double> times = byEvent.computeIfAbsent(event.name(), unseen -> new HashMap<>());
                event.stretches().forEach(stretch -> times.merge(stretch, volume, Double::sum));
            }
        }
        byCountry.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(most -> countries.add(new CalendarLists.Country(scope, most.getKey())));
        double least =
                LEAST_SHARE * Arrays.stream(own).mapToDouble(members::volume).sum();
        byEvent.values().forEach(times -> times.values().removeIf(volume -> volume < least));
        events.add(new CalendarLists.Planned(
                scope,
                byEvent.entrySet().stream()
                        .filter(event -> !event.getValue().isEmpty())
                        .map(event -> Event.of(
                                event.getKey(), List.copyOf(event.getValue().keySet())))
                        .toList()));
    }

    Column time() {
        return CalendarProperties.withLists(time, new CalendarLists(countries, events));
    }
}
