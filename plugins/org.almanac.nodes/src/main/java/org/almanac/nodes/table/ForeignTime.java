package org.almanac.nodes.table;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;

/**
 * A cell of type {@link ColumnType#OTHER} that tells a time. Series Builder can read it, and other nodes pass it on.
 *
 * @param cell the host's own
 * @param time a {@code LocalDateTime}, {@code LocalTime}, {@code Duration} or {@code Period}
 */
@Internal
public record ForeignTime(Object cell, Object time) {
    /** The column property that holds the {@link Kind}. */
    public static final String PROPERTY = "almanac.foreignTime";

    /** KNIME's types, from the likeliest to be a table's time. */
    public enum Kind {
        /** Each cell has a date, a time of day, or both. */
        LEGACY_DATE("Date and Time (legacy)"),
        DURATION("Duration"),
        TIME_OF_DAY("Time"),
        PERIOD("Period");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public static Optional<Kind> of(Column column) {
            return Arrays.stream(values()).filter(kind -> kind.marks(column)).findFirst();
        }

        public boolean marks(Column column) {
            return column.type() == ColumnType.OTHER
                    && name().equals(column.properties().get(PROPERTY));
        }

        /** The start of a message about such a column. */
        public String describe(Column column) {
            return "The column \"" + column.name() + "\" has the type " + title;
        }
    }

    /** As a point of a series: a {@code LocalDateTime}, or a duration's seconds as a {@code Long}. */
    public Object point(Column column) {
        if (time instanceof LocalDateTime) {
            return time;
        } else if (time instanceof Duration elapsed && elapsed.toNanosPart() == 0) {
            return elapsed.toSeconds();
        }
        throw new DataException("The column \"" + column.name() + "\" holds " + time
                + (time instanceof Duration
                        ? ", which is no whole number of seconds. Convert the column with KNIME's Duration to Number."
                        : ", which has no date. Give it dates, or choose another column as the time."));
    }

    @Override
    public String toString() {
        return time.toString();
    }
}
