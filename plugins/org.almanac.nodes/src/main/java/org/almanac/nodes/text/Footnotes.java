package org.almanac.nodes.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.almanac.core.internal.Internal;

/** The marks that statistical tables put beside a number, or in its place. */
@Internal
public final class Footnotes {
    /** Status letters, but not the k, m and bn that scale a number. */
    private static final String MARK =
            "(?: (?!bn$)[bcdefnprsuz]{1,3}| ?[EPRepr]| ?\\[\\w[\\w ,]{0,9}]| ?\\(\\p{L}{1,4}\\)"
                    + "| \\(\\d\\d?\\)| ?[*†‡¹²³⁰⁴-⁹]{1,3})";

    private static final Pattern MARKED = Pattern.compile("(.*[\\d%])" + MARK);
    private static final Pattern BELOW = Pattern.compile("< ?(\\d{1,9})(?:([.,])(\\d{1,2}))?( ?%)?");
    private static final Pattern WITHHELD = Pattern.compile(
            "(?i):" + MARK + "|n\\.? ?[sp]\\.?|\\[[\\p{L} ]{1,9}]|\\(\\p{L}{1,2}\\)|[*†‡/]{1,5}|\\.{4,}|-{3,}"
                    + "|suppressed|confidential|not available|no data");
    private static final Pattern SYMBOL = Pattern.compile("[^\\d\\s]{1,4}");
    private static final int LONGEST = 40;

    private Footnotes() {}

    /** Whether the cell is a number, a truth value or missing, just as it stands. */
    public static boolean isPlain(String cell) {
        return isNumber(cell) || Cells.isMissing(cell) || NumberColumn.truth(cell) != null;
    }

    private static boolean isNumber(String cell) {
        return DecimalMark.POINT.read(cell) != null || DecimalMark.COMMA.read(cell) != null;
    }

    /** The number in a cell such as "5.8 p". For "&lt;1" it is half the limit. */
    public static Optional<String> number(String cell) {
        String text = Cells.clean(cell);
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher below = BELOW.matcher(text);
        if (below.matches()) {
            // With an exponent, the number suits either decimal mark.
            String decimals = below.group(3) == null ? "" : below.group(3);
            BigDecimal tenths = new BigDecimal(below.group(1) + decimals).multiply(BigDecimal.valueOf(5));
            return Optional.of(tenths + "e-" + (decimals.length() + 1) + (below.group(4) == null ? "" : "%"));
        }
        Matcher marked = MARKED.matcher(text);
        return marked.matches() && isNumber(marked.group(1)) ? Optional.of(marked.group(1)) : Optional.empty();
    }

    /** Whether the cell is a usual sign for a figure that is withheld or not known. */
    public static boolean isWithheld(String cell) {
        return cell.length() <= LONGEST && WITHHELD.matcher(Cells.clean(cell)).matches();
    }

    /** Whether the cell is short enough to be such a sign. Only its recurring tells it from a slip of the hand. */
    public static boolean mayBeSymbol(String cell) {
        return SYMBOL.matcher(Cells.clean(cell)).matches();
    }
}
