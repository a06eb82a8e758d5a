package org.almanac.nodes.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.core.DataException;
import org.jspecify.annotations.Nullable;

/** The two ways to spell numbers. The other mark, a space or an apostrophe may separate thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST_NUMBER = 400;
    private static final int EXACT_DIGITS = 15;
    private static final String CURRENCY =
            "(?:[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|MXN|CHF|JPY|CAD|AUD|BRL|CNY|INR|SEK|NOK|DKK|PLN|kr\\.?|zł)";
    private static final Pattern DRESSED = Pattern.compile("(?<sign>[-+(]?) ?" + CURRENCY + "? ?(?<inner>[-+(]?)"
            + "(?<digits>[\\d.,' ]*\\d[.,]?)(?<exponent>[eE][-+]?\\d{1,3})?(?<close>\\)?) ?(?:" + CURRENCY
            + "|(?<percent>%))?(?<end>[-)]?)");
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");
    /** Groups of three, or the Indian groups of two before a last one of three. */
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(?:([.,' ])\\d{3})(?:\\1\\d{3})*+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");

    private final char mark;
    private final char thousands;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        this.thousands = thousands;
    }

    /** NaN for a missing cell. */
    public double parse(String cell) {
        Double number = read(cell);
        if (number == null && !Cells.isMissing(cell)) {
            throw new DataException("\"" + cell + "\" is no number with the decimal mark \"" + mark + "\".");
        }
        return number == null ? Double.NaN : number;
    }

    /** Null if the cell is no number in this spelling. */
    @Nullable
    Double read(String cell) {
        double plain = readPlain(cell);
        return Double.isNaN(plain) ? readDressed(cell) : Double.valueOf(plain);
    }

    private @Nullable Double readDressed(String cell) {
        String text = Cells.narrow(Cells.clean(cell)).replace('−', '-').replace('’', '\'');
        if (INFINITY.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        Matcher parts = DRESSED.matcher(text);
        if (text.length() > LONGEST_NUMBER || !parts.matches()) {
            return null;
        }
        String signs = parts.group("sign") + parts.group("inner") + parts.group("close") + parts.group("end");
        String digits = ungrouped(parts.group("digits").strip());
        boolean negative = signs.equals("-") || signs.equals("()");
        if (digits == null || !(negative || signs.isEmpty() || signs.equals("+"))) {
            return null;
        }
        String exponent = parts.group("exponent");
        double size = Double.parseDouble(exponent == null ? digits : digits + exponent);
        return (negative ? -size : size) / (parts.group("percent") == null ? 1 : 100);
    }

    /** NaN unless the cell holds only digits, with at most a minus and one mark. */
    private double readPlain(String cell) {
        boolean negative = cell.startsWith("-");
        int count = 0;
        long digits = 0;
        boolean marked = false;
        double divisor = 1;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                count++;
                digits = 10 * digits + (c - '0');
                divisor *= marked ? 10 : 1;
            } else if (c != mark || marked) {
                return Double.NaN;
            } else {
                marked = true;
            }
        }
        if (count > EXACT_DIGITS) {
            return Double.parseDouble(cell.replace(',', '.'));
        }
        // Both terms are exact, so the quotient is the nearest double, as the library's slower parser gives it.
        double size = count == 0 ? Double.NaN : digits / divisor;
        return negative ? -size : size;
    }

    private @Nullable String ungrouped(String digits) {
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        if (!isDigits(fraction) || !(isDigits(whole) || GROUPED.matcher(whole).matches())) {
            return null;
        }
        return whole.replace(thousands, ' ').replace('\'', ' ').replace(" ", "") + "." + fraction;
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
