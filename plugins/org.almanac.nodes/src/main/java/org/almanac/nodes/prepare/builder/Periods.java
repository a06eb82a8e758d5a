package org.almanac.nodes.prepare.builder;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.prepare.builder.GridSettings.WeekStart;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.ClosedTimes;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Frequency.Scale;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spacing;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.time.Timetable;

/**
 * How the times of one table become points: either each goes to the nearest point of the data's own grid, or to the
 * calendar period that holds it.
 *
 * @param source the spacing of the input, or days where that is irregular
 * @param irregular whether the input has no regular spacing, or a far finer one than its rows fill
 * @param origin for calendar periods, a tick at which one starts
 */
record Periods(
        Frequency frequency,
        boolean calendar,
        long origin,
        Frequency source,
        boolean irregular,
        Spelling read,
        Spelling written,
        ColumnType type,
        ClosedTimes closedTimes) {
    private static final long FIRST_SUNDAY = 3 * Moment.DAY;

    /** @param sales the pattern of the rows, if they are summed and may be given a frequency to plan by */
    static Periods of(
            ObservationTable table,
            BuilderSettings all,
            ColumnType type,
            Optional<RowPattern> sales,
            Execution execution) {
        Spacing spacing = table.spacing(execution);
        Spelling read = table.spelling();
        GridSettings settings = all.grid();
        ClosedTimes closed = spacing.closedTimes();
        Optional<Frequency> chosen = all.chosenFrequency();
        Optional<Frequency> planning = sales.flatMap(rows -> Treatment.planningFrequency(rows, spacing, type));
        if (chosen.isEmpty() && planning.isPresent() && !type.isNumber() && !table.claimsFrequency()) {
            Frequency frequency = planning.get();
            Plan.checkFits(type, frequency);
            execution.warn("The rows come at irregular times, so the series were made " + frequency.describe()
                    + ". Choose the \"Frequency\" to plan by other periods.");
            long monday = frequency.equals(Frequency.WEEKLY) ? FIRST_SUNDAY + Moment.DAY : 0;
            return new Periods(
                    frequency,
                    true,
                    monday,
                    Frequency.DAILY,
                    true,
                    read,
                    spellingFor(read, frequency, 0),
                    type,
                    closed);
        }
        if (chosen.isEmpty()) {
            Frequency detected = table.frequency(spacing);
            Plan.checkFits(type, detected);
            return new Periods(detected, false, 0, detected, false, read, read, type, closed);
        }
        if (read == Spelling.INDEX) {
            throw new DataException("The time is a whole-number index, which has no calendar. Set the \"Frequency\""
                    + " to Detect, or give the \"Time format\" of the numbers.");
        }
        if (read.isFiscal()) {
            throw new DataException("Labels such as FY2024 P03 do not say on which dates they fall. Set the"
                    + " \"Frequency\" to Detect, or use each period's first day as the time.");
        }
        Frequency frequency = chosen.get();
        boolean automatic = settings.weekStart() == WeekStart.AUTOMATIC || frequency.timetable() != null;
        boolean calendar = !automatic || spacing.isEmpty() || !spacing.agreesWith(frequency);
        long origin = settings.frequency() == GridSettings.Unit.WEEK
                ? FIRST_SUNDAY + settings.weekStart().day().getValue() * Moment.DAY
                : frequency.scale() == Scale.MONTH ? all.reading().firstMonth().getValue() - 1 : 0;
        Frequency source = spacing.frequency().orElse(Frequency.DAILY);
        if (calendar) {
            checkFiscal(frequency, source, spacing);
        }
        Spelling written = calendar ? spellingFor(read, frequency, origin) : read;
        return new Periods(frequency, calendar, origin, source, planning.isPresent(), read, written, type, closed);
    }

    /** Months, or the periods of another fiscal calendar, cannot be shared out among these. */
    private static void checkFiscal(Frequency chosen, Frequency source, Spacing spacing) {
        Timetable fiscal = chosen.timetable();
        if (fiscal == null || fiscal.kind() != Timetable.Kind.FISCAL_WEEKS || spacing.isEmpty()) {
            return;
        }
        boolean coarse = source.scale() == Scale.MONTH || source.length() > 0.9 * chosen.length();
        if (coarse && !spacing.agreesWith(fiscal.byLastDays())) {
            throw new DataException("The times (" + source.describe() + ") are not the first or last days of the chosen"
                    + " periods (" + chosen.describe() + "). Check \"Weeks start on\", \"The year starts in\" and \"A"
                    + " fiscal year ends\", or set the \"Frequency\" to Detect.");
        }
    }

    private static Spelling spellingFor(Spelling read, Frequency frequency, long origin) {
        if (frequency.is(Timetable.Kind.SPREADSHEET_WEEKS)) {
            return Spelling.WEEK;
        }
        if (!frequency.isWholeDays()) {
            return read == Spelling.ZONED ? read : Spelling.DATE_TIME;
        }
        boolean months = frequency.scale() == Scale.MONTH;
        return switch (read) {
            case YEAR, QUARTER, MONTH, WEEK, DECIMAL_YEAR ->
                !months
                        ? Spelling.DATE
                        : frequency.equals(Frequency.QUARTERLY) && origin % 3 == 0 ? Spelling.QUARTER : Spelling.MONTH;
            default -> Spelling.DATE;
        };
    }

    /** The axis whose point 0 holds the first of these times. */
    TimeAxis axis(List<Moment> sorted) {
        if (!calendar) {
            return TimeAxis.through(sorted, frequency, written, type);
        }
        Moment first = counted(sorted.get(0));
        if (frequency.timetable() != null) {
            TimeAxis near = TimeAxis.startingAt(Moment.of(first.date()), frequency, written, type);
            return near.shift((int) near.containing(first));
        }
        long tick = frequency.scale().tick(first);
        long local = frequency.scale() == Scale.ELAPSED ? first.clock() : tick;
        long start = tick - Math.floorMod(local - origin, frequency.step());
        return new TimeAxis(
                type,
                written,
                frequency,
                start,
                1,
                0,
                sorted.get(sorted.size() - 1).zone());
    }

    /** The axis without the weekdays and hours at which the series is closed. */
    TimeAxis open(TimeAxis axis, List<Moment> sorted) {
        if (frequency.length() > Moment.DAY || !frequency.hasDates()) {
            return axis;
        }
        List<Moment> points = new ArrayList<>();
        long last = -1;
        for (Moment time : sorted) {
            long point = point(axis, time);
            if (point > last) {
                points.add(axis.moment(point));
                last = point;
            }
        }
        return closedTimes.leftOutOf(axis, points);
    }

    /** The axis on which the points are written: month ends stay month ends, at the ends of the longer periods. */
    TimeAxis labels(TimeAxis axis, List<Moment> sorted) {
        boolean monthEnds = calendar
                && frequency.scale() == Scale.MONTH
                && source.scale() == Scale.MONTH
                && sorted.stream().map(Moment::date).allMatch(Periods::endsMonth);
        return monthEnds
                ? new TimeAxis(type, written, frequency, axis.start() + frequency.step() - 1, 31, 0, axis.zone())
                : axis;
    }

    private static boolean endsMonth(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }

    long point(TimeAxis axis, Moment moment) {
        return calendar ? axis.containing(counted(moment)) : axis.nearest(moment);
    }

    /** An ISO week belongs to the month and year of its Thursday, and any uneven period to where its middle lies. */
    private Moment counted(Moment moment) {
        if (source.timetable() != null) {
            TimeAxis own = TimeAxis.startingAt(moment, source, read, type);
            long point = own.nearest(moment);
            return Moment.at((own.periodStart(point) + own.periodStart(point + 1)) / 2);
        }
        return read == Spelling.WEEK && frequency.scale() == Scale.MONTH
                ? Moment.at(moment.clock() + 3 * Moment.DAY)
                : moment;
    }

    /** Whether the input's next time after this one, or its previous one, would still fall into the same period. */
    boolean cutsPeriod(Moment edge, int direction) {
        if (!calendar || source.length() >= frequency.length()) {
            return false;
        }
        TimeAxis axis = axis(List.of(edge));
        TimeAxis input = closedTimes.leftOutOf(TimeAxis.startingAt(edge, source, read, type), List.of(edge));
        return point(axis, input.moment(direction)) == 0;
    }
}
