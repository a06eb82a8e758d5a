package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fiscal periods that are known by their {@link FiscalLabel} alone.
 *
 * @param longYears ascending; those with one period more, as for a 53rd week
 */
record NumberedPeriods(int perYear, List<Integer> longYears) implements Slots {
    private static final int WEEKS = 52;
    private static final int MONTHS = 12;

    /** @param labels distinct and ascending, as the days that stand for them */
    static Frequency find(Spelling spelling, List<Long> labels) {
        List<LocalDate> dates = labels.stream().map(LocalDate::ofEpochDay).toList();
        int highest = dates.stream().mapToInt(LocalDate::getDayOfYear).max().orElse(1);
        boolean wholeYear = dates.stream().map(LocalDate::getYear).distinct().count() > 2;
        int perYear =
                switch (spelling) {
                    case FISCAL_YEAR -> 1;
                    case FISCAL_QUARTER -> 4;
                    case FISCAL_WEEK -> WEEKS;
                    default -> wholeYear ? highest : Math.max(MONTHS, highest);
                };
        Stream<Integer> longYears =
                dates.stream().filter(date -> date.getDayOfYear() > perYear).map(LocalDate::getYear);
        return new Frequency(
                Frequency.Scale.CLOCK,
                364 * DAY / perYear,
                new Timetable(
                        Timetable.Kind.NUMBERED_PERIODS,
                        Stream.concat(Stream.of(perYear), longYears).toList()));
    }

    private long first(int year) {
        return (long) perYear * year
                + longYears.stream().filter(earlier -> earlier < year).count();
    }

    @Override
    public long slot(long clock) {
        LocalDate date = Moment.at(clock).date();
        return Math.min(first(date.getYear()) + date.getDayOfYear(), first(date.getYear() + 1)) - 1;
    }

    @Override
    public long clock(long slot) {
        int year = (int) Math.floorDiv(slot, perYear);
        while (first(year) > slot) {
            year--;
        }
        return Moment.of(LocalDate.ofYearDay(year, (int) (slot - first(year)) + 1))
                .clock();
    }

    @Override
    public List<Double> periods() {
        return perYear == 1 ? List.of() : List.of(perYear == WEEKS ? 52.18 : perYear);
    }

    @Override
    public String describe() {
        return switch (perYear) {
            case 1 -> "fiscal years";
            case 4 -> "fiscal quarters";
            case WEEKS -> "fiscal weeks";
            default -> perYear + " fiscal periods a year";
        };
    }
}
