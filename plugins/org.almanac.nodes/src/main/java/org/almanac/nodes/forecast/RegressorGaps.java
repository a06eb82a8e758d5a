package org.almanac.nodes.forecast;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.almanac.core.internal.Internal;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.internal.regressors.Blanks;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.table.Column;

/** Fills the gaps in one series' later regressor values as Series Builder filled those of its past. */
@Internal
public final class RegressorGaps {
    private final List<RegressorColumn> columns;
    private final Set<String> notes = new LinkedHashSet<>();

    public RegressorGaps(List<Column> regressors) {
        columns = regressors.stream().map(RegressorColumn::new).toList();
    }

    /** @param past the same regressors, and perhaps more, up to the point before the first of {@code later} */
    public Regressors fill(Regressors later, Regressors past) {
        List<double[]> filled = new ArrayList<>();
        for (int i = 0; i < later.count(); i++) {
            String name = later.names().get(i);
            double[] values = later.column(i).clone();
            int before = past.names().indexOf(name);
            double last = before < 0 || past.length() == 0 ? Double.NaN : past.value(past.length() - 1, before);
            columns.stream()
                    .filter(column -> column.terms().contains(name))
                    .forEach(column -> fill(values, column, last));
            filled.add(values);
        }
        return Regressors.of(later.names(), filled);
    }

    private void fill(double[] values, RegressorColumn column, double last) {
        boolean zero = column.blanks() == Blanks.ZERO;
        if (!zero && column.blanks() != Blanks.LAST_VALUE) {
            return;
        }
        for (int t = 0; t < values.length; t++) {
            if (Double.isNaN(values[t])) {
                values[t] = zero ? 0 : t == 0 ? last : values[t - 1];
                notes.add("Where \"" + column.name() + "\" was not given, it was taken as "
                        + (zero ? "zero." : "its last value."));
            }
        }
    }

    /** What was assumed; may be empty. */
    public String note() {
        return String.join(" ", notes);
    }
}
