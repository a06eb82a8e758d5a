package org.almanac.nodes.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalInt;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.Frequency.Scale;
import org.jspecify.annotations.Nullable;

/**
 * The time of every point of one series, past and future. Model ports store it, so its components keep their names.
 *
 * @param start the tick of point 0 on the frequency's scale, or in its timetable
 * @param dayOfMonth for months; shorter months use their last day, so 31 means month ends
 * @param millisOfDay the time of day, for months, business days and timetables
 * @param zone empty for an index and for local dates and times
 */
public record TimeAxis(
        ColumnType type,
        Spelling spelling,
        Frequency frequency,
        long start,
        int dayOfMonth,
        long millisOfDay,
        String zone) {
    private static final int MONTH_END = 31;
    private static final int VOTERS = 15;

    /** The axis that has its point 0 at the moment. */
    public static TimeAxis startingAt(Moment first, Frequency frequency, Spelling spelling, ColumnType type) {
        int day = frequency.scale() == Scale.MONTH ? first.date().getDayOfMonth() : 1;
        return new TimeAxis(type, spelling, frequency, frequency.tick(first), day, first.millisOfDay(), first.zone());
    }

    /**
     * The axis that passes through most of the latest moments, so that the future continues their weekday, day of the
     * month and time of day. Its point 0 is the one nearest to the first moment.
     *
     * @param sorted at least one
     */
    public static TimeAxis through(List<Moment> sorted, Frequency frequency, Spelling spelling, ColumnType type) {
        List<Moment> latest = sorted.subList(Math.max(0, sorted.size() - VOTERS), sorted.size());
        TimeAxis best = startingAt(latest.get(latest.size() - 1), frequency, spelling, type);
        int bestHits = 0;
        for (int i = latest.size() - 1; i >= 0 && bestHits < latest.size(); i--) {
            TimeAxis own = startingAt(latest.get(i), frequency, spelling, type);
            for (TimeAxis candidate :
                    frequency.scale() == Scale.MONTH ? List.of(own.atMonthEnds(), own) : List.of(own)) {
                int hits = (int) latest.stream().filter(candidate::contains).count();
                if (hits > bestHits) {
                    best = candidate;
                    bestHits = hits;
                }
            }
        }
        return best.moved(best.nearest(sorted.get(0)));
    }

    private TimeAxis atMonthEnds() {
        return new TimeAxis(type, spelling, frequency, start, MONTH_END, millisOfDay, zone);
    }

    /** The cell of any point, future and negative too, in the type of the time column. */
    public Object cell(int index) {
        try {
            return (type == ColumnType.TEXT && countsWholeDays() ? Spelling.DATE : spelling).cell(moment(index), type);
        } catch (ArithmeticException e) {
            throw new DataException(
                    "The time " + label(index) + " is too large for a column of integers. Convert the time column to"
                            + " long integers.",
                    e);
        }
    }

    private boolean countsWholeDays() {
        return spelling == Spelling.SERIAL_DAY && millisOfDay == 0 && frequency.length() >= Moment.DAY;
    }

    /** The point's time as short ISO text, for charts and messages. */
    public String label(int index) {
        return label(moment(index));
    }

    public String label(Moment moment) {
        return switch (spelling) {
            case INDEX, YEAR, QUARTER, MONTH, WEEK, DATE, DECIMAL_YEAR -> spelling.text(moment);
            case FISCAL_YEAR, FISCAL_QUARTER, FISCAL_PERIOD, FISCAL_WEEK -> spelling.text(moment);
            default ->
                moment.millisOfDay() == 0 && frequency.length() >= Moment.DAY
                        ? moment.date().toString()
                        : moment.dateTime().toString().replace('T', ' ');
        };
    }

    /** The point of a cell of any time type, or of ISO text; it may be negative or past the end. Empty off the grid. */
    public OptionalInt indexOf(Object cell) {
        Moment moment = read(cell);
        if (moment == null || !contains(moment)) {
            return OptionalInt.empty();
        }
        long index = nearest(moment);
        return index == (int) index ? OptionalInt.of((int) index) : OptionalInt.empty();
    }

    /** Whether the cell is a weekday or an hour that the series leaves out, as it never has a row then. */
    @Internal
    public boolean isClosed(Object cell) {
        Moment moment = read(cell);
        if (moment == null || contains(moment)) {
            return false;
        }
        return (frequency.is(Timetable.Kind.OPENING_TIMES) || frequency.equals(Frequency.BUSINESS_DAILY))
                && (moment.clock() - millisOfDay) % (long) frequency.length() == 0;
    }

    private @Nullable Moment read(Object cell) {
        if (spelling.isFiscal() && cell instanceof String text) {
            FiscalLabel label = FiscalLabel.of(text);
            return label != null && label.spelling() == spelling ? label.moment() : null;
        }
        if (cell instanceof String text && text.strip().matches("-?\\d{1,18}")) {
            return read(Long.valueOf(text.strip()));
        }
        if (cell instanceof Number number) {
            return spelling == Spelling.INDEX || type.isNumber() ? spelling.read(number) : readDate(number);
        }
        Moment moment = spelling == Spelling.INDEX ? null : Spelling.readDated(cell);
        if (moment == null || zone.isEmpty() || moment.zone().equals(zone)) {
            return moment;
        }
        if (!moment.isZoned()) {
            return Moment.of(moment.dateTime().atZone(ZoneId.of(zone)));
        }
        Moment here = Moment.of(moment.zoned().withZoneSameInstant(ZoneId.of(zone)));
        // A fixed offset knows no summer time, so local midnights keep their day only by their own clocks.
        return contains(here) ? here : moment;
    }

    /** A number in another table, while this axis has real dates: its digits tell how it is meant. */
    private @Nullable Moment readDate(Number number) {
        double value = number.doubleValue();
        Spelling sixDigits = spelling == Spelling.WEEK ? Spelling.WEEK : Spelling.MONTH;
        Spelling small = value < 1e4 ? Spelling.YEAR : Spelling.SERIAL_DAY;
        return (value < 1e5 ? small : value < 1e6 ? sixDigits : Spelling.DATE).read(number);
    }

    /** The same grid, with point 0 where point {@code steps} was. */
    public TimeAxis shift(int steps) {
        return moved(steps);
    }

    private TimeAxis moved(long steps) {
        return new TimeAxis(
                type, spelling, frequency, start + steps * frequency.stride(), dayOfMonth, millisOfDay, zone);
    }

    public List<Double> defaultPeriods() {
        return frequency.defaultPeriods();
    }

    /** The frequency in words, such as "monthly". */
    public String describe() {
        return frequency.describe();
    }

    public Moment moment(long index) {
        long tick = start + index * frequency.stride();
        if (zone.isEmpty()) {
            return Moment.at(clock(tick));
        }
        return Moment.of(
                frequency.scale() == Scale.ELAPSED
                        ? Instant.ofEpochMilli(tick).atZone(ZoneId.of(zone))
                        : Moment.at(clock(tick)).dateTime().atZone(ZoneId.of(zone)));
    }

    /** When the point's period begins on the local clock, for a timetable whose labels may be other days. */
    @Internal
    public long periodStart(long index) {
        Slots slots = frequency.slots();
        return slots == null ? moment(index).clock() : slots.start(start + index) + phase();
    }

    /** How long after the times of its timetable the points lie. */
    private long phase() {
        return millisOfDay % Math.min(frequency.step(), Moment.DAY);
    }

    private long clock(long tick) {
        Slots slots = frequency.slots();
        if (slots != null) {
            return slots.clock(tick) + phase();
        }
        return switch (frequency.scale()) {
            case INDEX, CLOCK, ELAPSED -> tick;
            case BUSINESS_DAY -> (7 * Math.floorDiv(tick, 5) + Math.floorMod(tick, 5) - 3) * Moment.DAY + millisOfDay;
            case MONTH -> {
                LocalDate first = LocalDate.of((int) Math.floorDiv(tick, 12), Math.floorMod(tick, 12) + 1, 1);
                yield (first.toEpochDay() + Math.min(dayOfMonth, first.lengthOfMonth()) - 1) * Moment.DAY + millisOfDay;
            }
        };
    }

    /** Whether the moment is exactly a point of the grid. */
    public boolean contains(Moment moment) {
        long index = nearest(moment);
        long tick = start + index * frequency.stride();
        if (frequency.scale() == Scale.ELAPSED) {
            return tick == moment.instant();
        }
        // Where summer time skips a point's clock time, the point is an hour later.
        return clock(tick) == moment.clock()
                || (!zone.isEmpty() && moment(index).equals(moment));
    }

    /** The point closest to the moment. */
    public long nearest(Moment moment) {
        Slots slots = frequency.slots();
        if (slots != null) {
            long clock = moment.clock() - phase();
            long before = slots.slot(clock);
            long ahead = slots.clock(before + 1) - clock;
            return before - start + (2 * ahead < frequency.step() && ahead < clock - slots.clock(before) ? 1 : 0);
        }
        return Math.floorDiv(frequency.scale().tick(moment) - start + (frequency.step() - 1) / 2, frequency.step());
    }

    /** The point whose period holds the moment, where each point begins a period. */
    public long containing(Moment moment) {
        Slots slots = frequency.slots();
        if (slots != null) {
            return slots.holding(moment.clock()) - start;
        }
        return Math.floorDiv(frequency.scale().tick(moment) - start, frequency.step());
    }
}
