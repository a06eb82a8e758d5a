package org.almanac.nodes.time;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.almanac.core.internal.Internal;

/**
 * The points of a calendar whose steps are uneven. Models store it, so the numbers of each kind keep their meaning.
 *
 * @param numbers as the kind's {@link Slots} reads them
 */
@Internal
public record Timetable(Kind kind, List<Integer> numbers) {
    /** The first and the sixteenth of each month. */
    public static final Frequency HALF_MONTHS = DaysOfMonth.frequency(List.of(1, 16));

    @Internal
    public enum Kind {
        OPENING_TIMES,
        DAYS_OF_MONTH,
        FISCAL_WEEKS,
        SPREADSHEET_WEEKS,
        NUMBERED_PERIODS
    }

    public Timetable {
        numbers = List.copyOf(numbers);
    }

    /**
     * Periods of whole weeks, labelled by their first days.
     *
     * @param weeks the lengths of the periods, which repeat until a year has 52 weeks
     * @param earliest how many days after the first of the month a year can start at the earliest; negative before it
     */
    public static Frequency fiscal(List<Integer> weeks, DayOfWeek firstDay, Month month, int earliest) {
        int repeats = 52 / weeks.stream().mapToInt(Integer::intValue).sum();
        List<Integer> year = Collections.nCopies(repeats, weeks).stream()
                .flatMap(List::stream)
                .toList();
        return new FiscalWeeks(firstDay.getValue(), month.getValue(), earliest, false, year).frequency();
    }

    /** The same fiscal periods, labelled by their last days. */
    public Frequency byLastDays() {
        FiscalWeeks own = FiscalWeeks.of(numbers);
        return new FiscalWeeks(own.weekday(), own.month(), own.earliest(), true, own.weeks()).frequency();
    }

    public static Frequency spreadsheetWeeks(DayOfWeek firstDay) {
        return new SpreadsheetWeeks(firstDay).frequency();
    }

    /** Whether these are fiscal periods whose years all have 52 weeks, as no rule for a 53rd is known. */
    public boolean lacksLongYears() {
        return kind == Kind.FISCAL_WEEKS && !FiscalWeeks.of(numbers).hasLongYears();
    }

    Slots slots(long step) {
        return switch (kind) {
            case OPENING_TIMES -> new OpeningTimes(step, numbers);
            case DAYS_OF_MONTH -> new DaysOfMonth(numbers);
            case FISCAL_WEEKS -> FiscalWeeks.of(numbers);
            case SPREADSHEET_WEEKS -> new SpreadsheetWeeks(DayOfWeek.of(numbers.get(0)));
            case NUMBERED_PERIODS -> new NumberedPeriods(numbers.get(0), numbers.subList(1, numbers.size()));
        };
    }

    String code() {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(",", prefix(kind), ""));
    }

    static Optional<Timetable> fromCode(String code) {
        return Arrays.stream(Kind.values())
                .filter(kind -> code.matches(prefix(kind) + "-?\\d{1,9}(?:,-?\\d{1,9})*+"))
                .map(kind -> new Timetable(
                        kind,
                        Arrays.stream(code.substring(prefix(kind).length()).split(",", -1))
                                .map(Integer::valueOf)
                                .toList()))
                .findFirst();
    }

    private static String prefix(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT) + ":";
    }
}
