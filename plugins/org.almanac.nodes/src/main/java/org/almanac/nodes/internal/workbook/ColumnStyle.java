package org.almanac.nodes.internal.workbook;

import java.time.temporal.Temporal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/** Sees every cell of a column, and then gives each the type and format in which Excel loses nothing of it. */
final class ColumnStyle {
    /** The room that it takes in a heading, in characters. */
    static final int FILTER_BUTTON = 4;

    private static final int DIGITS = 3;
    private static final int WIDEST = 70;
    private static final int MARGIN = 2;

    private static final long FIRST_INEXACT = 1_000_000_000_000_000L;

    /** Quarters, weeks and fiscal periods keep their labels, for which Excel has no date format. */
    private static final Pattern ISO_TIME = Pattern.compile("\\d{4}-\\d\\d(-\\d\\d([T ][\\d:.]+)?)?");

    private static final String PERCENT = "#,##0.0";
    private static final String MONTH = "yyyy-mm";

    private final Column column;
    private final boolean isTime;
    private final Magnitudes numbers = new Magnitudes();
    private final Dates dates = new Dates();
    private boolean dated;
    private boolean months = true;
    private boolean asText;
    private int longest;
    private Style style = Style.PLAIN;

    ColumnStyle(Column column) {
        this.column = column;
        isTime = Role.TIME.marks(column) || (column.name().equals(ForecastColumns.ORIGIN) && !Role.KEY.marks(column));
        dated = column.type() == ColumnType.DATE
                || column.type() == ColumnType.DATE_TIME
                || (isTime && column.type() == ColumnType.TEXT);
    }

    void see(@Nullable Object cell) {
        if (cell == null) {
            return;
        }
        if (dated) {
            Moment moment =
                    cell instanceof String text && !ISO_TIME.matcher(text).matches() ? null : Spelling.readDated(cell);
            dated = moment != null;
            months &= cell instanceof String text && text.length() == MONTH.length();
            if (moment != null) {
                dates.add(moment);
            }
        }
        if (cell instanceof Double number && !isLabel()) {
            numbers.add(number);
        } else {
            // Excel keeps 15 digits of a number.
            asText |= cell instanceof Long id && (id >= FIRST_INEXACT || id <= -FIRST_INEXACT);
            longest = Math.max(longest, width(cell.toString()));
        }
    }

    /** Ends the seeing. */
    void settle(String sheet, Book book) {
        dated = dated && dates.fit(sheet, book);
        if (dated) {
            style = Style.of(months ? MONTH : dates.format());
            longest = style.format().length();
        } else if (column.type().isWholeNumber()) {
            style = Style.of("0");
        } else if (column.type() == ColumnType.DOUBLE && !isLabel()) {
            style = Style.of(column.name().endsWith("%)") ? PERCENT : numbers.format(DIGITS));
            longest = Magnitudes.width(numbers.largest(), style.format());
        }
        if (standsRight()) {
            style = style.aligned(Style.Alignment.RIGHT);
            longest += MARGIN;
        } else if (longest > WIDEST) {
            style = style.aligned(Style.Alignment.WRAPPED);
        }
    }

    Sheet.Cell cell(@Nullable Object value, boolean bold) {
        Object shown = value;
        if (dated && value != null) {
            shown = Objects.requireNonNull(Spelling.readDated(value)).dateTime();
        } else if (value != null && (asText || value instanceof Temporal)) {
            shown = value.toString();
        }
        return new Sheet.Cell(shown, style.bold(bold));
    }

    Sheet.Cell heading() {

        return new Sheet.Cell(
                column.name(), Style.HEADING.aligned(standsRight() ? Style.Alignment.RIGHT : Style.Alignment.LEFT));
    }

    /** In characters. */
    int width() {
        return Math.min(WIDEST, Math.max(longest + MARGIN, width(column.name()) + FILTER_BUTTON));
    }

    private boolean standsRight() {
        return dated || (column.type().isNumber() && !asText);
    }

    private boolean isLabel() {
        return isTime || Role.KEY.marks(column);
    }

    /** East Asian characters are twice as wide as others. */
    private static int width(String text) {
        int width = text.length();
        for (int i = 0; i < text.length(); i++) {
            width += text.charAt(i) >= 0x2E80 ? 1 : 0;
        }
        return width;
    }
}
