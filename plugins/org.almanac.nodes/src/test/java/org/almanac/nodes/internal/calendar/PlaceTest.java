package org.almanac.nodes.internal.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.calendar.holidays.NamedDay;
import org.almanac.nodes.internal.calendar.holidays.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlaceTest {
    private static List<String> reference(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/reference", file)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    static List<String> daysOff() throws IOException {
        return reference("days-off.txt");
    }

    static List<String> feasts() throws IOException {
        return reference("feasts.txt");
    }

    private static Stream<NamedDay> days(String code) {
        Place place = Place.named(code);
        return IntStream.rangeClosed(2015, 2029)
                .mapToObj(place::days)
                .flatMap(List::stream)
                .filter(day -> day.date().getYear() >= 2016 && day.date().getYear() <= 2028);
    }

    @ParameterizedTest
    @MethodSource("daysOff")
    void theWeekdaysOffAreThoseOfAnOutsideList(String line) {
        List<String> words = List.of(line.split(" "));
        List<String> theirs = words.subList(1, words.size());
        List<String> ours = days(words.get(0))
                .filter(day -> day.dayOff() && day.date().getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .map(day -> day.date().toString())
                .toList();
        assertEquals(
                List.of(List.of(), List.of()),
                List.of(
                        theirs.stream().filter(day -> !ours.contains(day)).toList(),
                        ours.stream().filter(day -> !theirs.contains(day)).toList()),
                words.get(0) + " lacks and adds");
    }

    @ParameterizedTest
    @MethodSource("feasts")
    void movingFeastsAndShoppingDaysAreThoseOfAnOutsideList(String line) {
        String[] parts = line.split("\\|");
        assertEquals(
                List.of(parts[2].split(" ")),
                days(parts[0])
                        .filter(day -> day.name().equals(parts[1]))
                        .map(day -> day.date().toString())
                        .toList(),
                parts[0] + " " + parts[1]);
    }

    @Test
    void namesArePlainEnglishInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(
                    "New Year's Day; New Year's Day (observed); Martin Luther King, Jr. Day; Super Bowl Sunday; Valentine's Day; Presidents Day; Easter Sunday; Mother's Day; Memorial Day; Juneteenth; Independence Day; Labor Day; Columbus Day; Halloween; Veterans Day (observed); Veterans Day; Thanksgiving Day; Black Friday; Cyber Monday; Christmas Eve; Christmas Day; New Year's Eve",
                    String.join(
                            "; ",
                            Place.named("US").days(2023).stream()
                                    .map(NamedDay::name)
                                    .toList()));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theDaysOfALongFeastAreNumbered() {
        assertTrue(Place.named("CN")
                .days(2025)
                .contains(new NamedDay("Chinese New Year, day 3", LocalDate.of(2025, 1, 31), true)));
    }

    @Test
    void theFrenchMothersDayGivesWayToPentecost() {
        assertEquals(
                List.of("2022-05-29", "2023-06-04"),
                days("FR")
                        .filter(day -> day.name().equals("Mother's Day"))
                        .map(day -> day.date().toString())
                        .toList()
                        .subList(6, 8));
    }

    @Test
    void ramadanRunsUpToItsFeastWhereThatIsAHoliday() {
        List<LocalDate> days = Place.ramadan(2024);
        assertEquals(
                List.of(LocalDate.of(2024, 3, 11), LocalDate.of(2024, 4, 9)),
                List.of(days.get(0), days.get(days.size() - 1)));
        assertEquals(
                List.of("AE", "EG", "ID", "MA", "PK", "SA", "SG", "TR"),
                Stream.of("AE", "CN", "DE", "EG", "ID", "MA", "PK", "SA", "SG", "TR")
                        .filter(code -> Place.named(code).keepsRamadan())
                        .toList());
    }

    @Test
    void everyCountryGivesItsDaysInTheFirstAndTheLastYear() {
        List<Place> places = Stream.of(Locale.getISOCountries())
                .flatMap(code -> Place.find(code).stream())
                .toList();
        assertTrue(places.size() >= 225, "Countries: " + places.size());
        for (Place place : places) {
            for (int year : List.of(Place.FIRST_YEAR, 2024, Place.LAST_YEAR)) {
                assertFalse(place.days(year).isEmpty(), place.code());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "de,DE", "de_by,DE-BY", "Germany,DE", "Deutschland,DE", "DEU,DE", "Bayern,DE-BY", "bavaria,DE-BY", "UK,GB",
        "United States,US", "USA,US", "Mexico,MX", "México,MX", "South Korea,KR", "China,CN", "Türkiye,TR",
                "Georgia,GE",
        "NYSE,NYSE"
    })
    void aPlaceIsFoundByCodeOrName(String text, String code) {
        assertEquals(code, Place.named(" " + text + " ").code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Germny|Did you mean Germany (DE)?",
                "DE-BX|no known region of Germany. Give DE, or one of DE-BB, DE-BE",
                "Thailand|no holidays for Thailand (TH). List them in an events table",
                "Neverneverland|no known country or region. Give a name or a code",
                "-|no known country"
            })
    void anUnknownPlaceGetsAWayOut(String text, String phrase) {
        String message =
                assertThrows(DataException.class, () -> Place.named(text)).getMessage();
        assertTrue(message.contains(phrase), message);
    }
}
