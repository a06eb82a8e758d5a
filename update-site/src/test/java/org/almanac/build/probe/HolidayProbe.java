package org.almanac.build.probe;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.nodes.internal.calendar.holidays.NamedDay;
import org.almanac.nodes.internal.calendar.holidays.Place;

/** Gives a place's line of {@code days-off.txt}, which needs the embedded Jollyday and its resources. */
public final class HolidayProbe implements UnaryOperator<String> {
    @Override
    public String apply(String name) {
        Place place = Place.named(name);
        return IntStream.rangeClosed(2015, 2029)
                .mapToObj(place::days)
                .flatMap(List::stream)
                .filter(NamedDay::dayOff)
                .map(NamedDay::date)
                .filter(date -> date.getYear() >= 2016 && date.getYear() <= 2028)
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .distinct()
                .sorted()
                .map(LocalDate::toString)
                .collect(Collectors.joining(" ", place.code() + " ", ""));
    }
}
