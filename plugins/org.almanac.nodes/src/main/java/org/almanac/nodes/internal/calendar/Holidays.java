package org.almanac.nodes.internal.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.almanac.core.internal.RecentCache;
import org.almanac.core.internal.store.Shared;
import org.almanac.nodes.internal.calendar.holidays.NamedDay;
import org.almanac.nodes.internal.calendar.holidays.Place;
import org.almanac.nodes.time.Moment;

/**
 * The holidays of one place, as dates. A model stores these and not the rules, which may change with a release.
 *
 * @param place its code; empty for no place
 * @param fridayOff whether the weekend is Friday and Saturday
 * @param seasons what lasts for weeks: Ramadan
 */
public record Holidays(
        String place, int firstYear, int lastYear, boolean fridayOff, List<Holiday> days, List<Event> seasons)
        implements Shared {
    static final Holidays NONE = new Holidays("", 0, 0, false, List.of(), List.of());

    /** Years are rounded to decades, so that the series of a table share one list. */
    private static final int DECADE = 10;

    private static final int YEARS_AHEAD = 20;
    private static final RecentCache<Span, Holidays> RESOLVED = new RecentCache<>(500, holidays -> 1);

    private record Span(String place, int firstYear, int lastYear) {}

    public Holidays {
        days = List.copyOf(days);
        seasons = List.copyOf(seasons);
    }

    /** For data of these years, and forecasts of at least twenty more. */
    static Holidays around(String place, int firstYear, int lastYear) {
        return of(new Span(
                place,
                Math.floorDiv(firstYear - 1, DECADE) * DECADE,
                Math.floorDiv(lastYear + YEARS_AHEAD + DECADE, DECADE) * DECADE));
    }

    private static Holidays of(Span span) {
        return RESOLVED.get(span, () -> resolve(span));
    }

    private static Holidays resolve(Span span) {
        Place place = Place.named(span.place());
        Map<String, TreeSet<Integer>> days = new LinkedHashMap<>();
        Map<String, Boolean> daysOff = new LinkedHashMap<>();
        List<Event.Stretch> ramadan = new ArrayList<>();
        boolean keepsRamadan = place.keepsRamadan();
        int last = Math.min(span.lastYear(), Place.LAST_YEAR);
        for (int year = Math.max(span.firstYear(), Place.FIRST_YEAR); year <= last; year++) {
            for (NamedDay day : place.days(year)) {
                days.computeIfAbsent(day.name(), name -> new TreeSet<>())
                        .add((int) day.date().toEpochDay());
                daysOff.merge(day.name(), day.dayOff(), Boolean::logicalOr);
            }
            for (LocalDate date : keepsRamadan ? Place.ramadan(year) : List.<LocalDate>of()) {
                long start = Moment.of(date).clock();
                ramadan.add(new Event.Stretch(start, start + Moment.DAY));
            }
        }
        return new Holidays(
                span.place(),
                span.firstYear(),
                span.lastYear(),
                place.hasFridayOff(),
                days.entrySet().stream()
                        .map(entry -> new Holiday(
                                entry.getKey(),
                                Objects.requireNonNull(daysOff.get(entry.getKey())),
                                List.copyOf(entry.getValue())))
                        .toList(),
                ramadan.isEmpty() ? List.of() : List.of(Event.of("Ramadan", ramadan)));
    }

    /** The same holidays, continued by today's rules where a forecast outruns the stored dates. */
    Holidays reaching(int year) {
        if (place.isEmpty() || year < lastYear) {
            return this;
        }
        Holidays later = of(new Span(place, lastYear + 1, Math.floorDiv(year + DECADE, DECADE) * DECADE));
        List<Holiday> longer = new ArrayList<>();
        for (Holiday holiday : days) {
            List<Integer> dates = new ArrayList<>(holiday.days());
            later.days.stream()
                    .filter(other -> other.name().equals(holiday.name()))
                    .forEach(other -> dates.addAll(other.days()));
            longer.add(new Holiday(holiday.name(), holiday.dayOff(), dates));
        }
        return new Holidays(
                place,
                firstYear,
                later.lastYear,
                fridayOff,
                longer,
                seasons.isEmpty() ? seasons : Event.joined(List.of(seasons, later.seasons)));
    }
}
