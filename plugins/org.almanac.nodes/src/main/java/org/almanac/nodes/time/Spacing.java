package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;
import static org.almanac.nodes.time.Moment.HOUR;
import static org.almanac.nodes.time.Moment.MINUTE;
import static org.almanac.nodes.time.Moment.WEEK;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.nodes.time.Frequency.Scale;

/** Gathers the distances between neighbouring times, over any number of series, and infers their one frequency. */
public final class Spacing {
    /** The share of distances that must fit a step, so that a few stray times do not make the grid finer. */
    private static final double MOST = 0.75;

    private static final double MEAN_MONTH_DAYS = 30.44;
    private static final long[] USUAL_STEPS = {
        WEEK,
        DAY,
        12 * HOUR,
        6 * HOUR,
        4 * HOUR,
        3 * HOUR,
        2 * HOUR,
        HOUR,
        30 * MINUTE,
        20 * MINUTE,
        15 * MINUTE,
        10 * MINUTE,
        5 * MINUTE,
        2 * MINUTE,
        MINUTE,
        30_000,
        15_000,
        10_000,
        5000,
        1000
    };

    /** Periods of a week or more have no more different dates than this in a table. */
    private static final int MOST_DATES = 20_000;

    private final Spelling spelling;
    private final ClosedTimes closedTimes = new ClosedTimes();
    private final Set<Long> dates = new HashSet<>();
    private final Distances clock = new Distances();
    private final Distances elapsed = new Distances();
    private final Distances exactMonths = new Distances();
    private final Distances roughMonths = new Distances();
    private boolean weekend;
    private boolean fridayToMonday;
    private boolean shortSteps;
    private boolean week53;

    public Spacing(Spelling spelling) {
        this.spelling = spelling;
    }

    /** Adds the times of one series, in order. Repeated times count once. */
    public Spacing add(List<Moment> sorted) {
        if (spelling != Spelling.INDEX) {
            closedTimes.add(sorted);
        }
        for (int i = 0; i < sorted.size(); i++) {
            Moment later = sorted.get(i);
            weekend |= weekday(later) > 4;
            week53 |= spelling == Spelling.WEEK && weekday(later) > 0;
            if (!shortSteps && spelling != Spelling.INDEX) {
                dates.add(later.epochDay());
                shortSteps = dates.size() > MOST_DATES;
            }
            if (i > 0 && later.instant() != sorted.get(i - 1).instant()) {
                add(sorted.get(i - 1), later);
            }
        }
        return this;
    }

    private record Stored(
            ClosedTimes.Stored closedTimes,
            List<Long> dates,
            List<Distances.Stored> distances,
            boolean weekend,
            boolean fridayToMonday,
            boolean shortSteps,
            boolean week53) {}

    @Internal
    public static StoredAs<Spacing, ?> form(Spelling spelling) {
        return new StoredAs<Spacing, Stored>(
                Stored.class, Spacing::stored, stored -> new Spacing(spelling).merge(stored));
    }

    /** Adds the series of another. Their order does not matter, unless the result {@link #isTooVaried}. */
    @Internal
    public Spacing merge(Spacing other) {
        return merge(other.stored());
    }

    /** Whether there are more different distances than are counted. */
    @Internal
    public boolean isTooVaried() {
        return distances().stream().anyMatch(Distances::isFull);
    }

    private List<Distances> distances() {
        return List.of(clock, elapsed, exactMonths, roughMonths);
    }

    private Stored stored() {
        return new Stored(
                closedTimes.stored(),
                shortSteps ? List.of() : sortedDates(),
                distances().stream().map(Distances::stored).toList(),
                weekend,
                fridayToMonday,
                shortSteps,
                week53);
    }

    private Spacing merge(Stored other) {
        closedTimes.merge(other.closedTimes());
        for (int i = 0; i < distances().size(); i++) {
            distances().get(i).merge(other.distances().get(i));
        }
        weekend |= other.weekend();
        fridayToMonday |= other.fridayToMonday();
        week53 |= other.week53();
        if (!shortSteps) {
            dates.addAll(other.dates());
        }
        shortSteps |= other.shortSteps() || dates.size() > MOST_DATES;
        return this;
    }

    private static int weekday(Moment moment) {
        return Math.floorMod(moment.epochDay() + 3, 7);
    }

    private void add(Moment earlier, Moment later) {
        clock.add(later.clock() - earlier.clock());
        elapsed.add(later.instant() - earlier.instant());
        long days = later.epochDay() - earlier.epochDay();
        fridayToMonday |= days == 3 && weekday(later) == 0;
        shortSteps |= days < 7 && !spelling.isFiscal();
        if (spelling == Spelling.INDEX || days < 24) {
            exactMonths.add(0);
            roughMonths.add(0);
            return;
        }
        LocalDate from = earlier.date();
        LocalDate to = later.date();
        long months = 12L * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue();
        boolean sameDay = from.getDayOfMonth() == to.getDayOfMonth()
                || (from.getDayOfMonth() < to.getDayOfMonth() ? endsMonth(from) : endsMonth(to));
        exactMonths.add(sameDay ? months : 0);
        roughMonths.add(Math.abs(days - months * MEAN_MONTH_DAYS) < 6.5 ? months : 0);
    }

    private static boolean endsMonth(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }

    /** Whether no series has two different times. */
    public boolean isEmpty() {
        return clock.total() == 0;
    }

    @Internal
    public ClosedTimes closedTimes() {
        return closedTimes;
    }

    /** Whether a frequency that a column property claims still describes the times. */
    public boolean agreesWith(Frequency claimed) {
        if ((claimed.scale() == Scale.INDEX) != (spelling == Spelling.INDEX)) {
            return false;
        }
        if (spelling.isFiscal() || week53) {
            return claimed.is(Timetable.Kind.SPREADSHEET_WEEKS) && week53;
        }
        Slots slots = claimed.slots();
        if (slots != null) {
            return claimed.is(Timetable.Kind.SPREADSHEET_WEEKS) ? spelling == Spelling.WEEK : lieOn(slots);
        }
        return isEmpty()
                || switch (claimed.scale()) {
                    case INDEX, CLOCK -> hasStep(clock, claimed.step());
                    case ELAPSED -> hasStep(elapsed, claimed.step());
                    case BUSINESS_DAY -> !weekend && (fridayToMonday || hasStep(clock, DAY));
                    case MONTH -> exactMonths.share(any -> true) >= MOST && hasStep(exactMonths, claimed.step());
                };
    }

    private boolean lieOn(Slots slots) {
        return !shortSteps
                && dates.stream().allMatch(day -> slots.clock(slots.slot(day * DAY)) == day * DAY)
                && (isEmpty()
                        || dates.stream()
                                .anyMatch(day -> dates.contains(slots.clock(slots.slot(day * DAY) + 1) / DAY)));
    }

    private static boolean hasStep(Distances distances, long step) {
        return distances.divisor() == step;
    }

    /** Empty where the times are irregular. Without any distance, the spelling alone decides. */
    public Optional<Frequency> frequency() {
        if (spelling == Spelling.INDEX) {
            return Optional.of(new Frequency(Scale.INDEX, Math.max(1, clock.divisor())));
        }
        if (spelling.isFiscal()) {
            return Optional.of(NumberedPeriods.find(spelling, sortedDates()));
        } else if (week53) {
            return Optional.of(Timetable.spreadsheetWeeks(DayOfWeek.SUNDAY));
        }
        if (isEmpty()) {
            return Optional.of(
                    switch (spelling) {
                        case YEAR -> Frequency.YEARLY;
                        case QUARTER -> Frequency.QUARTERLY;
                        case MONTH, DECIMAL_YEAR -> Frequency.MONTHLY;
                        case WEEK -> Frequency.WEEKLY;
                        default -> Frequency.DAILY;
                    });
        }
        return timetable().or(this::months).or(this::days).or(this::withinDays).or(this::jittered);
    }

    private List<Long> sortedDates() {
        return dates.stream().sorted().toList();
    }

    private boolean hasEvenDays() {
        return clock.divisor() >= WEEK && clock.divisor() == clock.mode();
    }

    private Optional<Frequency> timetable() {
        if (shortSteps || hasEvenDays() || exactMonths.share(any -> true) == 1) {
            return Optional.empty();
        }
        List<Long> sorted = sortedDates();
        return FiscalWeeks.find(sorted)
                .or(() -> exactMonths.share(any -> true) < MOST ? DaysOfMonth.find(sorted) : Optional.empty());
    }

    private Optional<Frequency> months() {
        double exact = exactMonths.share(any -> true);
        boolean evenDays = hasEvenDays();
        if (exact == 1 || (exact >= MOST && !evenDays)) {
            return Optional.of(new Frequency(Scale.MONTH, exactMonths.divisor()));
        }
        // Such as the last trading day, or the first Monday, of each month.
        long step = roughMonths.mode();
        return !evenDays && roughMonths.share(months -> months % step == 0) >= MOST
                ? Optional.of(new Frequency(Scale.MONTH, step))
                : Optional.empty();
    }

    private Optional<Frequency> days() {
        long mode = clock.mode();
        if (mode == 0 || mode % DAY != 0 || clock.share(distance -> distance % DAY == 0) < MOST) {
            return Optional.empty();
        }
        long step = clock.divisor() % DAY == 0 ? clock.divisor() : DAY;
        // Holidays move a weekly date by a day or two.
        if (step % WEEK != 0 && mode % WEEK == 0 && fits(mode, 2 * DAY) >= MOST && fits(mode, 0) >= 0.5) {
            return Optional.of(new Frequency(Scale.CLOCK, mode));
        }
        return Optional.of(step == DAY ? daily() : new Frequency(Scale.CLOCK, step));
    }

    private Frequency daily() {
        return !weekend && (fridayToMonday || clock.total() >= 30) ? Frequency.BUSINESS_DAILY : Frequency.DAILY;
    }

    /** The share of distances that are within the tolerance of one or more steps. */
    private double fits(long step, long tolerance) {
        return clock.share(distance -> distance >= step - tolerance && (distance + tolerance) % step <= 2 * tolerance);
    }

    private Optional<Frequency> withinDays() {
        // Zoned times keep either their distance or their clock time when summer time starts.
        boolean byClock = clock.divisor() >= elapsed.divisor()
                && (clock.divisor() > elapsed.divisor() || clock.divisor() > HOUR)
                && clock.share(any -> true) == 1;
        Distances distances = byClock ? clock : elapsed;
        Scale scale = byClock ? Scale.CLOCK : Scale.ELAPSED;
        long mode = distances.mode();
        long divisor = distances.divisor();
        if (distances.share(distance -> distance % mode == 0) >= MOST
                && distances.share(distance -> distance == mode) >= 0.1) {
            return Optional.of(new Frequency(scale, mode));
        }
        boolean sparse = divisor >= 5 * MINUTE && (divisor >= HOUR || jittered().isEmpty());
        return sparse ? Optional.of(new Frequency(scale, divisor)) : Optional.empty();
    }

    /** Loggers stamp their readings a little early or late. */
    private Optional<Frequency> jittered() {
        for (long step : USUAL_STEPS) {
            if (clock.share(distance -> Math.abs(distance - step) <= step / 8) >= MOST) {
                return Optional.of(
                        step == DAY ? daily() : new Frequency(step > DAY ? Scale.CLOCK : Scale.ELAPSED, step));
            }
        }
        return Optional.empty();
    }
}
