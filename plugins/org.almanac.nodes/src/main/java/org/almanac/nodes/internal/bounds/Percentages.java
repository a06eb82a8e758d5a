package org.almanac.nodes.internal.bounds;

import java.util.regex.Pattern;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;

/** Tells whether a column holds percentages. */
public final class Percentages {
    /** The column property by which a reader says that the cells were spelled with a per cent sign. */
    public static final String UNIT = "almanac.unit";

    public static final String PERCENT = "percent";

    private static final Pattern NAME =
            Pattern.compile("(?i)%|(?<!\\p{L})(pct|per ?cent(age)?|porcentaje|prozent|pourcentage)(?!\\p{L})");

    private static final Pattern WORD_START = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private Percentages() {}

    public static BoundRules.Percent in(Column value) {
        if (value.property(UNIT).filter(PERCENT::equals).isPresent()) {
            return BoundRules.Percent.FRACTIONS;
        }
        return NAME.matcher(WORD_START.matcher(value.name()).replaceAll(" ")).find()
                ? BoundRules.Percent.NAMED
                : BoundRules.Percent.NO;
    }

    /** Also by the spelling of the column's first text cell in the table that the series were built from. */
    public static BoundRules.Percent in(Column value, Table raw) {
        int position = raw.spec().names().indexOf(value.name());
        if (position >= 0 && raw.spec().column(position).type() == ColumnType.TEXT) {
            try (RowCursor rows = raw.rows()) {
                while (rows.hasNext()) {
                    String cell = rows.next().text(position);
                    if (cell.chars().anyMatch(Character::isDigit)) {
                        return cell.contains("%") ? BoundRules.Percent.FRACTIONS : in(value);
                    }
                }
            }
        }
        return in(value);
    }
}
