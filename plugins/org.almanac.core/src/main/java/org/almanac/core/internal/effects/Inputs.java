package org.almanac.core.internal.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.core.internal.effects.Term.Kind;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** Lists the columns that might explain a series. */
final class Inputs {
    private static final int LONGEST_PROFILE = 336;
    private static final int FEWEST_HARMONICS = 4;
    private static final int MOST_HARMONICS = 20;
    private static final double FEWEST_YEARS = 1.5;

    /** First and last days, counted from a holiday. */
    private static final int[][] AROUND_A_DAY = {
        {-1, -1}, {-2, -2}, {-3, -3}, {-4, -4}, {-5, -5}, {-6, -6}, {-7, -7}, {1, 1}, {2, 2}, {3, 3}, {4, 4}, {-2, -1},
        {-3, -1}, {-5, -1}, {-7, -1}, {-10, -1}, {-14, -1}, {1, 2}, {1, 3}, {1, 5}, {1, 7}, {1, 14}
    };

    private static final int[][] AROUND_A_WEEK = {
        {-1, -1}, {-3, -3}, {-7, -7}, {-14, -14}, {3, 3}, {7, 7}, {-3, -1}, {-7, -1}, {-14, -1}, {1, 7}
    };
    private static final int[][] AROUND_A_MONTH = {{-7, -1}, {-14, -1}, {1, 7}};
    private static final int[][] AROUND_ANY = {{-1, -1}, {-2, -2}, {1, 1}, {2, 2}, {-3, -1}, {-7, -1}, {1, 3}, {1, 7}};

    private final Rows rows;
    private final double[] values;
    private final List<Double> periods;
    private final double years;
    private final List<Input> inputs = new ArrayList<>();

    /** Starts with the drift. Rows whose value is missing tell nothing. */
    Inputs(Rows rows, double[] values, List<Double> periods) {
        this.rows = rows;
        this.values = values;
        this.periods = periods;
        years = rows.yearsSeen(values);
        double middle = values.length / 2.0;
        inputs.add(new Input(Family.TREND, Column.of(values.length, t -> t / middle - 1), null, 0));
    }

    List<Input> list() {
        return inputs;
    }

    /** Whether the dates allow the yearly season to be estimated. */
    boolean coversYears() {
        return rows.hasCalendar() && !rows.isLongerThanAWeek() && years >= FEWEST_YEARS;
    }

    Inputs withYear() {
        int harmonics = rows.isDaily() ? (int) Math.min(MOST_HARMONICS, FEWEST_HARMONICS + 2 * years) : MOST_HARMONICS;
        for (int k = 1; coversYears() && k <= Math.min(harmonics, 180 / rows.rowDays()); k++) {
            for (Term term : List.of(Term.days(Kind.YEAR_SINE, k, k), Term.days(Kind.YEAR_COSINE, k, k))) {
                inputs.add(new Input(Family.WAVE, rows.column(term), term, k));
            }
        }
        return this;
    }

    /** The series' own seasons, so that they are not taken for effects. */
    Inputs withSeasons() {
        double perYear = rows.perYear();
        int profile = 0;
        double wave = 0;
        for (double period : periods) {
            boolean isYear = coversYears() && isYear(period, perYear);
            if (!isYear && values.length >= FEWEST_YEARS * period) {
                if (period == Math.rint(period) && period <= LONGEST_PROFILE) {
                    profile = (int) period;
                } else if (!coversYears()) {
                    wave = period;
                }
            }
        }
        if (profile == 0 && rows.rowDays() == 1) {
            for (int weekday = 1; weekday <= 7; weekday++) {
                Term term = Term.days(Kind.WEEKDAYS, 0, 0).on(Term.bit(weekday));
                inputs.add(new Input(Family.SEASON, rows.column(term), null, 0));
            }
        }
        int length = profile;
        for (int position = 0; position < length; position++) {
            int[] at = new int[(values.length - position + length - 1) / length];
            int first = position;
            Arrays.setAll(at, i -> first + i * length);
            inputs.add(new Input(Family.SEASON, new Column(at, Sequences.constant(at.length, 1)), null, 0));
        }
        for (int k = 1; k <= MOST_HARMONICS && 2 * k < wave; k++) {
            double step = 2 * Math.PI * k / wave;
            inputs.add(new Input(Family.WAVE, Column.of(values.length, t -> StrictMath.sin(step * t)), null, k));
            inputs.add(new Input(Family.WAVE, Column.of(values.length, t -> StrictMath.cos(step * t)), null, k));
        }
        return this;
    }

    static boolean isYear(double period, double rowsPerYear) {
        return Math.abs(period - rowsPerYear) < 0.05 * rowsPerYear;
    }

    Inputs withRegressors(List<String> names, boolean multiplicative) {
        for (String name : names) {
            if (CalendarColumn.isCalendar(name)) {
                add(Family.REGRESSOR, Term.of(Kind.DURING, name, 0), 1);
                continue;
            }
            double[] seen = seen(rows.values(name), values);
            if (Descriptive.isConstant(seen)) {
                continue;
            }
            double lowest = Descriptive.min(seen);
            double highest = Descriptive.max(seen);
            boolean twoValued = Arrays.stream(seen).allMatch(x -> x == lowest || x == highest);
            double median = Descriptive.median(seen);
            boolean offAtZero = lowest == 0 && (twoValued || Descriptive.quantile(seen, 0.25) == 0);
            Term linear = Term.of(Kind.LINEAR, name, offAtZero ? 0 : median);
            add(Family.REGRESSOR, linear, 1);
            if (!twoValued && multiplicative && lowest > 0) {
                add(Family.REGRESSOR_DETAIL, Term.of(Kind.LOGARITHM, name, median), 1);
            }
            if (!twoValued && median > lowest) {
                add(Family.REGRESSOR_DETAIL, Term.of(Kind.EXCESS, name, median), 5);
            }
            for (int weekday = 1; offAtZero && rows.isDaily() && weekday <= 7; weekday++) {
                add(Family.REGRESSOR_DETAIL, linear.on(Term.bit(weekday)), 4);
            }
        }
        return this;
    }

    /** A regressor's values in the rows where both it and the series have one. */
    static double[] seen(double[] regressor, double[] series) {
        double[] seen = new double[series.length];
        Arrays.setAll(seen, t -> Double.isNaN(series[t]) ? Double.NaN : regressor[t]);
        return Descriptive.observed(seen);
    }

    Inputs withHolidayHours() {
        int perDay = rows.perDay();
        // Where days differ in their hours, a row's number does not tell the time of day.
        int parts = periods.contains((double) perDay) ? Math.min(24, perDay) : 0;
        int workingDays = rows.workingDays();
        for (int part = 0; part < parts; part++) {
            add(Family.HOLIDAY_HOUR, new Term(Kind.HOLIDAY_HOUR, "", part, parts, workingDays, perDay), 2);
        }
        return this;
    }

    Inputs withCalendar() {
        if (!rows.hasCalendar() || rows.rowDays() > 100) {
            return this;
        }
        int workingDays = rows.workingDays();
        addHolidays(workingDays);
        withRegressors(rows.named(CalendarColumn.Kind.EVENT), false);
        if (rows.isLongerThanAWeek()) {
            add(Family.TRADING_DAYS, Term.days(Kind.WEEKDAYS, 0, 0).on(workingDays), 12);
            for (int weekday = 1; weekday <= 7; weekday++) {
                add(Family.DAY_OF_MONTH, Term.days(Kind.WEEKDAYS, 0, 0).on(Term.bit(weekday)), 12);
            }
        } else {
            addDaysOfMonth();
            addDates(workingDays);
        }
        return this;
    }

    private void addHolidays(int workingDays) {
        int[][] around = rows.isDaily() ? AROUND_A_DAY : rows.isLongerThanAWeek() ? AROUND_A_MONTH : AROUND_A_WEEK;
        Term any = Term.days(Kind.NEAR_ANY_HOLIDAY, 0, 0);
        add(Family.ALL_HOLIDAYS, any, 2);
        add(Family.ALL_HOLIDAYS, any.on(workingDays), 2);
        for (int[] days : rows.isLongerThanAWeek() ? new int[0][] : AROUND_ANY) {
            add(Family.ALL_HOLIDAYS, Term.days(Kind.NEAR_ANY_HOLIDAY, days[0], days[1]), 3);
        }
        for (int weekday = 1; rows.isDaily() && weekday <= 7; weekday++) {
            for (int day = -2; day <= 2; day++) {
                add(
                        Family.AROUND_HOLIDAY,
                        Term.days(Kind.NEAR_ANY_HOLIDAY, day, day).on(Term.bit(weekday)),
                        3);
            }
        }
        List<String> marked = new ArrayList<>(rows.markedDays());
        for (String name : marked) {
            add(Family.HOLIDAY, Term.near(name, 0, 0), 1);
            for (int day = -1; rows.isDaily() && day <= 1; day++) {
                add(Family.AROUND_HOLIDAY, Term.near(name, day, day).on(workingDays), 2);
            }
        }
        marked.addAll(rows.named(CalendarColumn.Kind.EVENT));
        for (String name : marked) {
            for (int[] days : around) {
                add(
                        rows.isDaily() ? Family.AROUND_HOLIDAY : Family.WEEK_AROUND_HOLIDAY,
                        Term.near(name, days[0], days[1]),
                        1);
            }
        }
    }

    private void addDaysOfMonth() {
        for (int day = 1; day <= 31; day++) {
            add(Family.DAY_OF_MONTH, Term.days(Kind.DAY_OF_MONTH, day, day), 3);
        }
        for (int days : new int[] {2, 3, 5, 7, 10, 15}) {
            add(Family.DAY_OF_MONTH, Term.days(Kind.DAY_OF_MONTH, 1, days), 3);
            add(Family.DAY_OF_MONTH, Term.days(Kind.DAY_OF_MONTH, 15, 14 + days), 3);
            add(Family.DAY_OF_MONTH, Term.days(Kind.DAYS_TO_MONTH_END, 0, days - 1), 3);
        }
        for (int day = 0; day < 3; day++) {
            add(Family.DAY_OF_MONTH, Term.days(Kind.DAYS_TO_MONTH_END, day, day), 3);
            add(Family.DAY_OF_MONTH, Term.days(Kind.BUSINESS_DAY_FROM_START, day + 1, day + 1), 3);
            add(Family.DAY_OF_MONTH, Term.days(Kind.BUSINESS_DAY_FROM_END, day + 1, day + 1), 3);
        }
        for (int day = 5; rows.isDaily() && day <= 25; day += 5) {
            add(Family.DAY_OF_MONTH, Term.days(Kind.PAYDAY, day, day), 3);
        }
    }

    private void addDates(int workingDays) {
        for (int day = 0; years > 1 && day < Rows.DAYS_OF_LEAP_YEAR; day++) {
            Term date = Term.days(Kind.DAY_OF_YEAR, day, day);
            add(Family.DATE, date, 2);
            if (rows.isDaily() && years > 4) {
                add(Family.DATE, date.on(workingDays), 3);
            }
            if (rows.isDaily() || day % 3 == 0) {
                add(Family.RUN_OF_DATES, Term.days(Kind.DAY_OF_YEAR, day, day + (rows.isDaily() ? 5 : 13)), 2);
            }
        }
    }

    private void add(Family family, Term term, int fewestOccasions) {
        Column column = rows.column(term);
        int apart = term.isOfUsersRegressor() || rows.isLongerThanAWeek() ? 0 : term.to() - term.from() + 1;
        if (column.occasionsIn(values, apart) >= fewestOccasions && !isPartOfSeason(term, column)) {
            inputs.add(new Input(family, column, term, 0));
        }
    }

    /** A holiday that falls in the same month every year is that month's season. */
    private boolean isPartOfSeason(Term term, Column column) {
        if (!rows.isLongerThanAWeek() || term.isOfUsersRegressor() || term.kind() == Kind.DURING) {
            return false;
        }
        int perYear = (int) Math.round(rows.perYear());
        double[] dense = column.dense(values.length);
        for (int t = perYear; t < dense.length; t++) {
            if (Math.abs(dense[t] - dense[t - perYear]) > 0.5) {
                return false;
            }
        }
        return true;
    }
}
