package org.almanac.nodes.internal.forecasts;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;

/** Turns the times of a table of forecasts into periods. Safe for concurrent use. */
public final class PeriodGrid {
    private final Frequency frequency;
    private final Spelling spelling;
    private final Moment sample;
    /** The clock times of periods of uneven length, which were too few to show their calendar; otherwise empty. */
    private final NavigableSet<Long> uneven;

    private final Map<Moment, Period> periods = new ConcurrentHashMap<>();
    private final Map<Moment, Period> earlier = new ConcurrentHashMap<>();

    PeriodGrid(Frequency frequency, Spelling spelling, Moment sample, NavigableSet<Long> uneven) {
        this.frequency = frequency;
        this.spelling = spelling;
        this.sample = sample;
        this.uneven = uneven;
    }

    public Frequency frequency() {
        return frequency;
    }

    public Spelling spelling() {
        return spelling;
    }

    /** Whether the periods have a place in the calendar, and are longer than a day. */
    public boolean spansDays() {
        return frequency.hasDates() && frequency.length() > Moment.DAY;
    }

    /** The local clock; but hours in a zone count as they pass, since summer time repeats one. */
    public long position(Moment moment) {
        if (!sample.isZoned() || frequency.isWholeDays()) {
            return moment.clock();
        }
        return (moment.isZoned() ? moment : Moment.of(moment.dateTime().atZone(ZoneId.of(sample.zone())))).instant();
    }

    public Period of(Moment label) {
        return periods.computeIfAbsent(label, this::create);
    }

    private Period create(Moment label) {
        TimeAxis axis = axis(label);
        long start = position(label);
        long end;
        if (!uneven.isEmpty()) {
            end = Objects.requireNonNullElse(uneven.higher(start), start + frequency.step());
        } else if (!frequency.hasDates()) {
            end = start + (spelling.isFiscal() ? Moment.DAY : frequency.step());
        } else if (frequency.scale() == Frequency.Scale.MONTH) {
            // A month's last day labels the quarter or the year that ends with it.
            LocalDate first = label.date().withDayOfMonth(1).minusMonths(endsMonth(label) ? frequency.step() - 1 : 0);
            start = Moment.of(first).clock();
            end = Moment.of(first.plusMonths(frequency.step())).clock();
        } else if (spansDays()) {
            start = axis.periodStart(0);
            end = axis.periodStart(1);
        } else {
            end = position(axis.moment(1));
        }
        return new Period(
                label,
                start,
                end,
                spansDays() ? start + (end - start) / 2 : label.clock(),
                frequency.equals(Frequency.MONTHLY) ? Spelling.MONTH.text(label) : axis.label(label));
    }

    static boolean endsMonth(Moment moment) {
        return moment.date().getDayOfMonth() == moment.date().lengthOfMonth();
    }

    private TimeAxis axis(Moment label) {
        return TimeAxis.through(List.of(label), frequency, spelling, ColumnType.TEXT);
    }

    /** Empty where the calendar is not known. */
    public Optional<Period> before(Period period) {
        return uneven.isEmpty()
                ? Optional.of(earlier.computeIfAbsent(
                        period.label(), label -> of(axis(label).moment(-1))))
                : Optional.empty();
    }

    public Optional<Period> after(Period period) {
        return uneven.isEmpty() ? Optional.of(of(axis(period.label()).moment(1))) : Optional.empty();
    }

    /** Whether a period could be known by this day: the same weekday as the others, or an end of a month. */
    public boolean isLabel(Moment day) {
        if (frequency.scale() == Frequency.Scale.MONTH) {
            int dayOfMonth = day.date().getDayOfMonth();
            return dayOfMonth == 1
                    || endsMonth(day)
                    || dayOfMonth == sample.date().getDayOfMonth();
        }
        return uneven.isEmpty()
                ? axis(Moment.of(sample.date())).contains(Moment.of(day.date()))
                : uneven.contains(day.clock());
    }
}
