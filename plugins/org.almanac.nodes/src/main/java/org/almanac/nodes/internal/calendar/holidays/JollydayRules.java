package org.almanac.nodes.internal.calendar.holidays;

import de.focus_shift.jollyday.core.spi.ChristianHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.EthiopianOrthodoxHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedWeekdayBetweenFixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedWeekdayInMonthHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedWeekdayRelativeToFixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.HolidayConfigurations;
import de.focus_shift.jollyday.core.spi.IslamicHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.RelativeToEasterSundayHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.RelativeToFixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.RelativeToWeekdayInMonthHolidayConfiguration;
import java.util.List;
import java.util.function.Function;

/**
 * The rules of one country or region, as Jollyday's parsers want them. Its own readers need JAXB or Jackson, a service
 * loader and a logger, which are large, slow to start, and hard to find under OSGi.
 */
record JollydayRules(Tag holidays) implements HolidayConfigurations {
    @Override
    public List<FixedHolidayConfiguration> fixed() {
        return all("Fixed", JollydayRule.Fixed::new);
    }

    @Override
    public List<RelativeToFixedHolidayConfiguration> relativeToFixed() {
        return all("RelativeToFixed", JollydayRule.RelativeToFixed::new);
    }

    @Override
    public List<RelativeToWeekdayInMonthHolidayConfiguration> relativeToWeekdayInMonth() {
        return all("RelativeToWeekdayInMonth", JollydayRule.RelativeToWeekday::new);
    }

    @Override
    public List<FixedWeekdayInMonthHolidayConfiguration> fixedWeekdays() {
        return all("FixedWeekday", JollydayRule.WeekdayInMonth::new);
    }

    @Override
    public List<ChristianHolidayConfiguration> christianHolidays() {
        return all("ChristianHoliday", JollydayRule.Christian::new);
    }

    @Override
    public List<IslamicHolidayConfiguration> islamicHolidays() {
        return all("IslamicHoliday", JollydayRule.Islamic::new);
    }

    @Override
    public List<FixedWeekdayBetweenFixedHolidayConfiguration> fixedWeekdayBetweenFixed() {
        return all("FixedWeekdayBetweenFixed", JollydayRule.WeekdayBetween::new);
    }

    @Override
    public List<FixedWeekdayRelativeToFixedHolidayConfiguration> fixedWeekdayRelativeToFixed() {
        return all("FixedWeekdayRelativeToFixed", JollydayRule.WeekdayNear::new);
    }

    @Override
    public List<EthiopianOrthodoxHolidayConfiguration> ethiopianOrthodoxHolidays() {
        return all("EthiopianOrthodoxHoliday", JollydayRule.Ethiopian::new);
    }

    @Override
    public List<RelativeToEasterSundayHolidayConfiguration> relativeToEasterSunday() {
        return all("RelativeToEasterSunday", JollydayRule.RelativeToEaster::new);
    }

    private <T> List<T> all(String name, Function<Tag, T> rule) {
        return holidays.all(name).stream().map(rule).toList();
    }
}
