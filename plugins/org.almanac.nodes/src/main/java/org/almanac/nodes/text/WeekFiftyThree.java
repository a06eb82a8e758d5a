package org.almanac.nodes.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;

/** Tells the week 53 that spreadsheets give every year from one that is a mistake. */
final class WeekFiftyThree {
    private WeekFiftyThree() {}

    /**
     * A week 53 that its year lacks by ISO, where it ends the data without a week 52, or most years have none. That
     * happens where the first days of January keep the old week's number under the new year's.
     */
    static Optional<Moment> misplaced(Collection<Moment> moments) {
        Set<LocalDate> weeks = moments.stream().map(Moment::date).collect(Collectors.toSet());
        long turns = weeks.stream()
                .filter(week -> week.getMonthValue() == 12 && week.equals(Spelling.week(week.getYear(), 52)))
                .filter(week -> weeks.contains(Spelling.week(week.getYear() + 1, 1)))
                .mapToLong(week -> weeks.contains(Spelling.week(week.getYear(), 53)) ? 1 : -1)
                .sum();
        return weeks.stream()
                .filter(week -> week.getDayOfWeek() != DayOfWeek.MONDAY)
                .filter(week -> turns < 0
                        || (!weeks.contains(week.with(DayOfWeek.MONDAY))
                                && weeks.stream().anyMatch(other -> other.isBefore(week))
                                && weeks.stream().noneMatch(other -> other.isAfter(week))))
                .sorted()
                .findFirst()
                .map(Moment::of);
    }
}
