package org.almanac.cli.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.DecimalMark;
import org.almanac.nodes.text.Footnotes;
import org.almanac.nodes.text.NumberDetector;
import org.jspecify.annotations.Nullable;

/**
 * Sees every cell of one column, and gives it a type only if nothing is lost by that. What stays text is read by the
 * nodes, which know the column's role.
 */
final class ColumnSurvey {
    private static final int EXACT_DIGITS = 15;
    private static final int ISO_DATE_LENGTH = 10;
    private static final int NUMBERS_BEFORE_NOTE = 3;
    /** Spellings that come back the same from a number, but for a ".0". */
    private static final Pattern PLAIN = Pattern.compile("-?(0|[1-9]\\d*)(\\.0|\\.\\d*[1-9])?");

    /** A day above 12 in second place. */
    private static final Pattern MONTH_FIRST = Pattern.compile("(0?[1-9]|1[0-2])/(1[3-9]|[23]\\d)/\\d\\d.*");

    private final String name;
    private final boolean isLabel;
    private final NumberDetector numbers = new NumberDetector();
    private long filled;
    private boolean keepsSpelling;
    private boolean hasComma;
    private boolean american;
    private long percents;
    private boolean hasHundreds;
    private boolean hasSmall;
    private boolean truths = true;
    private boolean dates;
    private boolean hasTimes;
    private boolean hasDate;
    private String firstNonNumber = "";

    /** @param isLabel whether the column holds keys or times, whose spelling matters */
    ColumnSurvey(String name, boolean isLabel, boolean detectsDates) {
        this.name = name;
        this.isLabel = isLabel;
        this.dates = detectsDates;
    }

    void accept(String cell, long line) {
        if (cell.isEmpty()) {
            return;
        }
        boolean wasNumeric = numbers.isNumeric();
        numbers.accept(cell);
        if (wasNumeric
                && !numbers.isNumeric()
                && filled >= NUMBERS_BEFORE_NOTE
                && !Footnotes.isWithheld(cell)
                && Footnotes.number(cell).isEmpty()) {
            firstNonNumber = "line " + line + " has " + new Line(line, new String[] {cell}).excerpt();
        }
        keepsSpelling = keepsSpelling
                || (isDigits(cell)
                        ? cell.length() > EXACT_DIGITS
                        : isLabel && !PLAIN.matcher(cell).matches());
        hasComma = hasComma || cell.indexOf(',') >= 0;
        filled++;
        percents += cell.endsWith("%") ? 1 : 0;
        american =
                american || (cell.indexOf('/') > 0 && MONTH_FIRST.matcher(cell).matches());
        hasHundreds = hasHundreds || (cell.length() == 3 && isDigits(cell));
        hasSmall = hasSmall || (cell.length() < 3 && isDigits(cell));
        truths = truths && (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"));
        if (dates) {
            boolean isDate = isoTime(cell) != null;
            dates = isDate || Cells.isMissing(cell);
            hasDate |= isDate;
            hasTimes |= isDate && cell.length() > ISO_DATE_LENGTH;
        }
    }

    String name() {
        return name;
    }

    boolean isEmpty() {
        return filled == 0;
    }

    /** Whether its dates have the month first, which goes with the decimal point. */
    boolean isAmerican() {
        return american;
    }

    boolean isPercent() {
        return 2 * percents > filled;
    }

    /** The decimal mark, if this column's cells rule out the other. */
    Optional<DecimalMark> provenMark() {
        boolean proven = numbers.allows(DecimalMark.POINT) != numbers.allows(DecimalMark.COMMA);
        return proven && !isLabel ? numbers.mark() : Optional.empty();
    }

    /**
     * The mark that its cells show, or else the one that the rest of the file shows.
     *
     * @param pointIsUsual whether the kind of file makes 1.234 a decimal number; 1,234 is taken for more than
     *     a thousand only beside numbers in the hundreds
     */
    Optional<DecimalMark> mark(Optional<DecimalMark> ofFile, boolean pointIsUsual) {
        return numbers.mark()
                .or(() -> ofFile)
                .or(() -> (pointIsUsual && (!hasComma || (hasHundreds && !hasSmall)))
                        ? Optional.of(DecimalMark.POINT)
                        : Optional.empty());
    }

    ColumnType type(Optional<DecimalMark> mark, Consumer<String> notes) {
        if (numbers.isNumeric() && !numbers.hasLeadingZeros() && !keepsSpelling) {
            if (numbers.isWhole()) {
                return numbers.fitsInt() ? ColumnType.INT : ColumnType.LONG;
            }
            if (mark.filter(numbers::allows).isPresent()) {
                return ColumnType.DOUBLE;
            }
            notes.accept("The column \"" + name + "\" is read as text, because "
                    + (mark.isEmpty() ? "no cell shows which mark sets off its decimals" : "its decimal mark differs")
                    + ". Give --decimal-mark point or comma.");
        } else if (dates && hasDate) {
            return hasTimes ? ColumnType.DATE_TIME : ColumnType.DATE;
        } else if (truths && filled > 0) {
            return ColumnType.BOOLEAN;
        } else if (!isLabel && !firstNonNumber.isEmpty()) {
            notes.accept("The column \"" + name + "\" starts with numbers, but " + firstNonNumber
                    + ", so it is read as text.");
        }
        return ColumnType.TEXT;
    }

    /** Converts a cell of a column that was given this type. */
    static @Nullable Object convert(String cell, ColumnType type, DecimalMark mark) {
        if (type.isNumber()) {
            double number = mark.parse(cell);
            if (Double.isNaN(number)) {
                return null;
            }
            return switch (type) {
                case INT -> Integer.valueOf((int) number);
                case LONG -> Long.valueOf((long) number);
                default -> Double.valueOf(number);
            };
        }
        if (type.isTemporal()) {
            LocalDateTime time = isoTime(cell);
            return (time != null && type == ColumnType.DATE) ? time.toLocalDate() : time;
        }
        return type == ColumnType.BOOLEAN ? Boolean.valueOf(cell) : cell;
    }

    private static @Nullable LocalDateTime isoTime(String cell) {
        if (cell.length() < ISO_DATE_LENGTH || cell.charAt(4) != '-' || cell.charAt(7) != '-') {
            return null;
        }
        try {
            // By position, which is many times faster than a formatter, for the one spelling that huge files have.
            return cell.length() == ISO_DATE_LENGTH
                    ? LocalDate.of(part(cell, 0, 4), part(cell, 5, 7), part(cell, 8, 10))
                            .atStartOfDay()
                    : LocalDateTime.parse(cell.replace(' ', 'T'));
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }

    private static int part(String cell, int from, int to) {
        return Integer.parseUnsignedInt(cell, from, to, 10);
    }

    private static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }
}
