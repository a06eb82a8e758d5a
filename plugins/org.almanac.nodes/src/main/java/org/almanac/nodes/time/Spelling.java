package org.almanac.nodes.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.table.ColumnType;
import org.jspecify.annotations.Nullable;

/** What the cells of a time column stand for, and so how they are written as ISO text and as numbers. */
public enum Spelling {
    INDEX,
    /** 2024. */
    YEAR,
    /** 2024-Q1, or 20241. */
    QUARTER,
    /** 2024-01, or 202401. */
    MONTH,
    /** The ISO week 2024-W05, or 202405. */
    WEEK,
    /** 2024-01-31, or 20240131. */
    DATE,
    DATE_TIME,
    ZONED,
    /** 2024013123. */
    HOUR_DIGITS,
    /** 202401312359. */
    MINUTE_DIGITS,
    /** Days since 30 December 1899, as spreadsheets count them. */
    SERIAL_DAY,
    UNIX_SECONDS,
    UNIX_MILLIS,
    /** Months and quarters as R prints them: 2024.25 is April 2024. */
    DECIMAL_YEAR,
    /** FY2024. The fiscal spellings name periods whose dates are not known. */
    FISCAL_YEAR,
    /** FY2024 Q1. */
    FISCAL_QUARTER,
    /** FY2024 P01. */
    FISCAL_PERIOD,
    /** FY2024 W01. */
    FISCAL_WEEK;

    private static final long SERIAL_DAY_OF_1970 = 25_569;
    private static final double LAST_SERIAL_DAY = 2_958_465;
    private static final long LAST_UNIX_SECOND = 253_402_300_799L;

    /** The Monday of an ISO week, which must exist. */
    public static LocalDate monday(int year, int week) {
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        LocalDate monday =
                inFirstWeek.plusDays(7L * week - 6 - inFirstWeek.getDayOfWeek().getValue());
        if (monday.get(IsoFields.WEEK_BASED_YEAR) != year) {
            throw new DateTimeException(year + " has no ISO week " + week);
        }
        return monday;
    }

    /**
     * The day that stands for a numbered week: its ISO Monday. Spreadsheets have a week 53 in every year; where ISO has
     * none, it stands as the Thursday of week 52. The single day of their rare week 54 joins it.
     */
    @Internal
    public static LocalDate week(int year, int week) {
        if (week != 53 && !(week == 54 && Year.isLeap(year))) {
            return monday(year, week);
        }
        LocalDate next = monday(year, 52).plusWeeks(1);
        return next.get(IsoFields.WEEK_BASED_YEAR) == year ? monday(year, week) : next.minusDays(4);
    }

    @Internal
    public boolean isFiscal() {
        return this == FISCAL_YEAR || this == FISCAL_QUARTER || this == FISCAL_PERIOD || this == FISCAL_WEEK;
    }

    private static int weekNumber(LocalDate date) {
        int week = date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return week == 52 && date.equals(week(date.get(IsoFields.WEEK_BASED_YEAR), 53)) ? 53 : week;
    }

    /** The moment that a number stands for; null if it stands for none. */
    public @Nullable Moment read(Number number) {
        double value = number.doubleValue();
        boolean whole = value == Math.rint(value) && Math.abs(value) < 4e18;
        try {
            return switch (this) {
                case INDEX -> whole ? Moment.at(number.longValue()) : null;
                case SERIAL_DAY ->
                    value >= 0 && value <= LAST_SERIAL_DAY
                            ? Moment.at(1000 * Math.round((value - SERIAL_DAY_OF_1970) * 86_400))
                            : null;
                case UNIX_SECONDS -> Math.abs(value) <= LAST_UNIX_SECOND ? Moment.at(Math.round(value * 1000)) : null;
                case UNIX_MILLIS -> Math.abs(value / 1000) <= LAST_UNIX_SECOND ? Moment.at(Math.round(value)) : null;
                case DECIMAL_YEAR ->
                    value >= 1 && value < 10_000 && Math.abs(12 * value - Math.rint(12 * value)) < 0.07
                            ? Moment.of(LocalDate.of(0, 1, 1).plusMonths(Math.round(12 * value)))
                            : null;
                case HOUR_DIGITS -> whole && value < 1e10 ? withTime(100 * number.longValue()) : null;
                case MINUTE_DIGITS -> whole && value < 1e12 ? withTime(number.longValue()) : null;
                default -> whole && value > 0 && value < 1e8 ? Moment.of(digits(number.intValue())) : null;
            };
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    private Moment withTime(long number) {
        return Moment.of(
                digits((int) Math.max(0, number / 10_000)).atTime((int) (number / 100 % 100), (int) (number % 100)));
    }

    private LocalDate digits(int number) {
        return switch (this) {
            case YEAR -> LocalDate.of(fourDigits(number), 1, 1);
            case QUARTER -> LocalDate.of(fourDigits(number / 10), number % 10 * 3 - 2, 1);
            case MONTH -> LocalDate.of(fourDigits(number / 100), number % 100, 1);
            case WEEK -> week(fourDigits(number / 100), number % 100);
            default -> LocalDate.of(fourDigits(number / 10_000), number / 100 % 100, number % 100);
        };
    }

    private static int fourDigits(int year) {
        if (year < 1000 || year > 9999) {
            throw new DateTimeException("No year: " + year);
        }
        return year;
    }

    /** The moment as a cell of the given type. */
    public Object cell(Moment moment, ColumnType type) {
        return switch (type) {
            case DATE -> moment.date();
            case DATE_TIME -> moment.dateTime();
            case ZONED_DATE_TIME -> moment.zoned();
            case INT -> Math.toIntExact(number(moment).longValue());
            case LONG -> number(moment).longValue();
            case DOUBLE -> number(moment).doubleValue();
            default -> text(moment);
        };
    }

    private Number number(Moment moment) {
        if (this == INDEX || this == UNIX_MILLIS) {
            return moment.clock();
        }
        LocalDate date = moment.date();
        return switch (this) {
            case YEAR -> date.getYear();
            case QUARTER -> date.getYear() * 10 + date.get(IsoFields.QUARTER_OF_YEAR);
            case MONTH -> date.getYear() * 100 + date.getMonthValue();
            case WEEK -> date.get(IsoFields.WEEK_BASED_YEAR) * 100 + weekNumber(date);
            case SERIAL_DAY -> (double) moment.clock() / Moment.DAY + SERIAL_DAY_OF_1970;
            case UNIX_SECONDS -> moment.clock() / 1000.0;
            case DECIMAL_YEAR -> date.getYear() + (date.getMonthValue() - 1) / 12.0;
            case HOUR_DIGITS ->
                DATE.number(moment).longValue() * 100 + moment.dateTime().getHour();
            case MINUTE_DIGITS ->
                HOUR_DIGITS.number(moment).longValue() * 100 + moment.dateTime().getMinute();
            default -> date.getYear() * 10_000L + date.getMonthValue() * 100L + date.getDayOfMonth();
        };
    }

    /** The moment in ISO spelling. */
    public String text(Moment moment) {
        if (this == INDEX) {
            return Long.toString(moment.clock());
        }
        LocalDate date = moment.date();
        return switch (this) {
            case YEAR -> Year.from(date).toString();
            case QUARTER -> date.getYear() + "-Q" + date.get(IsoFields.QUARTER_OF_YEAR);
            case MONTH, DECIMAL_YEAR -> YearMonth.from(date).toString();
            case WEEK -> {
                int week = weekNumber(date);
                yield date.get(IsoFields.WEEK_BASED_YEAR) + (week < 10 ? "-W0" : "-W") + week;
            }
            case DATE -> date.toString();
            case FISCAL_YEAR, FISCAL_QUARTER, FISCAL_PERIOD, FISCAL_WEEK -> new FiscalLabel(this, moment).text();
            case ZONED -> DateTimeFormatter.ISO_ZONED_DATE_TIME.format(moment.zoned());
            default -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment.dateTime());
        };
    }

    /** The moment of a date, a time, or text as {@link #text} writes dates; null for anything else. */
    public static @Nullable Moment readDated(Object cell) {
        if (cell instanceof LocalDate date) {
            return Moment.of(date);
        } else if (cell instanceof LocalDateTime time) {
            return Moment.of(time);
        } else if (cell instanceof ZonedDateTime time) {
            return Moment.of(time);
        }
        try {
            return cell instanceof String text ? readIso(text.strip()) : null;
        } catch (DateTimeException | NumberFormatException notIso) {
            return null;
        }
    }

    private static @Nullable Moment readIso(String text) {
        if (text.length() > 10) {
            return readDated(DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from));
        } else if (text.startsWith("-W", 4)) {
            return WEEK.read(Integer.valueOf(text.replace("-W", "")));
        } else if (text.startsWith("-Q", 4)) {
            return QUARTER.read(Integer.valueOf(text.replace("-Q", "")));
        }
        return Moment.of(
                LocalDate.parse(text.length() == 4 ? text + "-01-01" : text.length() == 7 ? text + "-01" : text));
    }
}
