package org.almanac.nodes.internal.calendar.holidays;

import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.spi.ChristianHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.Described;
import de.focus_shift.jollyday.core.spi.EthiopianOrthodoxHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedWeekdayBetweenFixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedWeekdayInMonthHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.FixedWeekdayRelativeToFixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.IslamicHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.Limited;
import de.focus_shift.jollyday.core.spi.Movable;
import de.focus_shift.jollyday.core.spi.Occurrence;
import de.focus_shift.jollyday.core.spi.Relation;
import de.focus_shift.jollyday.core.spi.RelativeToEasterSundayHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.RelativeToFixedHolidayConfiguration;
import de.focus_shift.jollyday.core.spi.RelativeToWeekdayInMonthHolidayConfiguration;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.util.List;
import java.util.Optional;
import org.threeten.extra.Days;
import org.threeten.extra.chrono.JulianChronology;

/** One element of Jollyday's schema, behind the interface of its kind. */
interface JollydayRule extends Described, Limited, Movable {
    Tag tag();

    @Override
    default String descriptionPropertiesKey() {
        return tag().find("descriptionPropertiesKey")
                .or(() -> tag().find("type")
                        .map(type ->
                                descriptionPropertiesKeyPrefix() + descriptionPropertiesKeyPrefixSeparator() + type))
                .orElse("");
    }

    @Override
    default HolidayType holidayType() {
        return tag().find("localizedType").map(HolidayType::valueOf).orElse(HolidayType.PUBLIC_HOLIDAY);
    }

    @Override
    default Optional<Year> validFrom() {
        return tag().find("validFrom").map(Integer::valueOf).map(Year::of);
    }

    @Override
    default Optional<Year> validTo() {
        return tag().find("validTo").map(Integer::valueOf).map(Year::of);
    }

    @Override
    default YearCycle cycle() {
        return tag().find("every").map(YearCycle::valueOf).orElse(YearCycle.EVERY_YEAR);
    }

    @Override
    default List<MovingCondition> conditions() {
        return tag().all("MovingCondition").stream()
                .<MovingCondition>map(move -> new Move(
                        DayOfWeek.valueOf(move.get("substitute")),
                        MovingCondition.With.valueOf(move.get("with")),
                        DayOfWeek.valueOf(move.get("weekday"))))
                .toList();
    }

    private static Chronology chronologyOf(Tag tag) {
        return tag.find("chronology").equals(Optional.of("JULIAN"))
                ? JulianChronology.INSTANCE
                : IsoChronology.INSTANCE;
    }

    record Move(DayOfWeek substitute, With with, DayOfWeek weekday) implements MovingCondition {}

    record Fixed(Tag tag) implements JollydayRule, FixedHolidayConfiguration {
        @Override
        public MonthDay day() {
            return MonthDay.of(Month.valueOf(tag.get("month")), Integer.parseInt(tag.get("day")));
        }
    }

    record RelativeToFixed(Tag tag) implements JollydayRule, RelativeToFixedHolidayConfiguration {
        @Override
        public Optional<DayOfWeek> weekday() {
            return tag.find("Weekday").map(DayOfWeek::valueOf);
        }

        @Override
        public Optional<Days> days() {
            return tag.find("Days").map(Integer::valueOf).map(Days::of);
        }

        @Override
        public Optional<Relation> when() {
            return tag.find("When").map(Relation::valueOf);
        }

        @Override
        public FixedHolidayConfiguration date() {
            return new Fixed(tag.child("Date"));
        }
    }

    record RelativeToWeekday(Tag tag) implements JollydayRule, RelativeToWeekdayInMonthHolidayConfiguration {
        @Override
        public FixedWeekdayInMonthHolidayConfiguration weekdayInMonth() {
            return new WeekdayInMonth(tag.child("FixedWeekday"));
        }

        @Override
        public DayOfWeek weekday() {
            return DayOfWeek.valueOf(tag.get("weekday"));
        }

        @Override
        public Relation when() {
            return Relation.valueOf(tag.get("when"));
        }
    }

    record WeekdayInMonth(Tag tag) implements JollydayRule, FixedWeekdayInMonthHolidayConfiguration {
        @Override
        public Month month() {
            return Month.valueOf(tag.get("month"));
        }

        @Override
        public DayOfWeek weekday() {
            return DayOfWeek.valueOf(tag.get("weekday"));
        }

        @Override
        public Occurrence which() {
            return Occurrence.valueOf(tag.get("which"));
        }
    }

    record Christian(Tag tag) implements JollydayRule, ChristianHolidayConfiguration {
        @Override
        public ChristianHolidayType type() {
            return ChristianHolidayType.valueOf(tag.get("type"));
        }

        @Override
        public Chronology chronology() {
            return chronologyOf(tag);
        }
    }

    record Islamic(Tag tag) implements JollydayRule, IslamicHolidayConfiguration {
        @Override
        public IslamicHolidayType type() {
            return IslamicHolidayType.valueOf(tag.get("type"));
        }
    }

    record WeekdayBetween(Tag tag) implements JollydayRule, FixedWeekdayBetweenFixedHolidayConfiguration {
        @Override
        public FixedHolidayConfiguration from() {
            return new Fixed(tag.child("from"));
        }

        @Override
        public FixedHolidayConfiguration to() {
            return new Fixed(tag.child("to"));
        }

        @Override
        public DayOfWeek weekday() {
            return DayOfWeek.valueOf(tag.get("weekday"));
        }
    }

    record WeekdayNear(Tag tag) implements JollydayRule, FixedWeekdayRelativeToFixedHolidayConfiguration {
        @Override
        public FixedHolidayConfiguration day() {
            return new Fixed(tag.child("day"));
        }

        @Override
        public DayOfWeek weekday() {
            return DayOfWeek.valueOf(tag.get("weekday"));
        }

        @Override
        public Relation when() {
            return Relation.valueOf(tag.get("when"));
        }

        @Override
        public Occurrence which() {
            return Occurrence.valueOf(tag.get("which"));
        }
    }

    record Ethiopian(Tag tag) implements JollydayRule, EthiopianOrthodoxHolidayConfiguration {
        @Override
        public EthiopianOrthodoxHolidayType type() {
            return EthiopianOrthodoxHolidayType.valueOf(tag.get("type"));
        }
    }

    record RelativeToEaster(Tag tag) implements JollydayRule, RelativeToEasterSundayHolidayConfiguration {
        @Override
        public Days days() {
            return Days.of(Integer.parseInt(tag.get("days")));
        }

        @Override
        public Chronology chronology() {
            return chronologyOf(tag);
        }
    }
}
