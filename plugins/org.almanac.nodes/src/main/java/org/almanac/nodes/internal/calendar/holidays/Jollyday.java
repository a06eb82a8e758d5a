package org.almanac.nodes.internal.calendar.holidays;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.parser.HolidayParser;
import de.focus_shift.jollyday.core.parser.impl.ChristianHolidayParser;
import de.focus_shift.jollyday.core.parser.impl.EthiopianOrthodoxHolidayParser;
import de.focus_shift.jollyday.core.parser.impl.FixedParser;
import de.focus_shift.jollyday.core.parser.impl.FixedWeekdayBetweenFixedParser;
import de.focus_shift.jollyday.core.parser.impl.FixedWeekdayInMonthParser;
import de.focus_shift.jollyday.core.parser.impl.FixedWeekdayRelativeToFixedParser;
import de.focus_shift.jollyday.core.parser.impl.IslamicHolidayParser;
import de.focus_shift.jollyday.core.parser.impl.RelativeToEasterSundayParser;
import de.focus_shift.jollyday.core.parser.impl.RelativeToFixedParser;
import de.focus_shift.jollyday.core.parser.impl.RelativeToWeekdayInMonthParser;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The holidays that the Jollyday library knows. Each country's file is read when it is first needed. */
final class Jollyday {
    private static final Map<String, Tag> FILES = new ConcurrentHashMap<>();

    /** The country's, then those of each region down to the place. */
    private final List<Tag> levels;

    private Jollyday(List<Tag> levels) {
        this.levels = levels;
    }

    /** @param code such as DE-BY */
    static Optional<Jollyday> of(String code) {
        String[] parts = code.toLowerCase(Locale.ROOT).split("-", -1);
        String file = "/holidays/Holidays_" + parts[0] + ".xml";
        if (!parts[0].matches("\\w+") || !Resources.has(file)) {
            return Optional.empty();
        }
        List<Tag> levels =
                new ArrayList<>(List.of(FILES.computeIfAbsent(file, name -> Tag.parse(Resources.text(name)))));
        for (int i = 1; i < parts.length; i++) {
            String region = parts[i];
            Optional<Tag> found = levels.get(i - 1).all("SubConfigurations").stream()
                    .filter(tag -> tag.get("hierarchy").equalsIgnoreCase(region))
                    .findFirst();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            levels.add(found.get());
        }
        return Optional.of(new Jollyday(levels));
    }

    List<NamedDay> days(int year, Set<DayOfWeek> weekend) {
        List<NamedDay> days = new ArrayList<>();
        for (Tag level : levels) {
            for (Tag holidays : level.all("Holidays")) {
                Set<String> kinds = new LinkedHashSet<>();
                holidays.children().forEach(rule -> kinds.add(rule.name()));
                for (String kind : kinds) {
                    for (Holiday holiday : parserOf(kind).parse(Year.of(year), new JollydayRules(holidays))) {
                        add(holiday, weekend, days);
                    }
                }
            }
        }
        return days;
    }

    /** Only the parsers that a country needs are loaded, as that takes longer than running them. */
    private static HolidayParser parserOf(String kind) {
        return switch (kind) {
            case "Fixed" -> new FixedParser();
            case "RelativeToFixed" -> new RelativeToFixedParser();
            case "RelativeToWeekdayInMonth" -> new RelativeToWeekdayInMonthParser();
            case "FixedWeekday" -> new FixedWeekdayInMonthParser();
            case "ChristianHoliday" -> new ChristianHolidayParser();
            case "IslamicHoliday" -> new IslamicHolidayParser();
            case "FixedWeekdayBetweenFixed" -> new FixedWeekdayBetweenFixedParser();
            case "FixedWeekdayRelativeToFixed" -> new FixedWeekdayRelativeToFixedParser();
            case "EthiopianOrthodoxHoliday" -> new EthiopianOrthodoxHolidayParser();
            case "RelativeToEasterSunday" -> new RelativeToEasterSundayParser();
            default -> throw new IllegalStateException("Jollyday has a new kind of rule: " + kind);
        };
    }

    /** A holiday at a weekend is still kept on its day, while one that is moved off a weekday has left that day. */
    private static void add(Holiday holiday, Set<DayOfWeek> weekend, List<NamedDay> days) {
        String name = HolidayNames.of(holiday.getPropertiesKey());
        boolean off = holiday.getType() != HolidayType.OBSERVANCE;
        LocalDate actual = holiday.getActualDate();
        LocalDate observed = holiday.getObservedDate().orElse(actual);
        if (weekend.contains(actual.getDayOfWeek()) && !weekend.contains(observed.getDayOfWeek())) {
            NamedDay day = new NamedDay(name, actual, off);
            days.addAll(List.of(day, day.observedOn(observed)));
        } else {
            days.add(new NamedDay(name, observed, off));
        }
    }
}
