package org.almanac.nodes.internal.calendar.holidays;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One line of {@code added-days.txt}, which explains its parts. */
record AddedDay(List<String> places, String name, String rule, Range offsets, Range years, List<String> kind) {
    private static final List<AddedDay> ALL =
            Resources.lines("added-days.txt").stream().map(AddedDay::parse).toList();

    record Range(int from, int to) {
        static Range parse(String text) {
            int dots = text.indexOf("..");
            String from = dots < 0 ? text : text.substring(0, dots);
            String to = dots < 0 ? text : text.substring(dots + 2);
            return new Range(
                    from.isEmpty() ? Integer.MIN_VALUE : Integer.parseInt(from),
                    to.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(to));
        }
    }

    private static AddedDay parse(String line) {
        List<List<String>> parts = Arrays.stream(line.split("\\|", -1))
                .map(part -> List.of(part.strip().split(" ", -1)))
                .toList();
        List<String> date = parts.get(2);
        return new AddedDay(
                parts.get(0),
                String.join(" ", parts.get(1)),
                date.get(0),
                Range.parse(date.size() > 1 ? date.get(1) : "0"),
                Range.parse(parts.get(3).get(0)),
                parts.get(4));
    }

    /** The lines for a place, in their order. Those for every country leave out the stock exchanges. */
    static List<AddedDay> of(String code) {
        String country = code.split("-", -1)[0];
        return ALL.stream()
                .filter(line -> line.places.contains(country)
                        || line.places.contains(code)
                        || line.places.contains(code + ".")
                        || (country.length() == 2 && line.places.contains("*")))
                .toList();
    }

    boolean holdsIn(int year) {
        return years.from() <= year && year <= years.to();
    }

    boolean dayOff() {
        return kind.contains("off");
    }

    boolean replaces(NamedDay day) {
        return dayOff()
                && (name.equals("*") || day.name().equals(name) || day.name().equals(name + " (observed)"));
    }

    List<LocalDate> dates(int year) {
        return DateRule.in(year, rule).stream()
                .flatMap(date ->
                        IntStream.rangeClosed(offsets.from(), offsets.to()).mapToObj(date::plusDays))
                .toList();
    }
}
