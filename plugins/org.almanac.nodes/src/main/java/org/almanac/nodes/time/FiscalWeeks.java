package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fiscal periods of whole weeks. A year starts on a fixed weekday within a fixed window of seven days, so every fifth
 * or sixth year has a 53rd week, which its last period takes.
 *
 * @param weekday of a period's first day, 1 for Monday
 * @param month near whose first day a year starts; 0 if every year has 52 weeks
 * @param earliest the window's first day, counted from the first of the month; without a month, the first day of any
 *     year, counted from 1970
 * @param labelsEnds whether a period is dated by its last day
 * @param weeks the lengths of a year's periods
 */
record FiscalWeeks(int weekday, int month, int earliest, boolean labelsEnds, List<Integer> weeks) implements Slots {
    private static final int YEAR = 364;
    private static final int FEWEST_DATES = 7;
    private static final double LEAST_FILLED = 0.75;
    private static final List<List<Integer>> PATTERNS = List.of(
            quarters(4, 4, 5),
            quarters(4, 5, 4),
            quarters(5, 4, 4),
            List.of(12, 12, 12, 16),
            List.of(16, 12, 12, 12),
            Collections.nCopies(13, 4),
            Collections.nCopies(4, 13),
            List.of(52));

    /** The usual rules come first: a year ends nearest to a month's end, or in its last week, or right after it. */
    private static final int[] WINDOWS = IntStream.concat(IntStream.of(-3, -6, 0), IntStream.rangeClosed(-15, 15))
            .distinct()
            .toArray();

    private static List<Integer> quarters(int first, int second, int third) {
        return Collections.nCopies(4, List.of(first, second, third)).stream()
                .flatMap(List::stream)
                .toList();
    }

    static FiscalWeeks of(List<Integer> numbers) {
        return new FiscalWeeks(
                numbers.get(0),
                numbers.get(1),
                numbers.get(2),
                numbers.get(3) == 1,
                numbers.subList(4, numbers.size()));
    }

    Frequency frequency() {
        List<Integer> numbers = Stream.concat(Stream.of(weekday, month, earliest, labelsEnds ? 1 : 0), weeks.stream())
                .toList();
        return new Frequency(
                Frequency.Scale.CLOCK, YEAR * DAY / weeks.size(), new Timetable(Timetable.Kind.FISCAL_WEEKS, numbers));
    }

    /**
     * A rule for the 53rd week is taken only from dates that have one: many rules fit the years between two.
     *
     * @param dates distinct and ascending, as days since 1970
     */
    static Optional<Frequency> find(List<Long> dates) {
        if (dates.size() < FEWEST_DATES
                || dates.stream().anyMatch(day -> (day - dates.get(0)) % 7 != 0)
                || keepsWeekOfMonth(dates)) {
            return Optional.empty();
        }
        DayOfWeek dated = LocalDate.ofEpochDay(dates.get(0)).getDayOfWeek();
        boolean ends = dated == DayOfWeek.FRIDAY || dated == DayOfWeek.SATURDAY;
        int weekday = dated.plus(ends ? 1 : 0).getValue();
        int boundary = (int) (dates.get(0) + (ends ? 1 : 0));
        Stream<FiscalWeeks> even = PATTERNS.stream().flatMap(weeks -> IntStream.range(0, 52)
                .mapToObj(week -> new FiscalWeeks(weekday, 0, boundary - 7 * week, ends, weeks)));
        Stream<FiscalWeeks> anchored = IntStream.of(WINDOWS).boxed().flatMap(earliest -> PATTERNS.stream()
                .flatMap(weeks -> IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> new FiscalWeeks(weekday, month, earliest, ends, weeks))));
        return Stream.concat(even, anchored)
                .filter(candidate -> candidate.fits(dates))
                .map(FiscalWeeks::frequency)
                .findFirst();
    }

    /** As the first Monday, or the last Friday, of each month does. Such data are monthly. */
    private static boolean keepsWeekOfMonth(List<Long> days) {
        List<LocalDate> dates = days.stream().map(LocalDate::ofEpochDay).toList();
        int week = (dates.get(0).getDayOfMonth() - 1) / 7;
        return dates.stream().allMatch(date -> (date.getDayOfMonth() - 1) / 7 == week)
                || dates.stream().allMatch(date -> date.lengthOfMonth() - date.getDayOfMonth() < 7);
    }

    private boolean fits(List<Long> dates) {
        long points = slot(dates.get(dates.size() - 1) * DAY) - slot(dates.get(0) * DAY) + 1;
        return dates.size() >= LEAST_FILLED * points
                && dates.stream().allMatch(day -> clock(slot(day * DAY)) == day * DAY);
    }

    boolean hasLongYears() {
        return month > 0;
    }

    private long firstDay(long year) {
        if (!hasLongYears()) {
            return earliest + YEAR * year;
        }
        long day = LocalDate.of((int) year, month, 1).toEpochDay() + earliest;
        return day + Math.floorMod(weekday - 4 - day, 7);
    }

    @Override
    public long holding(long clock) {
        long day = Math.floorDiv(clock, DAY);
        long year = hasLongYears() ? LocalDate.ofEpochDay(day).getYear() + 1 : Math.floorDiv(day - earliest, YEAR);
        while (firstDay(year) > day) {
            year--;
        }
        long week = (day - firstDay(year)) / 7;
        int period = 0;
        while (period < weeks.size() - 1 && week >= weeks.get(period)) {
            week -= weeks.get(period++);
        }
        return year * weeks.size() + period;
    }

    @Override
    public long start(long slot) {
        long day = firstDay(Math.floorDiv(slot, weeks.size()));
        for (int period = 0; period < Math.floorMod(slot, weeks.size()); period++) {
            day += 7L * weeks.get(period);
        }
        return day * DAY;
    }

    @Override
    public long slot(long clock) {
        return labelsEnds ? holding(clock + DAY) - 1 : holding(clock);
    }

    @Override
    public long clock(long slot) {
        return labelsEnds ? start(slot + 1) - DAY : start(slot);
    }

    @Override
    public List<Double> periods() {
        return weeks.size() > 1 ? List.of((double) weeks.size()) : List.of();
    }

    @Override
    public String describe() {
        return switch (weeks.size()) {
            case 1 -> "fiscal years of 52 or 53 weeks";
            case 4 -> "fiscal quarters of " + lengths(weeks.contains(13) ? 1 : 4) + " weeks";
            case 12 -> "fiscal periods of " + lengths(3) + " weeks";
            default -> weeks.size() + " fiscal periods a year";
        };
    }

    private String lengths(int count) {
        return weeks.subList(0, count).stream().map(String::valueOf).collect(Collectors.joining("-"));
    }
}
