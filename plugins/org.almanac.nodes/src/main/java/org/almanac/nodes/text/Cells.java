package org.almanac.nodes.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.almanac.nodes.internal.pooling.Evidence;
import org.almanac.nodes.table.Table;

/** What all readers of text cells share. */
public final class Cells {
    private static final int LONGEST_MISSING = 9;
    private static final int LONGEST_QUOTED = 60;
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "nat", "null", "none", "nil", "missing", "?", "-",
            "--", "–", "—", ".", "..", "...", "…", ":", "\\n", "nd", "n/d", "n.d.", "#n/d", "s/d", "n/e", "#nv", "k.a.",
            "#div/0!", "#value!", "#ref!", "#num!", "#null!");

    private Cells() {}

    /** Whether a cell of a number or time column stands for no value. Keys are never read this way. */
    public static boolean isMissing(String cell) {
        String text = clean(cell);
        return text.length() <= LONGEST_MISSING && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** With plain spaces for no-break ones, and none at the ends. */
    public static String clean(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\ufeff', ' ')
                .strip();
    }

    /** With plain digits, signs and letters for the full-width ones of East Asian text. */
    public static String narrow(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= '\uff01' && cell.charAt(i) <= '\uffe6') {
                return Normalizer.normalize(cell, Normalizer.Form.NFKC);
            }
        }
        return cell;
    }

    /** The start of a message about one cell; rows count from 1. */
    static String place(Table table, int column, long row, Object cell) {
        String text = cell.toString();
        return "The column \"" + table.spec().column(column).name() + "\" holds \""
                + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text) + "\""
                + (Evidence.hasRowNumbers(table.spec().column(column)) ? " in row " + row : "");
    }
}
