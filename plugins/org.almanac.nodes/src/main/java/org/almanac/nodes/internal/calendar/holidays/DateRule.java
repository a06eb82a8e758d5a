package org.almanac.nodes.internal.calendar.holidays;

import de.focus_shift.jollyday.core.parser.functions.CalculateGregorianEasterSunday;
import de.focus_shift.jollyday.core.parser.functions.CalculateJulianEasterSunday;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The date column of {@code added-days.txt}, which explains it. */
final class DateRule {
    private DateRule() {}

    private static final class Feasts {
        static final List<List<String>> ROWS = Resources.lines("feasts.csv").stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    /** A Muslim feast can come twice in a year, and the table of feasts does not cover every year. */
    static List<LocalDate> in(int year, String rule) {
        if (rule.startsWith("hijri-")) {
            return hijri(year, Integer.parseInt(rule.substring(6, 8)), Integer.parseInt(rule.substring(9)));
        } else if (Character.isDigit(rule.charAt(0)) || rule.startsWith("L-")) {
            return List.of(gregorian(year, rule.split("-", -1)));
        }
        return switch (rule) {
            case "none" -> List.of();
            case "easter" -> List.of(new CalculateGregorianEasterSunday().apply(Year.of(year)));
            case "orthodox-easter" -> List.of(new CalculateJulianEasterSunday().apply(Year.of(year)));
            case "french-mothers-day" -> List.of(frenchMothersDay(year));
            case "israeli-independence-day" ->
                feast(year, "rosh-hashanah").stream()
                        .map(newYear -> awayFromSabbath(newYear.minusDays(143)))
                        .toList();
            default -> feast(year, rule);
        };
    }

    private static LocalDate gregorian(int year, String[] parts) {
        if (parts.length == 2) {
            return LocalDate.of(year, Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
        }
        DayOfWeek weekday = Arrays.stream(DayOfWeek.values())
                .filter(day -> day.name().startsWith(parts[1]))
                .findFirst()
                .orElseThrow();
        return LocalDate.of(year, Integer.parseInt(parts[2]), 1)
                .with(TemporalAdjusters.dayOfWeekInMonth(
                        parts[0].equals("L") ? -1 : Integer.parseInt(parts[0]), weekday));
    }

    /** By the Umm al-Qura calendar. */
    static List<LocalDate> hijri(int year, int month, int day) {
        int first = HijrahDate.from(LocalDate.of(year, 1, 1)).get(ChronoField.YEAR);
        return IntStream.rangeClosed(first, first + 2)
                .mapToObj(hijriYear -> LocalDate.from(HijrahDate.of(hijriYear, month, day)))
                .filter(date -> date.getYear() == year)
                .toList();
    }

    private static List<LocalDate> feast(int year, String name) {
        List<List<String>> rows = Feasts.ROWS;
        int row = 1 + year - Integer.parseInt(rows.get(1).get(0));
        return row < 1 || row >= rows.size()
                ? List.of()
                : List.of(gregorian(
                        year, rows.get(row).get(rows.get(0).indexOf(name)).split("-", -1)));
    }

    /** It gives way to Pentecost. */
    private static LocalDate frenchMothersDay(int year) {
        LocalDate usual = in(year, "L-SUN-05").get(0);
        return usual.equals(in(year, "easter").get(0).plusWeeks(7)) ? usual.plusWeeks(1) : usual;
    }

    private static LocalDate awayFromSabbath(LocalDate date) {
        return switch (date.getDayOfWeek()) {
            case FRIDAY, SATURDAY -> date.with(DayOfWeek.THURSDAY);
            case MONDAY -> date.getYear() >= 2004 ? date.plusDays(1) : date;
            default -> date;
        };
    }
}
