package org.almanac.nodes.internal.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.almanac.nodes.api.Execution;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** An xlsx file that is being written, one sheet after the other, and what had to give way to Excel's limits. */
final class Book {
    private static final int LONGEST_TEXT = 32_767;

    /** Excel 2007 shows a longer text as #### in a cell that is formatted as text. */
    private static final int LONGEST_FORMATTED_TEXT = 255;

    private static final int MOST_SHARED_TEXTS = 100_000;

    /** What XML cannot hold, and an underscore that would pass for the start of such a code (ECMA-376, 22.9.2.19). */
    private static final Pattern NEEDS_CODE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");

    record Limits(int rows, int columns) {
        static final Limits EXCEL = new Limits(Worksheet.MAX_ROWS, Worksheet.MAX_COLS);
    }

    private final Workbook workbook;
    private final Limits limits;
    private final Execution execution;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> shared = new HashSet<>();

    Book(OutputStream out, Limits limits, Execution execution) {
        this.workbook = new Workbook(out, "Almanac", null);
        this.limits = limits;
        this.execution = execution;
    }

    Limits limits() {
        return limits;
    }

    Execution execution() {
        return execution;
    }

    /** Tells the user now, and keeps it for those who only get the file. */
    void warn(String message) {
        if (warnings.add(message)) {
            execution.warn(message);
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Worksheet newSheet(String name) {
        return workbook.newWorksheet(name);
    }

    void finish() throws IOException {
        workbook.finish();
    }

    /** Whatever is no finite number, truth value, date or local time is written as text, and never as a formula. */
    void put(Worksheet sheet, int row, int column, @Nullable Object cell, Style style) {
        String format = style.format();
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            sheet.value(row, column, number);
        } else if (cell instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
        } else if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
        } else if (cell != null && !cell.equals("")) {
            String text = cell.toString();
            putText(sheet, row, column, text);
            // So that 007 and =A1 stay text when someone edits the cell.
            format = text.length() <= LONGEST_FORMATTED_TEXT ? "@" : Style.GENERAL;
        } else if (style.shade() == Style.Shade.NONE) {
            return;
        }
        apply(sheet.style(row, column).format(format), style);
    }

    private void putText(Worksheet sheet, int row, int column, String whole) {
        String text = whole;
        if (text.length() > LONGEST_TEXT) {
            text = text.substring(0, text.offsetByCodePoints(LONGEST_TEXT, -1)) + "…";
            warn("Text on the sheet \"" + sheet.getName() + "\" is cut after 32,767 characters, the most that a cell"
                    + " of Excel holds. A CSV file keeps it whole.");
        }
        String coded = NEEDS_CODE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        if (shared.size() < MOST_SHARED_TEXTS) {
            shared.add(coded);
        }
        // Shared text stays on the heap to the end, but only there does the library keep outer spaces.
        if (shared.contains(coded) || !coded.equals(coded.strip())) {
            sheet.value(row, column, coded);
        } else {
            sheet.inlineString(row, column, coded);
        }
    }

    private static void apply(StyleSetter setter, Style style) {
        if (style.shade() != Style.Shade.NONE) {
            setter.fillColor(style.shade().fill);
        }
        setter.fontColor(style.shade().ink);
        if (style.bold()) {
            setter.bold();
        }
        switch (style.alignment()) {
            case LEFT -> setter.horizontalAlignment("left");
            // Clear of the next column's text, and of the filter button in a heading.
            case RIGHT -> setter.horizontalAlignment("right").indent(2);
            case WRAPPED -> setter.wrapText(true);
            case BY_TYPE -> {}
        }
        setter.verticalAlignment("top").set();
    }
}
