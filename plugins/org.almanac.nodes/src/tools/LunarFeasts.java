import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import net.time4j.Moment;
import net.time4j.PlainDate;
import net.time4j.calendar.ChineseCalendar;
import net.time4j.calendar.EastAsianMonth;
import net.time4j.calendar.EastAsianYear;
import net.time4j.calendar.HebrewCalendar;
import net.time4j.calendar.HebrewMonth;
import net.time4j.calendar.KoreanCalendar;
import net.time4j.calendar.SolarTerm;
import net.time4j.calendar.VietnameseCalendar;
import net.time4j.calendar.astro.AstronomicalSeason;
import net.time4j.calendar.astro.JulianDay;
import net.time4j.calendar.astro.MoonPhase;
import net.time4j.calendar.astro.StdSolarCalculator;

/**
 * Prints feasts.csv, so that the product needs no library for lunar calendars. With net.time4j:time4j-base:5.9.4:
 *
 * <pre>java -cp time4j-base-5.9.4.jar LunarFeasts.java &gt; feasts.csv</pre>
 */
final class LunarFeasts {
    private static final ZoneOffset INDIA = ZoneOffset.ofHoursMinutes(5, 30);
    private static final ZoneOffset JAPAN = ZoneOffset.ofHours(9);
    private static final int LIBRA = 6;
    private static final int AQUARIUS = 10;

    private LunarFeasts() {}

    public static void main(String[] args) {
        Map<String, IntFunction<LocalDate>> feasts = new LinkedHashMap<>();
        feasts.put("chinese-new-year", year -> chinese(year, 1, 1));
        feasts.put(
                "qingming",
                year -> date(SolarTerm.MINOR_03_QINGMING_015
                        .onOrAfter(ChineseCalendar.ofNewYear(year))
                        .transform(PlainDate.axis())));
        feasts.put("chinese-buddha", year -> chinese(year, 4, 8));
        feasts.put("dragon-boat", year -> chinese(year, 5, 5));
        feasts.put("mid-autumn", year -> chinese(year, 8, 15));
        feasts.put("double-ninth", year -> chinese(year, 9, 9));
        feasts.put("seollal", year -> korean(year, 1, 1));
        feasts.put("korean-buddha", year -> korean(year, 4, 8));
        feasts.put("chuseok", year -> korean(year, 8, 15));
        feasts.put("tet", year -> vietnamese(year, 1, 1));
        feasts.put("hung-kings", year -> vietnamese(year, 3, 10));
        feasts.put("spring-equinox", year -> day(AstronomicalSeason.VERNAL_EQUINOX.inYear(year), JAPAN, 0));
        feasts.put("autumn-equinox", year -> day(AstronomicalSeason.AUTUMNAL_EQUINOX.inYear(year), JAPAN, 0));
        feasts.put(
                "rosh-hashanah",
                year -> date(
                        HebrewCalendar.of(year + 3761, HebrewMonth.TISHRI, 1).transform(PlainDate.axis())));
        // Diwali is the last day whose dusk comes before the new moon.
        feasts.put("diwali", year -> day(newMoonIn(LIBRA, year), INDIA, 18.5));
        // Holi follows the last day that has the waxing moon until well into the afternoon.
        feasts.put("holi", year -> day(MoonPhase.FULL_MOON.after(newMoonIn(AQUARIUS, year)), INDIA, 15)
                .plusDays(1));
        System.out.println("# Written by src/tools/LunarFeasts.java with Time4J 5.9.4.");
        System.out.println("year," + String.join(",", feasts.keySet()));
        for (int year = 1950; year <= 2150; year++) {
            StringJoiner line = new StringJoiner(",").add(Integer.toString(year));
            for (IntFunction<LocalDate> feast : feasts.values()) {
                line.add(feast.apply(year).format(DateTimeFormatter.ofPattern("MM-dd")));
            }
            System.out.println(line);
        }
    }

    private static LocalDate chinese(int year, int month, int day) {
        return date(ChineseCalendar.of(EastAsianYear.forGregorian(year), EastAsianMonth.valueOf(month), day)
                .transform(PlainDate.axis()));
    }

    private static LocalDate korean(int year, int month, int day) {
        return date(KoreanCalendar.of(EastAsianYear.forGregorian(year), EastAsianMonth.valueOf(month), day)
                .transform(PlainDate.axis()));
    }

    private static LocalDate vietnamese(int year, int month, int day) {
        return date(VietnameseCalendar.of(EastAsianYear.forGregorian(year), EastAsianMonth.valueOf(month), day)
                .transform(PlainDate.axis()));
    }

    /** The year's first new moon once the sun has entered this sign of the sidereal (Lahiri) zodiac. */
    private static Moment newMoonIn(int sign, int year) {
        double entry = 30 * sign + 23.857 + 0.01397 * (year - 2000);
        Moment moon =
                MoonPhase.NEW_MOON.after(PlainDate.of(year, 1, 1).atStartOfDay().atUTC());
        while (Math.floorMod((int) Math.floor(sunLongitude(moon) - entry), 360) >= 60) {
            moon = MoonPhase.NEW_MOON.after(moon);
        }
        return moon;
    }

    private static double sunLongitude(Moment moment) {
        return StdSolarCalculator.TIME4J.getFeature(
                JulianDay.ofEphemerisTime(moment).getValue(), "solar-longitude");
    }

    private static LocalDate day(Moment moment, ZoneOffset zone, double dayStartsAtHour) {
        return LocalDate.ofInstant(moment.toTemporalAccessor().minusSeconds((long) (3600 * dayStartsAtHour)), zone);
    }

    private static LocalDate date(PlainDate date) {
        return date.toTemporalAccessor();
    }
}
