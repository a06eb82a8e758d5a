package org.almanac.nodes.series;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.almanac.core.gaps.GapFilling;
import org.almanac.core.gaps.GapFilling.Method;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.TableSpec;

/** The column that marks filled points, and whose property says how they were filled. */
public final class FilledColumn {
    private static final String NAME = "filled";

    private FilledColumn() {}

    public static Column of(GapFilling filling) {
        // Whatever was filled automatically was filled with zero.
        Method method = filling.method() == Method.AUTOMATIC ? Method.ZERO : filling.method();
        return Role.FILLED
                .mark(Column.flag(NAME))
                .withProperty(Role.FILLING, method.name().toLowerCase(Locale.ROOT) + ":" + filling.neighbours());
    }

    /** By its role, or by its name where a file has dropped the properties. */
    public static Optional<Column> in(TableSpec spec) {
        return Role.FILLED.in(spec).stream()
                .findFirst()
                .or(() -> spec.find(NAME))
                .filter(column -> column.type() == ColumnType.BOOLEAN);
    }

    /** Whether a marked value is an estimate. */
    public static boolean marksEstimate(Column column, double value) {
        return filling(column, value == 0).isEstimate();
    }

    /** Where the column no longer says: zero if the marked values are, and otherwise straight lines. */
    static GapFilling filling(Column column, boolean zeros) {
        String code = column.property(Role.FILLING).orElse("");
        return Arrays.stream(Method.values())
                .filter(method -> code.matches(method.name().toLowerCase(Locale.ROOT) + ":[1-9]\\d{0,8}"))
                .map(method -> new GapFilling(method, Integer.parseInt(code.substring(code.indexOf(':') + 1))))
                .findFirst()
                .orElse(GapFilling.of(zeros ? Method.ZERO : Method.LINEAR));
    }
}
