package org.almanac.knime.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.almanac.nodes.table.ForeignTime;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.date.DateAndTimeValue;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.period.PeriodValue;

/** KNIME's time types that nodes have no column type for. */
final class TimeCells {
    private TimeCells() {}

    static Optional<ForeignTime.Kind> kindOf(DataType type) {
        return Arrays.stream(ForeignTime.Kind.values())
                .filter(kind -> Cells.holds(type, valueOf(kind)))
                .findFirst();
    }

    private static Class<? extends DataValue> valueOf(ForeignTime.Kind kind) {
        return switch (kind) {
            case LEGACY_DATE -> DateAndTimeValue.class;
            case DURATION -> DurationValue.class;
            case TIME_OF_DAY -> LocalTimeValue.class;
            case PERIOD -> PeriodValue.class;
        };
    }

    /** A {@link ForeignTime}, or the cell itself if it is none. */
    static Object read(DataCell cell) {
        if (cell instanceof DateAndTimeValue legacy) {
            return new ForeignTime(cell, timeOf(legacy));
        } else if (cell instanceof DurationValue duration) {
            return new ForeignTime(cell, duration.getDuration());
        } else if (cell instanceof LocalTimeValue time) {
            return new ForeignTime(cell, time.getLocalTime());
        }
        return cell instanceof PeriodValue period ? new ForeignTime(cell, period.getPeriod()) : cell;
    }

    /** As KNIME shows it. Its months count from 0. */
    private static Object timeOf(DateAndTimeValue legacy) {
        LocalTime time = legacy.hasTime()
                ? LocalTime.of(legacy.getHourOfDay(), legacy.getMinute(), legacy.getSecond())
                        .plusNanos(TimeUnit.MILLISECONDS.toNanos(legacy.hasMillis() ? legacy.getMillis() : 0))
                : LocalTime.MIDNIGHT;
        // Its calendar is Julian before 1582, so a day may lie beyond the month's end.
        return legacy.hasDate()
                ? LocalDate.of(legacy.getYear(), legacy.getMonth() + 1, 1)
                        .plusDays(legacy.getDayOfMonth() - 1L)
                        .atTime(time)
                : time;
    }
}
