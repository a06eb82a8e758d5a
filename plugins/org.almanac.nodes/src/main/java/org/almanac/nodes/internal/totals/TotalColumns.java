package org.almanac.nodes.internal.totals;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/**
 * The columns and cells of a table that has totals. Its keys are text, and a total has {@link #TOTAL} in those that it
 * sums. The {@link #LEVEL} column names the keys that a row does not sum.
 */
public final class TotalColumns {
    public static final String TOTAL = "Total";
    public static final String LEVEL = "level";
    public static final String GRAND_TOTAL = "grand total";

    private static final String SEPARATOR = " / ";
    private static final Pattern MARK = Pattern.compile("Total( \\(all( \\d+)?\\))?");
    private static final String MODEL = "model";

    private TotalColumns() {}

    /** Where the level is; empty in a table without totals. A user's column of that name precedes the model's. */
    public static OptionalInt levelIn(TableSpec spec) {
        int level = spec.names().indexOf(LEVEL);
        int model = spec.names().indexOf(MODEL);
        boolean found = model >= 0
                && level > model
                && spec.column(level).type() == ColumnType.TEXT
                && !Role.KEY.marks(spec.column(level));
        return found ? OptionalInt.of(level) : OptionalInt.empty();
    }

    /** The table with its keys as text and the level at its end. A key named "level" becomes "level (input)". */
    public static TableSpec extend(TableSpec spec) {
        return withTextKeys(spec).plus(Column.text(LEVEL));
    }

    /** Ends each row with the level of the key that it starts with. */
    public static TableWriter withLevels(TableWriter table, int keyCount, Function<Row, String> levelOfKey) {
        int[] positions = IntStream.range(0, keyCount).toArray();
        return new TableWriter() {
            @Override
            public void add(Row row) {
                table.add(row.plus(levelOfKey.apply(row.select(positions))));
            }

            @Override
            public Table finish() {
                return table.finish();
            }
        };
    }

    public static TableSpec withTextKeys(TableSpec spec) {
        return new TableSpec(spec.columns().stream()
                .map(column -> Role.KEY.marks(column)
                        ? new Column(column.name(), ColumnType.TEXT, column.properties())
                        : column)
                .toList());
    }

    /** What stands for the sum in a key with these values: "Total", or "Total (all)" if the user has that value. */
    static String markAmong(Set<String> values) {
        String mark = TOTAL;
        for (int attempt = 1; values.contains(mark); attempt++) {
            mark = TOTAL + (attempt == 1 ? " (all)" : " (all " + attempt + ")");
        }
        return mark;
    }

    public static String level(List<String> keptKeys) {
        return keptKeys.isEmpty()
                ? GRAND_TOTAL
                : keptKeys.stream().map(TableSpec::inputName).collect(Collectors.joining(SEPARATOR));
    }

    static boolean isSummed(String cell, String keyName, String level) {
        return MARK.matcher(cell).matches()
                && !(SEPARATOR + level + SEPARATOR).contains(SEPARATOR + TableSpec.inputName(keyName) + SEPARATOR);
    }
}
