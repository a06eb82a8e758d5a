package org.almanac.nodes.internal.totals;

import java.util.Optional;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;

/** A model port may hold the models of totals. They come before the others, and its value column says so. */
public final class TotalsPort {
    private static final String TOTALS = "almanac.totals";
    private static final String COUNT = Column.FROM_ROWS + "totals";

    private TotalsPort() {}

    public static ModelPortSpec of(ModelPortSpec plain, int totalCount) {
        return new ModelPortSpec(
                plain.model(),
                new TableSpec(TotalColumns.withTextKeys(plain.columns()).columns().stream()
                        .map(column -> Role.VALUE.marks(column)
                                ? column.withProperty(TOTALS, "true").withProperty(COUNT, "" + totalCount)
                                : column)
                        .toList()));
    }

    public static boolean hasTotals(ModelPortSpec port) {
        return property(port, TOTALS).isPresent();
    }

    /** Which is also the place of the first bottom series. */
    public static int totalCount(ModelPortSpec port) {
        return property(port, COUNT).map(Integer::parseInt).orElse(0);
    }

    private static Optional<String> property(ModelPortSpec port, String key) {
        return Role.VALUE.in(port.columns()).stream().findFirst().flatMap(value -> value.property(key));
    }
}
