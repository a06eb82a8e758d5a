package org.almanac.nodes.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.almanac.core.DataException;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a column of numbers, of truth values (as 1 and 0), or of text that spells either. */
public final class NumberColumn {
    private static final Set<String> TRUE = Set.of("true", "yes", "sí", "si", "ja", "verdadero", "wahr");
    private static final Set<String> FALSE = Set.of("false", "no", "nein", "falso", "falsch");
    private static final int LONGEST_TRUTH = 12;

    private final int column;
    private final DecimalMark mark;

    private NumberColumn(int column, DecimalMark mark) {
        this.column = column;
        this.mark = mark;
    }

    public static NumberColumn read(Table table, int column) {
        return read(table, List.of(column), Optional.empty()).get(0);
    }

    /** Decides one decimal mark for all these columns, unless it is given, and checks every text cell against it. */
    public static List<NumberColumn> read(Table table, List<Integer> columns, Optional<DecimalMark> given) {
        List<Integer> textual = columns.stream()
                .filter(column -> table.spec().column(column).type() == ColumnType.TEXT)
                .toList();
        DecimalMark mark = textual.isEmpty() ? DecimalMark.POINT : decide(table.evidence(), textual, given);
        return columns.stream().map(column -> new NumberColumn(column, mark)).toList();
    }

    private static DecimalMark decide(Table table, List<Integer> columns, Optional<DecimalMark> given) {
        NumberDetector detector = new NumberDetector();
        String doubtful = "";
        try (RowCursor rows = table.rows()) {
            for (long number = 1; rows.hasNext(); number++) {
                Row row = rows.next();
                for (int column : columns) {
                    if (!(row.get(column) instanceof String cell) || truth(cell) != null) {
                        continue;
                    }
                    detector.accept(cell);
                    if (!given.map(detector::allows)
                            .orElse(detector.allows(DecimalMark.POINT) || detector.allows(DecimalMark.COMMA))) {
                        throw new DataException(Cells.place(table, column, number, cell) + refusal(cell, given));
                    }
                    if (doubtful.isEmpty()
                            && detector.isNumeric()
                            && detector.mark().isEmpty()) {
                        doubtful = Cells.place(table, column, number, cell);
                    }
                }
            }
        }
        if (given.isEmpty() && detector.isNumeric() && detector.mark().isEmpty()) {
            throw new DataException(doubtful + ", and no cell shows whether that mark sets off decimals or thousands."
                    + " Choose the \"Decimal mark\" in Series Builder.");
        }
        return given.or(detector::mark).orElse(DecimalMark.POINT);
    }

    private static String refusal(String cell, Optional<DecimalMark> given) {
        if (DecimalMark.POINT.read(cell) == null && DecimalMark.COMMA.read(cell) == null) {
            return ", which is no number. Correct or empty that cell, or choose a numeric column.";
        }
        return given.isPresent()
                ? ", which does not fit the chosen \"Decimal mark\". Correct the cell or the setting."
                : ", whose decimal mark differs from that of earlier rows. Use one mark in the whole column.";
    }

    static @Nullable Boolean truth(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_TRUTH || Character.isDigit(cell.charAt(0))) {
            return null;
        }
        String word = Cells.clean(cell).toLowerCase(Locale.ROOT);
        return TRUE.contains(word) ? Boolean.TRUE : FALSE.contains(word) ? Boolean.FALSE : null;
    }

    /** NaN where the cell is missing. */
    public double value(Row row) {
        Object cell = row.get(column);
        if (cell instanceof String text) {
            cell = truth(text);
            if (cell == null) {
                return mark.parse(text);
            }
        }
        return cell instanceof Boolean flag ? (flag ? 1 : 0) : row.number(column);
    }
}
