package org.almanac.cli.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.almanac.cli.output.FormulaGuard;
import org.almanac.core.DataException;
import org.almanac.nodes.text.Cells;

/**
 * One row of a file, as text.
 *
 * @param number where it starts in the file, counted from 1
 */
record Line(long number, String[] cells) {
    private static final char NO_BREAK_SPACE = '\u00A0';
    private static final int LONGEST_NUMBER = 40;
    private static final Pattern NUMBER =
            Pattern.compile("[-+(]?\\p{Sc}?[\\d.,' ]*\\d(?:[eE][-+]?\\d+)? ?[%)\\p{Sc}]?");

    /** Takes over the array, and trims each cell. */
    static Line of(long number, String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = FormulaGuard.restore(normal(trim(cells[i])));
        }
        return new Line(number, cells);
    }

    String cell(int index) {
        return index < cells.length ? cells[index] : "";
    }

    /** The number of cells up to the last that is filled. */
    int extent() {
        int extent = cells.length;
        while (extent > 0 && cells[extent - 1].isEmpty()) {
            extent--;
        }
        return extent;
    }

    /** The number of empty cells at the start. */
    int margin() {
        int margin = 0;
        while (margin < cells.length && cells[margin].isEmpty()) {
            margin++;
        }
        return margin;
    }

    /** The first cell that is filled. */
    String first() {
        return cell(margin());
    }

    /** Not "#1001", which numbers an order. */
    boolean isComment() {
        return cell(0).startsWith("#") && (filled() == 1 || cell(0).startsWith("# "));
    }

    /** Whether the cell is digits with at most signs and marks, unlike most dates. */
    static boolean isNumber(String cell) {
        return cell.length() <= LONGEST_NUMBER && NUMBER.matcher(cell).matches();
    }

    int filled() {
        return (int) Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
    }

    void requireAtMost(int columns) {
        if (extent() > columns) {
            throw new DataException("Line " + number + " has " + extent() + " cells, but there are " + columns
                    + " columns: " + excerpt() + ". Put quotes around a cell that holds the"
                    + " separator, or give --separator or --header-line.");
        }
    }

    String excerpt() {
        String text = String.join(" | ", Arrays.copyOf(cells, extent()));
        return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
    }

    /** Keys that look the same must match, though a space may be a no-break one, and an accent one character or two. */
    private static String normal(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= NO_BREAK_SPACE) {
                return Normalizer.normalize(Cells.clean(cell), Normalizer.Form.NFC);
            }
        }
        return cell;
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= NO_BREAK_SPACE && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
