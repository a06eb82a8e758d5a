package org.almanac.nodes.internal.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.almanac.core.DataException;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.DecimalMark;
import org.almanac.nodes.text.NumberDetector;
import org.jspecify.annotations.Nullable;

/**
 * Cells of one column that tell as much about its format as all of them do: each different time, and of numbers and
 * words a bounded number for each way of spelling. Those that are first in the alphabet stay, in any order of merging.
 */
final class Specimens {
    private static final int MOST_TIMES = 100_000;
    private static final int MOST_OF_A_KIND = 1000;
    private static final String TIME = "time";
    private static final String MISSING = "missing";

    /** @param first the earliest row of any part that has it */
    record Seen(long count, long first) {
        Seen plus(Seen other) {
            return new Seen(count + other.count, Math.min(first, other.first));
        }
    }

    record Specimen(@Nullable Object cell, Seen seen) {}

    record Stored(Map<String, Map<String, Seen>> byKind) {}

    private final Column column;
    private final boolean times;
    private final Map<String, NavigableMap<String, Seen>> byKind = new TreeMap<>();

    Specimens(Column column, boolean times) {
        this.column = column;
        this.times = times;
    }

    void add(@Nullable Object cell, long row) {
        Seen once = new Seen(1, row);
        if (cell == null) {
            add(MISSING, "", once);
        } else if (times) {
            add(TIME, column.type().isTemporal() ? "" : cell.toString(), once);
        } else if (cell instanceof String text) {
            add(spelling(text), text, once);
        } else {
            // Of true numbers, it matters only whether they are all 1, as marks are.
            boolean one = cell instanceof Number number ? number.doubleValue() == 1 : cell.equals(true);
            add("number", one ? "1" : "0", once);
        }
    }

    private static String spelling(String text) {
        NumberDetector number = new NumberDetector();
        number.accept(text);
        return !number.isNumeric()
                ? (Cells.isMissing(text) ? "blank" : "word")
                : number.mark().isEmpty()
                        ? "either mark"
                        : !number.allows(DecimalMark.COMMA)
                                ? "point"
                                : number.allows(DecimalMark.POINT) ? "no mark" : "comma";
    }

    private void add(String kind, String cell, Seen seen) {
        NavigableMap<String, Seen> cells = byKind.computeIfAbsent(kind, absent -> new TreeMap<>());
        cells.merge(cell, seen, Seen::plus);
        if (cells.size() > (times ? MOST_TIMES + 1 : MOST_OF_A_KIND)) {
            cells.pollLastEntry();
        }
    }

    Stored stored() {
        return new Stored(Map.copyOf(byKind));
    }

    void merge(Stored other) {
        other.byKind().forEach((kind, cells) -> cells.forEach((cell, seen) -> add(kind, cell, seen)));
    }

    /** Times come as they did in the rows, since their sequence tells months from days. */
    List<Specimen> list() {
        List<Specimen> list = new ArrayList<>();
        byKind.forEach((kind, cells) -> {
            if (cells.size() > MOST_TIMES) {
                throw new DataException(
                        "The column \"" + column.name() + "\" spells more than " + MOST_TIMES
                                + " different times, too many to find their format in a table that is split. Convert it to dates or timestamps.");
            }
            cells.forEach((cell, seen) -> list.add(new Specimen(kind.equals(MISSING) ? null : typed(cell), seen)));
        });
        if (times) {
            list.sort(Comparator.comparingLong(specimen -> specimen.seen().first()));
        }
        return list;
    }

    private @Nullable Object typed(String cell) {
        return switch (column.type()) {
            case TEXT -> cell;
            case INT -> Integer.valueOf(cell);
            case LONG -> Long.valueOf(cell);
            case DOUBLE, BOOLEAN -> Double.valueOf(cell);
            default -> null;
        };
    }
}
