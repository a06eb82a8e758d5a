package org.almanac.nodes.internal.calendar.holidays;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.chrono.HijrahDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.almanac.core.DataException;

/** A country, a region or a stock exchange whose holidays are known. */
public final class Place {
    /** The Umm al-Qura calendar reaches little further. */
    public static final int FIRST_YEAR = 1900;

    public static final int LAST_YEAR = 2150;

    /** Those that have all their days in {@code added-days.txt}. */
    static final Set<String> ADDED_COUNTRIES = Set.of("CN", "ID", "IL", "KR", "MY", "TW");

    private static final Set<String> FRIDAY_OFF =
            Set.of("BH", "DZ", "EG", "IL", "IQ", "JO", "KW", "LY", "MV", "OM", "PS", "QA", "SA", "SD", "SY", "YE");
    private static final int RAMADAN = 9;

    private final String code;
    private final Optional<Jollyday> library;
    private final List<AddedDay> added;

    private Place(String code, Optional<Jollyday> library) {
        this.code = code;
        this.library = library;
        this.added = AddedDay.of(code);
    }

    /** By its code or its name; the error offers near matches. */
    public static Place named(String text) {
        return find(text).orElseThrow(() -> new DataException(whyUnknown(text)));
    }

    public static Optional<Place> find(String text) {
        String code = text.strip().toUpperCase(Locale.ROOT);
        return ofCode(code).or(() -> ofCode(code.replace('_', '-'))).or(() -> PlaceNames.codeOf(text)
                .flatMap(Place::ofCode));
    }

    static Optional<Place> ofCode(String code) {
        Optional<Jollyday> library = Jollyday.of(code);
        return library.isPresent() || ADDED_COUNTRIES.contains(code)
                ? Optional.of(new Place(code, library))
                : Optional.empty();
    }

    /** Whole sentences, with the way out. */
    public static String whyUnknown(String text) {
        return PlaceNames.whyUnknown(text.strip());
    }

    /** Such as DE or DE-BY. */
    public String code() {
        return code;
    }

    /** Whether the weekend is Friday and Saturday. */
    public boolean hasFridayOff() {
        return FRIDAY_OFF.contains(code.split("-", -1)[0]);
    }

    /** The holidays and shopping days of a year, in order. A day that is observed may lie just outside it. */
    public List<NamedDay> days(int year) {
        Set<DayOfWeek> weekend = Set.of(DayOfWeek.SATURDAY, hasFridayOff() ? DayOfWeek.FRIDAY : DayOfWeek.SUNDAY);
        YearOfDays days = new YearOfDays(
                year, library.map(rules -> rules.days(year, weekend)).orElse(List.of()));
        days.add(added);
        if (code.equals("JP")) {
            days.addDaysBetweenHolidays();
        }
        return days.finish();
    }

    /** Whether the end of Ramadan is a holiday here. */
    public boolean keepsRamadan() {
        return days(LAST_YEAR).stream().anyMatch(day -> day.name().startsWith("Eid al-Fitr"));
    }

    /** The days of each Ramadan that starts in the year. */
    public static List<LocalDate> ramadan(int year) {
        return DateRule.hijri(year, RAMADAN, 1).stream()
                .flatMap(first ->
                        first.datesUntil(first.plusDays(HijrahDate.from(first).lengthOfMonth())))
                .toList();
    }
}
