package org.almanac.nodes.time;

import static org.almanac.nodes.time.Moment.DAY;
import static org.almanac.nodes.time.Moment.HOUR;
import static org.almanac.nodes.time.Moment.MINUTE;
import static org.almanac.nodes.time.Moment.WEEK;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.store.EarlierForm;
import org.jspecify.annotations.Nullable;

/**
 * The distance between neighbouring points: a number of steps on a scale.
 *
 * @param timetable the points of a calendar with uneven steps, whose usual length {@code step} then is; otherwise null
 */
public record Frequency(Scale scale, long step, @Internal @Nullable Timetable timetable) {
    public static final Frequency DAILY = new Frequency(Scale.CLOCK, DAY);
    public static final Frequency WEEKLY = new Frequency(Scale.CLOCK, WEEK);
    public static final Frequency BUSINESS_DAILY = new Frequency(Scale.BUSINESS_DAY, 1);
    public static final Frequency MONTHLY = new Frequency(Scale.MONTH, 1);
    public static final Frequency QUARTERLY = new Frequency(Scale.MONTH, 3);
    public static final Frequency YEARLY = new Frequency(Scale.MONTH, 12);

    private static final double YEAR = 365.25 * DAY;

    /** A way of counting time in whole ticks. */
    public enum Scale {
        INDEX,
        /** Milliseconds that pass, whatever the clock shows. */
        ELAPSED,
        /** Milliseconds on the local clock, where every day has 24 hours. */
        CLOCK,
        /** Mondays to Fridays; a weekend counts with the Friday before it. */
        BUSINESS_DAY,
        MONTH;

        public long tick(Moment moment) {
            return switch (this) {
                case INDEX, CLOCK -> moment.clock();
                case ELAPSED -> moment.instant();
                case BUSINESS_DAY ->
                    5 * Math.floorDiv(moment.epochDay() + 3, 7) + Math.min(4, Math.floorMod(moment.epochDay() + 3, 7));
                case MONTH -> {
                    LocalDate date = moment.date();
                    yield 12L * date.getYear() + date.getMonthValue() - 1;
                }
            };
        }
    }

    public Frequency {
        if (step < 1) {
            throw new IllegalArgumentException("A step of " + step);
        }
    }

    @EarlierForm
    public Frequency(Scale scale, long step) {
        this(scale, step, null);
    }

    /** Reads what {@link #code()} wrote. */
    public static Optional<Frequency> fromCode(String code) {
        int slash = code.indexOf('/');
        if (slash >= 0) {
            return fromCode(code.substring(0, slash)).flatMap(even -> Timetable.fromCode(code.substring(slash + 1))
                    .map(timetable -> new Frequency(even.scale, even.step, timetable)));
        }
        return Arrays.stream(Scale.values())
                .filter(scale -> code.matches(scale.name().toLowerCase(Locale.ROOT) + ":[1-9]\\d{0,17}"))
                .map(scale -> new Frequency(scale, Long.parseLong(code.substring(code.indexOf(':') + 1))))
                .findFirst();
    }

    /** The form that travels as a column property, such as {@code month:3}. */
    public String code() {
        return scale.name().toLowerCase(Locale.ROOT) + ":" + step + (timetable == null ? "" : "/" + timetable.code());
    }

    /** Counts time in units of which {@link #stride()} lie between neighbouring points. */
    @Internal
    public long tick(Moment moment) {
        return timetable == null ? scale.tick(moment) : timetable.slots(step).slot(moment.clock());
    }

    @Internal
    public long stride() {
        return timetable == null ? step : 1;
    }

    @Internal
    public boolean is(Timetable.Kind kind) {
        return timetable != null && timetable.kind() == kind;
    }

    /** Whether the points have a place in the calendar, which an index and labels such as FY2024 P03 lack. */
    @Internal
    public boolean hasDates() {
        return scale != Scale.INDEX && !is(Timetable.Kind.NUMBERED_PERIODS);
    }

    @Nullable
    Slots slots() {
        return timetable == null ? null : timetable.slots(step);
    }

    /** The periods that the user gave, or else the default ones. A week of 7 has 6 points where Sundays are closed. */
    @Internal
    public List<Double> periodsOr(List<Double> given) {
        if (given.isEmpty()) {
            return defaultPeriods();
        }
        return slots() instanceof OpeningTimes open
                ? given.stream().map(open::withoutClosed).distinct().toList()
                : given;
    }

    /** The usual length of a step in milliseconds; for an index, the step. */
    public double length() {
        return switch (scale) {
            case MONTH -> step * YEAR / 12;
            case BUSINESS_DAY -> (double) step * DAY;
            default -> (double) step;
        };
    }

    /** Whether dates alone can tell the points apart, and keep them evenly spaced. */
    public boolean isWholeDays() {
        if (timetable != null) {
            return step >= DAY;
        }
        return scale == Scale.MONTH || scale == Scale.BUSINESS_DAY || (scale != Scale.INDEX && step % DAY == 0);
    }

    /** The cycles of the calendar that data of this frequency can show, in points, shortest first. */
    public List<Double> defaultPeriods() {
        if (timetable != null) {
            return timetable.slots(step).periods();
        }
        return switch (scale) {
            case INDEX -> List.of();
            case MONTH -> cycles(12);
            case BUSINESS_DAY -> cycles(5, 365.25 * 5 / 7);
            case ELAPSED, CLOCK -> {
                if (step >= DAY) {
                    yield step == DAY ? cycles(WEEK, YEAR) : cycles(YEAR);
                }
                yield step >= 5 * MINUTE ? cycles(DAY, WEEK) : step >= MINUTE ? cycles(HOUR, DAY) : cycles(MINUTE);
            }
        };
    }

    private List<Double> cycles(double... ticks) {
        return Arrays.stream(ticks)
                .map(cycle -> Math.rint(100 * cycle / step) / 100)
                .filter(period -> period >= 2)
                .boxed()
                .toList();
    }

    /** Such as "monthly" or "every 15 minutes". */
    public String describe() {
        if (timetable != null) {
            return timetable.slots(step).describe();
        }
        return switch (scale) {
            case INDEX -> step == 1 ? "index" : "index in steps of " + step;
            case BUSINESS_DAY -> every(1, "business days", "business days");
            case MONTH ->
                step % 12 == 0 ? every(12, "yearly", "years") : step == 3 ? "quarterly" : every(1, "monthly", "months");
            case ELAPSED, CLOCK -> describeMillis();
        };
    }

    private String describeMillis() {
        if (step % DAY == 0) {
            return step % WEEK == 0 ? every(WEEK, "weekly", "weeks") : every(DAY, "daily", "days");
        } else if (step % MINUTE == 0) {
            return step % HOUR == 0 ? every(HOUR, "hourly", "hours") : every(MINUTE, "every minute", "minutes");
        }
        return step % 1000 == 0
                ? every(1000, "every second", "seconds")
                : every(1, "every millisecond", "milliseconds");
    }

    private String every(long unit, String one, String many) {
        return step == unit ? one : "every " + step / unit + " " + many;
    }
}
