package org.almanac.core.internal.effects;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.series.Regressors;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** Decodes the regressors of some rows into the columns of terms. Keeps what it has decoded, so one thread uses it. */
final class Rows {
    static final int DAYS_OF_LEAP_YEAR = 366;

    private static final int LEAP_DAY = 59;
    private static final int[] MONTH_STARTS = {0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335, 366};
    private static final int QUARTER_DAYS = 4 * DAYS_OF_LEAP_YEAR;
    private static final double[] YEAR_SINES = new double[QUARTER_DAYS];

    /** The logarithm of a regressor stops at this share of its centre, so that a planned zero has a finite effect. */
    private static final double SMALLEST_RATIO = 1e-3;

    static {
        Arrays.setAll(YEAR_SINES, i -> StrictMath.sin(2 * Math.PI * i / YEAR_SINES.length));
    }

    private final Regressors regressors;
    private final int firstRow;
    private final int length;
    private final double rowDays;
    private final int[] everyRow;
    private final int[] days;
    private final int[] weekdays;
    private final int[] daysOfYear;
    private final Map<Term, Column> ofDates;
    private final Map<Term, Column> ofOccasions;
    private final Map<String, double[]> columns = new HashMap<>();
    private final Map<String, DayIndex> nearby = new HashMap<>();
    private final Map<Term.Kind, DayIndex> counts = new EnumMap<>(Term.Kind.class);

    /** @param rowDays the usual length of a row in days; 0 without a calendar */
    Rows(Regressors regressors, int firstRow, int length, double rowDays) {
        this.regressors = regressors;
        this.firstRow = firstRow;
        this.length = length;
        this.rowDays = rowDays;
        List<String> calendar =
                regressors.names().stream().filter(CalendarColumn::isCalendar).toList();
        List<String> dates = calendar.stream()
                .filter(name -> CalendarColumn.parse(name).orElseThrow().label().isEmpty())
                .toList();
        ofDates = SharedColumns.of(regressors, dates, firstRow, length, rowDays);
        ofOccasions = SharedColumns.of(regressors, calendar, firstRow, length, rowDays);
        everyRow = new int[length];
        days = codes(CalendarColumn.DAYS);
        weekdays = codes(CalendarColumn.WEEKDAY);
        daysOfYear = codes(CalendarColumn.DATE);
        for (int t = 0; t < length; t++) {
            everyRow[t] = t;
            days[t] = Math.max(1, days[t]);
            weekdays[t] = Math.max(0, weekdays[t] - 1);
            int date = daysOfYear[t];
            daysOfYear[t] = date == 0 ? 0 : MONTH_STARTS[date / 100 - 1] + date % 100 - 1;
        }
    }

    /** The month and the day of a day of a leap year, coded as {@link CalendarColumn#date} does. */
    static int dateOf(int dayOfYear) {
        int day = dayOfYear % DAYS_OF_LEAP_YEAR;
        int month = 1;
        while (MONTH_STARTS[month] <= day) {
            month++;
        }
        return 100 * month + day - MONTH_STARTS[month - 1] + 1;
    }

    /** The rows from this one on. */
    Rows from(int row) {
        return row == 0 ? this : new Rows(regressors.slice(row, length), firstRow + row, length - row, rowDays);
    }

    int length() {
        return length;
    }

    double rowDays() {
        return rowDays;
    }

    boolean hasCalendar() {
        return rowDays > 0;
    }

    boolean isDaily() {
        return hasCalendar() && rowDays < 1.5;
    }

    boolean isLongerThanAWeek() {
        return rowDays > 8;
    }

    /** The years that the values cover. Closed days and other gaps of up to a week or two count as seen. */
    double yearsSeen(double[] values) {
        double seen = 0;
        double since = 0;
        for (int t = 0; t < length; t++) {
            since += daysFromPrevious(t);
            if (!Double.isNaN(values[t])) {
                seen += Math.min(since, Math.max(8, 2 * rowDays));
                since = 0;
            }
        }
        return seen / DAYS_OF_LEAP_YEAR;
    }

    /** Goes by the dates, as business days leave some out. */
    double perYear() {
        return (double) length
                * DAYS_OF_LEAP_YEAR
                / IntStream.range(0, length).mapToDouble(this::daysFromPrevious).sum();
    }

    private double daysFromPrevious(int row) {
        return row == 0 ? rowDays : Math.floorMod(daysOfYear[row] - daysOfYear[row - 1], DAYS_OF_LEAP_YEAR);
    }

    /** The usual number of rows in a day, which closed hours lower. */
    int perDay() {
        int[] starts = IntStream.range(1, length)
                .filter(t -> daysOfYear[t] != daysOfYear[t - 1])
                .toArray();
        double[] counts = new double[Math.max(0, starts.length - 1)];
        Arrays.setAll(counts, day -> starts[day + 1] - starts[day]);
        return counts.length == 0 ? length : (int) Descriptive.median(counts);
    }

    List<String> usersOwn() {
        return CalendarColumn.usersOwn(regressors.names());
    }

    List<String> named(CalendarColumn.Kind kind) {
        String start = new CalendarColumn(kind, "").name();
        return regressors.names().stream()
                .filter(name -> name.startsWith(start))
                .toList();
    }

    /** Holidays and shopping days. */
    List<String> markedDays() {
        return Stream.concat(
                        named(CalendarColumn.Kind.HOLIDAY).stream(), named(CalendarColumn.Kind.SHOPPING_DAY).stream())
                .toList();
    }

    double[] values(String name) {
        return columns.computeIfAbsent(
                name, key -> regressors.select(List.of(key)).column(0));
    }

    /** The weekdays that are business days at times; Monday to Friday where the rows do not say. */
    int workingDays() {
        int[] business = codes(CalendarColumn.BUSINESS_DAY);
        int mask = 0;
        for (int t = 0; t < length; t++) {
            mask |= business[t] > 0 ? 1 << weekdays[t] : 0;
        }
        return mask == 0 ? 0b1_1111 : mask;
    }

    /** Nobody may change it, as other series may have it too. */
    Column column(Term term) {
        if (term.isOfUsersRegressor()) {
            return decode(term);
        }
        Map<Term, Column> shared = term.readsOccasions() ? ofOccasions : ofDates;
        // Not computeIfAbsent: decoding one term may ask for another.
        Column column = shared.get(term);
        if (column == null) {
            column = decode(term);
            shared.put(term, column);
        }
        return column;
    }

    private Column decode(Term term) {
        double share = 1.0 / Math.min(term.to() - term.from() + 1, Math.max(1, Math.round(rowDays)));
        double centre = term.centre();
        return switch (term.kind()) {
            case NEAR ->
                nearby.computeIfAbsent(term.source(), name -> near(List.of(name), new double[length]))
                        .count(term, share);
            case NEAR_ANY_HOLIDAY,
                    DAY_OF_YEAR,
                    DAY_OF_MONTH,
                    DAYS_TO_MONTH_END,
                    BUSINESS_DAY_FROM_START,
                    BUSINESS_DAY_FROM_END,
                    PAYDAY -> counts.computeIfAbsent(term.kind(), this::index).count(term, share);
            case WEEKDAYS -> Column.of(length, t -> weekdayCount(t, term.weekdays()));
            case HOLIDAY_HOUR -> holidayHour(term);
            case YEAR_SINE -> wave(term.from(), 0);
            case YEAR_COSINE -> wave(term.from(), DAYS_OF_LEAP_YEAR);
            case DURING -> mapped(term, x -> CalendarColumn.isNear(x) ? 0 : x);
            case LINEAR -> mapped(term, x -> x - centre);
            case LOGARITHM -> mapped(term, x -> StrictMath.log(Math.max(x / centre, SMALLEST_RATIO)));
            case EXCESS -> mapped(term, x -> Math.max(0, x - centre));
            case EQUALS -> mapped(term, x -> x == centre ? 1 : 0);
        };
    }

    private Column mapped(Term term, DoubleUnaryOperator map) {
        double[] x = values(term.source());
        return Column.of(length, t -> (term.weekdays() >> weekdays[t] & 1) == 0 ? 0 : map.applyAsDouble(x[t]));
    }

    private Column wave(int harmonic, int shift) {
        double[] values = new double[length];
        for (int t = 0; t < length; t++) {
            values[t] = YEAR_SINES[(harmonic * (4 * daysOfYear[t] + 2 * days[t]) + shift) % QUARTER_DAYS];
        }
        return new Column(everyRow, values);
    }

    private double weekdayCount(int row, int mask) {
        int count = 0;
        for (int day = 0; day < days[row]; day++) {
            count += mask >> (weekdays[row] + day) % 7 & 1;
        }
        return isDaily() ? count : count - days[row] * Integer.bitCount(mask) / 7.0;
    }

    private Column holidayHour(Term term) {
        int perDay = (int) term.centre();
        int[] rows = Arrays.stream(
                        column(Term.days(Term.Kind.NEAR_ANY_HOLIDAY, 0, 0).on(term.weekdays()))
                                .rows())
                .filter(t -> (firstRow + t) % perDay * term.to() / perDay == term.from())
                .toArray();
        return new Column(rows, Sequences.constant(rows.length, 1));
    }

    private int[] codes(CalendarColumn column) {
        int[] codes = new int[length];
        int index = regressors.names().indexOf(column.name());
        for (int t = 0; index >= 0 && t < length; t++) {
            codes[t] = (int) Math.round(regressors.value(t, index));
        }
        return codes;
    }

    /** A row that is marked as a day off counts as that alone, and not as a day near another. */
    private DayIndex near(List<String> names, double[] daysOff) {
        DayIndex index = new DayIndex(-CalendarColumn.REACH, CalendarColumn.REACH);
        for (String name : names) {
            double[] codes = values(name);
            for (int t = 0; t < length; t++) {
                for (int day = 0; CalendarColumn.isNear(codes[t]) && day < days[t]; day++) {
                    int after = CalendarColumn.daysAfter(codes[t]) + day;
                    if (after == 0 || daysOff[t] == 0) {
                        index.add(after, t, (weekdays[t] + day) % 7);
                    }
                }
            }
        }
        return index;
    }

    private DayIndex index(Term.Kind kind) {
        if (kind == Term.Kind.NEAR_ANY_HOLIDAY) {
            List<String> holidays = named(CalendarColumn.Kind.HOLIDAY);
            double[] daysOff = new double[length];
            for (String name : isDaily() ? holidays : List.<String>of()) {
                column(Term.near(name, 0, 0)).addTo(daysOff, 1);
            }
            return near(holidays, daysOff);
        }
        DayIndex index = new DayIndex(0, kind == Term.Kind.DAY_OF_YEAR ? DAYS_OF_LEAP_YEAR - 1 : 31);
        int[] dates = codes(CalendarColumn.DATE);
        int[] toMonthEnd = codes(CalendarColumn.DAYS_TO_MONTH_END);
        int[] business = codes(CalendarColumn.BUSINESS_DAY);
        for (int t = 0; t < length; t++) {
            int dayOfYear = daysOfYear[t];
            int dayOfMonth = dates[t] % 100;
            int left = toMonthEnd[t];
            for (int day = 0; day < days[t]; day++) {
                int weekday = (weekdays[t] + day) % 7;
                switch (kind) {
                    case DAY_OF_YEAR -> index.add(dayOfYear, t, weekday);
                    case DAY_OF_MONTH -> index.add(dayOfMonth, t, weekday);
                    case DAYS_TO_MONTH_END -> index.add(left, t, weekday);
                    case BUSINESS_DAY_FROM_START -> index.add(business[t] / 100, t, weekday);
                    case BUSINESS_DAY_FROM_END -> index.add(business[t] % 100, t, weekday);
                    default -> addPaydays(index, dayOfMonth, t, weekday);
                }
                dayOfYear = (dayOfYear + (left == 0 && dayOfYear == LEAP_DAY - 1 ? 2 : 1)) % DAYS_OF_LEAP_YEAR;
                dayOfMonth = left == 0 ? 1 : dayOfMonth + 1;
                // Only a row that starts in February tells whether that has a 29th day.
                int month = left == 0 ? dateOf(dayOfYear) / 100 : 0;
                left = month == 0 ? left - 1 : month == 2 ? 27 : MONTH_STARTS[month] - dayOfYear - 1;
            }
        }
        return index;
    }

    private static void addPaydays(DayIndex index, int dayOfMonth, int row, int weekday) {
        int paidToday = weekday < 4 ? 1 : weekday == 4 ? 3 : 0;
        for (int ahead = 0; ahead < paidToday; ahead++) {
            index.add(dayOfMonth + ahead, row, weekday);
        }
    }
}
