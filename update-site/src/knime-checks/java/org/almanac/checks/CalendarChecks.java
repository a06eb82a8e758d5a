package org.almanac.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.nodes.internal.calendar.holidays.NamedDay;
import org.almanac.nodes.internal.calendar.holidays.Place;

/** Holidays inside KNIME, whose class loaders and XML parsers differ from plain Java's. */
final class CalendarChecks {
    private CalendarChecks() {}

    static void all(Checks checks) {
        checks.check("Holidays agree with an outside list", () -> agreesWithAnOutsideList(checks.project()));
    }

    static void agreesWithAnOutsideList(Path project) throws IOException {
        List<String> lines = Files.readAllLines(
                        project.resolve("plugins/org.almanac.nodes/src/test/resources/reference/days-off.txt"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        Checks.require(lines.size() >= 10, "The list has only " + lines.size() + " places");
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            Checks.requireEqual(words.subList(1, words.size()), weekdaysOff(words.get(0)), words.get(0));
        }
        Checks.requireEqual("DE-BY", Place.named("Bayern").code(), "A place by its name");
        Checks.requireEqual(LocalDate.of(2024, 3, 11), Place.ramadan(2024).get(0), "Ramadan");
    }

    private static List<String> weekdaysOff(String code) {
        return IntStream.rangeClosed(2015, 2029)
                .mapToObj(Place.named(code)::days)
                .flatMap(List::stream)
                .filter(NamedDay::dayOff)
                .map(NamedDay::date)
                .filter(date -> date.getYear() >= 2016 && date.getYear() <= 2028)
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .distinct()
                .sorted()
                .map(LocalDate::toString)
                .toList();
    }
}
