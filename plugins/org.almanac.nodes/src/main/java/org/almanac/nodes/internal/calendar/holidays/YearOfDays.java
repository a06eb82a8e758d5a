package org.almanac.nodes.internal.calendar.holidays;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts together one year of a place from Jollyday's days and the added ones. */
final class YearOfDays {
    private final int year;
    private final List<NamedDay> days;

    YearOfDays(int year, List<NamedDay> fromLibrary) {
        this.year = year;
        this.days = new ArrayList<>(fromLibrary);
    }

    void add(List<AddedDay> lines) {
        Map<String, AddedDay> byName = new LinkedHashMap<>();
        lines.stream().filter(line -> line.holdsIn(year)).forEach(line -> byName.putIfAbsent(line.name(), line));
        byName.values().forEach(line -> days.removeIf(line::replaces));
        for (AddedDay line : byName.values()) {
            if (days.stream().noneMatch(day -> day.name().equals(line.name()))) {
                line.dates(year).forEach(date -> days.add(new NamedDay(line.name(), date, line.dayOff())));
            }
        }
        byName.values().forEach(line -> line.dates(year).forEach(date -> addObserved(line, date)));
    }

    private void addObserved(AddedDay line, LocalDate date) {
        List<String> kind = line.kind();
        boolean saturday = date.getDayOfWeek() == DayOfWeek.SATURDAY;
        boolean earlier = saturday && kind.contains("fri");
        if (earlier
                || (saturday && kind.contains("sat"))
                || (date.getDayOfWeek() == DayOfWeek.SUNDAY && kind.contains("sun"))
                || (kind.contains("clash") && holidaysOn(date) > 1)) {
            LocalDate free = date;
            while (holidaysOn(free) > 0 || free.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0) {
                free = free.plusDays(earlier ? -1 : 1);
            }
            days.add(new NamedDay(line.name(), date, true).observedOn(free));
        }
    }

    private long holidaysOn(LocalDate date) {
        return days.stream()
                .filter(day -> day.dayOff() && day.date().equals(date))
                .count();
    }

    /** Japan's rule. */
    void addDaysBetweenHolidays() {
        for (NamedDay day : List.copyOf(days)) {
            LocalDate next = day.date().plusDays(1);
            if (day.dayOff() && holidaysOn(next) == 0 && holidaysOn(next.plusDays(1)) > 0) {
                days.add(new NamedDay("Citizens' Holiday", next, true));
            }
        }
    }

    /** In order. The days of a longer feast are numbered, as each has an effect of its own. */
    List<NamedDay> finish() {
        Set<List<Object>> seen = new HashSet<>();
        List<NamedDay> named = new ArrayList<>();
        days.sort(Comparator.comparing(NamedDay::date).thenComparing(day -> !day.dayOff()));
        for (NamedDay day : days) {
            int number = 1;
            while (seen.contains(List.of(day.name(), day.date().minusDays(number)))) {
                number++;
            }
            if (seen.add(List.of(day.name(), day.date()))) {
                named.add(number == 1 ? day : new NamedDay(day.name() + ", day " + number, day.date(), day.dayOff()));
            }
        }
        return named;
    }
}
