package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Half-months, or thirds of a month.
 *
 * @param days ascending; shorter months use their last day, and with a 30th or 31st each day ends its period
 */
record DaysOfMonth(List<Integer> days) implements Slots {
    private static final int MONTH_END = 31;
    private static final int FEWEST_EXACT = 5;
    private static final int FEWEST_MOVED = 12;

    /** Paydays avoid weekends and holidays, which moves up to a third of them by a few days. */
    private static final double LEAST_EXACT = 0.6;

    private static final int FURTHEST_MOVE = 3;

    static Frequency frequency(List<Integer> days) {
        return new Frequency(
                Frequency.Scale.CLOCK,
                Math.round(365.25 * DAY / 12 / days.size()),
                new Timetable(Timetable.Kind.DAYS_OF_MONTH, days));
    }

    /** @param dates distinct and ascending, as days since 1970 */
    static Optional<Frequency> find(List<Long> dates) {
        int[] counts = new int[MONTH_END + 1];
        for (long day : dates) {
            LocalDate date = LocalDate.ofEpochDay(day);
            counts[date.getDayOfMonth() == date.lengthOfMonth() ? MONTH_END : date.getDayOfMonth()]++;
        }
        // A 30th ends five months of the twelve.
        if (counts[30] > 0
                && dates.stream().noneMatch(day -> LocalDate.ofEpochDay(day).getDayOfMonth() == MONTH_END)) {
            counts[30] += counts[MONTH_END];
            counts[MONTH_END] = 0;
        }
        List<Integer> commonest = IntStream.rangeClosed(1, MONTH_END)
                .boxed()
                .sorted(Comparator.comparingInt(day -> -counts[day]))
                .toList();
        return IntStream.of(2, 3)
                .filter(parts -> counts[commonest.get(parts - 1)] > 1)
                .mapToObj(parts -> new DaysOfMonth(
                        commonest.subList(0, parts).stream().sorted().toList()))
                .filter(candidate -> candidate.isEven() && candidate.fits(dates))
                .map(found -> frequency(found.days))
                .findFirst();
    }

    private boolean isEven() {
        return IntStream.range(1, days.size())
                .allMatch(i -> Math.abs(days.get(i) - days.get(i - 1) - 30 / days.size()) <= 1);
    }

    private boolean fits(List<Long> dates) {
        long exact = within(dates, 0);
        long points = slot(dates.get(dates.size() - 1) * DAY) - slot(dates.get(0) * DAY) + 1;
        return 2L * dates.size() >= points
                && (exact == dates.size()
                        ? exact >= FEWEST_EXACT
                        : dates.size() >= FEWEST_MOVED
                                && exact >= LEAST_EXACT * dates.size()
                                && within(dates, FURTHEST_MOVE) == dates.size());
    }

    private long within(Collection<Long> dates, int tolerance) {
        return dates.stream()
                .filter(day -> clock(slot((day + tolerance) * DAY)) >= (day - tolerance) * DAY)
                .count();
    }

    @Override
    public long slot(long clock) {
        long slot = (Frequency.Scale.MONTH.tick(Moment.at(clock)) + 1) * days.size() - 1;
        while (clock(slot) > clock) {
            slot--;
        }
        return slot;
    }

    @Override
    public long clock(long slot) {
        LocalDate first = LocalDate.of(0, 1, 1).plusMonths(Math.floorDiv(slot, days.size()));
        int day = Math.min(days.get(Math.floorMod(slot, days.size())), first.lengthOfMonth());
        return (first.toEpochDay() + day - 1) * DAY;
    }

    @Override
    public long start(long slot) {
        return days.get(days.size() - 1) >= 30 ? clock(slot - 1) + DAY : clock(slot);
    }

    @Override
    public List<Double> periods() {
        return List.of((double) days.size(), 12.0 * days.size());
    }

    @Override
    public String describe() {
        return days.size() == 2 ? "twice a month" : "three times a month";
    }
}
