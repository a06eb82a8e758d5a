package org.almanac.cli.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.almanac.cli.output.CsvStyle;
import org.almanac.nodes.text.ColumnNames;

/**
 * What the number format of a workbook's cell makes of its number.
 *
 * @param digits to which a whole number is padded with zeros
 */
record CellFormat(Kind kind, int digits) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0);

    private static final int SECONDS_PER_DAY = 86_400;
    private static final double LAST_SERIAL_DAY = 2_958_465;
    /** The parts of a format that stand for themselves, or choose a colour or locale. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?!h+]|m+]|s+])[^]]*]|[\\\\_*].|general");

    private static final Pattern DURATION_NAME = Pattern.compile("(?i)duration|dauer|dur[eé]e|avg|average|total|handl");

    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        TIME_OF_DAY,
        DURATION
    }

    /** A workbook names these by number alone: ECMA-376, part 1, 18.8.30, with the East Asian and Thai ones. */
    static CellFormat builtIn(int id) {
        Kind kind =
                switch (id) {
                    case 9, 10, 67, 68 -> Kind.PERCENT;
                    case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 71, 72, 73, 74, 77, 81 -> Kind.DATE;
                    case 18, 19, 20, 21, 32, 33, 75, 76 -> Kind.TIME_OF_DAY;
                    case 45, 46, 47, 78, 79, 80 -> Kind.DURATION;
                    default -> id >= 50 && id <= 58 ? Kind.DATE : Kind.NUMBER;
                };
        return new CellFormat(kind, 0);
    }

    static CellFormat of(String code) {
        String fields = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        Kind kind;
        if (fields.contains("[")) {
            kind = Kind.DURATION;
        } else if (fields.contains("d") || fields.contains("y") || fields.contains("mmm")) {
            kind = Kind.DATE;
        } else if (fields.contains("h")) {
            kind = Kind.TIME_OF_DAY;
        } else {
            kind = fields.contains("%") ? Kind.PERCENT : Kind.NUMBER;
        }
        return new CellFormat(kind, code.matches("0{2,}") ? code.length() : 0);
    }

    /** @param heading the text above the cell, which tells a time of day from a length of time */
    String text(BigDecimal stored, boolean from1904, String heading) {
        double number = stored.doubleValue();
        boolean clock = kind == Kind.TIME_OF_DAY
                ? !DURATION_NAME.matcher(heading).find()
                : kind == Kind.DURATION && (ColumnNames.HOUR.is(heading) || ColumnNames.TIME.is(heading));
        // Some built-in formats are dates in one language and times in another.
        if ((clock && number >= 0 && number <= 1) || (kind == Kind.DATE && number > 0 && number < 1)) {
            long seconds = Math.round(number * SECONDS_PER_DAY);
            return seconds == SECONDS_PER_DAY
                    ? "24:00:00"
                    : DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(seconds));
        } else if ((kind == Kind.DATE || (clock && kind == Kind.TIME_OF_DAY))
                && number >= 1
                && number <= LAST_SERIAL_DAY) {
            return date(number, from1904);
        } else if (!Double.isFinite(number)) {
            return stored.toString();
        } else if (kind == Kind.PERCENT) {
            return BigDecimal.valueOf(number).movePointRight(2).toPlainString() + "%";
        }
        String text = CsvStyle.withoutExponent(number);
        return number >= 0 && number == Math.rint(number)
                ? "0".repeat(Math.max(0, digits - text.length())) + text
                : text;
    }

    private static String date(double serial, boolean from1904) {
        // Excel counts a 29 February 1900 that never was.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 60 ? 31 : 30);
        LocalDateTime time = origin.atStartOfDay().plusSeconds(Math.round(serial * SECONDS_PER_DAY));
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }

    /** A cell of the date type, which holds ISO text; a time of day may stand on the calendar's day zero. */
    static String isoText(String stored) {
        String text = stored.replaceFirst("(\\.0+)?Z?$", "").replaceFirst("^(1899-12-3[01])?T", "");
        return text.replaceFirst("T00:00(:00)?$", "");
    }
}
