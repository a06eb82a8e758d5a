package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.prepare.builder.Wording.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.almanac.core.gaps.GapFilling;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.internal.regressors.Blanks;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.series.Observations;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** Puts the regressors of a table on the points of its series. Categories pass through as their codes. */
record RegressorPoints(List<RegressorColumn> columns, Aggregation aggregation, GapFilling.Method fill) {
    static RegressorPoints of(Table input, Plan plan, BuilderSettings settings) {
        GapFilling.Method fill = settings.gaps().regressorFill();
        List<Column> learned =
                (settings.reading().textRegressors() ? plan.read().learnedFrom(input) : plan.read()).regressors();
        List<Column> written = Role.REGRESSOR.in(plan.output());
        List<RegressorColumn> columns = IntStream.range(0, learned.size())
                .mapToObj(i -> new Column(
                        written.get(i).name(),
                        written.get(i).type(),
                        learned.get(i).properties()))
                .map(column -> new RegressorColumn(new RegressorColumn(column).filledBy(fill)))
                .toList();
        return new RegressorPoints(columns, settings.grid().regressorAggregation(), fill);
    }

    /** The same columns, with what was learned of the regressors among them. */
    TableSpec describe(TableSpec spec) {
        return new TableSpec(spec.columns().stream()
                .map(column -> columns.stream()
                        .map(RegressorColumn::column)
                        .filter(own -> own.name().equals(column.name()))
                        .findFirst()
                        .orElse(column))
                .toList());
    }

    /**
     * With their gaps.
     *
     * @param rows the value column, then the regressors
     * @param points for each row, ascending
     */
    Regressors aggregated(Observations rows, int[] points, int length) {
        List<double[]> values = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            double[] cells = rows.columns().get(i + 1);
            values.add(columns.get(i)
                    .categories()
                    .map(known ->
                            Points.combine(points, length, Double.NaN, (from, to) -> known.commonest(cells, from, to)))
                    .orElseGet(() -> Points.aggregate(cells, points, length, aggregation)));
        }
        return Regressors.of(columns.stream().map(RegressorColumn::name).toList(), values);
    }

    Regressors filled(Regressors given, Consumer<String> notes) {
        List<double[]> values = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String name = "The regressor \"" + columns.get(i).name() + "\"";
            columns.get(i)
                    .categories()
                    .ifPresent(known -> notes.accept(name + " has the categories " + String.join(", ", known.labels())
                            + "; each is compared with the first."));
            if (columns.get(i).blanks() == Blanks.UNMARKED) {
                notes.accept(name + " only marks rows, so a blank means no.");
            }
            TimeSeries own = TimeSeries.of(given.column(i));
            values.add(GapFilling.of(fill).fill(own));
            if (own.hasGaps()) {
                long left = Arrays.stream(values.get(i)).filter(Double::isNaN).count();
                notes.accept(name + " had " + count(own.length() - own.observedCount(), "gap") + "; " + left
                        + " left missing.");
            }
        }
        return Regressors.of(given.names(), values);
    }

    Row cells(Regressors values, int t) {
        @Nullable Object[] cells = new Object[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = columns.get(i).cell(values.value(t, i));
        }
        return Row.of(cells);
    }
}
