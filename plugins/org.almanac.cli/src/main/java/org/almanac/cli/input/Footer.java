package org.almanac.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a source, a total, a legend or footnotes from the table above them. */
final class Footer {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|suma)( general)?:?");
    private static final Pattern FOOTNOTE_NUMBER = Pattern.compile("[(\\[]?\\d\\d?[).\\]]?");
    private static final int SHORTEST_FOOTNOTE = 15;

    private Footer() {}

    /** Where the footer starts among the last lines of a table of so many columns; their number if there is none. */
    static int start(List<Line> lines, int columns) {
        int start = lines.size();
        for (int i = lines.size() - 1; i > 0; i--) {
            Line line = lines.get(i);
            Line above = lines.get(i - 1);
            if (isRemark(line, columns) || (start == i + 1 && isTotal(line, above))) {
                start = i;
            } else if (columns == 1 || !isProse(line)) {
                break;
            } else if (line.number() > above.number() + 1) {
                // Words in several cells may be a bad row, unless an empty line or a heading sets them off.
                start = i;
            }
        }
        return start;
    }

    private static boolean isRemark(Line line, int columns) {
        return line.cell(0).startsWith("# ") || (columns > 1 && line.filled() == 1 && !Header.isFigure(line.first()));
    }

    private static boolean isProse(Line line) {
        boolean numbered = FOOTNOTE_NUMBER.matcher(line.first()).matches()
                && line.filled() == 2
                && line.cell(line.extent() - 1).length() >= SHORTEST_FOOTNOTE;
        return numbered
                || (line.first().length() > 1 && line.first().endsWith(":"))
                || Arrays.stream(line.cells()).noneMatch(Header::isFigure);
    }

    /** A series may be called "Total", but then its lines are like the others. */
    private static boolean isTotal(Line line, Line above) {
        int label = line.margin();
        return TOTAL.matcher(line.cell(label)).matches()
                && !line.cell(label).equals(above.cell(label))
                && (Header.isFigure(above.cell(label)) || line.filled() < above.filled());
    }
}
