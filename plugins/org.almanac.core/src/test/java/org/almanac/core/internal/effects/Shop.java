package org.almanac.core.internal.effects;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;

/** Rows in a made-up country with fifteen holidays, from which tests generate series. */
record Shop(ChronoUnit unit, int length) {
    static final LocalDate START = LocalDate.of(2018, 1, 1);
    static final String FEAST = "Feast";

    private static final int[] FEAST_DAYS = {91, 111, 103, 84, 107, 99, 88, 110, 95, 87};
    private static final Map<String, IntFunction<LocalDate>> HOLIDAYS = new TreeMap<>();

    static {
        HOLIDAYS.put(FEAST, year -> LocalDate.ofYearDay(year, FEAST_DAYS[year % 10])
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.FRIDAY)));
        for (int i = 0; i < 14; i++) {
            int day = i < 3 ? 9 + 25 * i : 56 + 23 * i;
            HOLIDAYS.put("Day " + i, year -> LocalDate.ofYearDay(year, day));
        }
    }

    static Shop daily(int length) {
        return new Shop(ChronoUnit.DAYS, length);
    }

    LocalDateTime time(int row) {
        return START.atStartOfDay().plus(row, unit);
    }

    LocalDate date(int row) {
        return time(row).toLocalDate();
    }

    double days(int row) {
        return ChronoUnit.HOURS.between(time(row), time(row + 1)) / 24.0;
    }

    /** The days from the nearest such holiday to the row's first day. */
    int after(String holiday, int row) {
        LocalDate date = date(row);
        long nearest = Integer.MAX_VALUE;
        for (int year = date.getYear() - 1; year <= date.getYear() + 1; year++) {
            long days = ChronoUnit.DAYS.between(HOLIDAYS.get(holiday).apply(year), date);
            nearest = Math.abs(days) < Math.abs(nearest) ? days : nearest;
        }
        return (int) nearest;
    }

    boolean holds(String holiday, int row) {
        return after(holiday, row) <= 0 && after(holiday, row) > -Math.max(1, days(row));
    }

    boolean isHoliday(int row) {
        return HOLIDAYS.keySet().stream().anyMatch(holiday -> holds(holiday, row));
    }

    double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    Regressors dates() {
        return Regressors.of(
                List.of(
                        CalendarColumn.DAYS.name(),
                        CalendarColumn.DATE.name(),
                        CalendarColumn.WEEKDAY.name(),
                        CalendarColumn.DAYS_TO_MONTH_END.name(),
                        CalendarColumn.BUSINESS_DAY.name()),
                List.of(
                        column(this::days),
                        column(t -> CalendarColumn.date(date(t).getMonthValue(), date(t).getDayOfMonth())),
                        column(t -> date(t).getDayOfWeek().getValue()),
                        column(t -> date(t).lengthOfMonth() - date(t).getDayOfMonth()),
                        column(t -> unit == ChronoUnit.DAYS ? businessDay(date(t)) : 0)));
    }

    static double businessDay(LocalDate date) {
        LocalDate first = date.withDayOfMonth(1);
        List<LocalDate> open = first.datesUntil(first.plusMonths(1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .toList();
        int place = open.indexOf(date);
        return place < 0 ? 0 : CalendarColumn.businessDay(place + 1, open.size() - place);
    }

    Regressors calendar() {
        List<String> names = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (String holiday : HOLIDAYS.keySet()) {
            names.add(CalendarColumn.holiday(holiday).name());
            columns.add(column(t -> {
                int after = after(holiday, t);
                boolean near = after <= CalendarColumn.REACH && after + Math.ceil(days(t)) > -CalendarColumn.REACH;
                return near ? CalendarColumn.near(after) : 0;
            }));
        }
        return dates().plus(Regressors.of(names, columns));
    }

    TimeSeries series(Regressors regressors, IntToDoubleFunction value) {
        List<Double> periods =
                switch (unit) {
                    case HOURS -> List.of(24.0, 168.0);
                    case DAYS -> List.of(7.0, 365.25);
                    case WEEKS -> List.of(365.25 / 7);
                    default -> List.of(12.0);
                };
        return TimeSeries.of(column(value)).withPeriods(periods).withRegressors(regressors);
    }
}
