package org.almanac.nodes.prepare.builder;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.series.FilledColumn;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Spacing;
import org.jspecify.annotations.Nullable;

/** The rows of a table of any shape by key, read as Series Builder reads them, for a node that has periods of its own. */
@Internal
public final class RawSeries {
    /**
     * How rows become the value of a period.
     *
     * @param alwaysZero whether a period without a row means that nothing was sold, in every series
     * @param sparseZero whether it does in the series that {@link #lacksZeros}
     */
    @Internal
    public record Rule(Aggregation aggregation, boolean alwaysZero, boolean sparseZero) {
        /** The value of the rows from one up to another, which are at least one. */
        public double combine(double[] values, int from, int to) {
            return aggregation.of(values, from, to);
        }
    }

    private final Map<String, Object> given;
    private final Plan plan;
    private final ObservationTable table;
    private final Spacing spacing;
    private final RowPattern pattern;

    /**
     * @param chosen settings of Series Builder by their keys, with one value column at most
     * @param likelyTime the time column, if the table has it and none is chosen
     */
    public RawSeries(Table rows, Map<String, ?> chosen, String likelyTime, Execution execution) {
        given = withLikelyTime(rows.spec(), chosen, likelyTime);
        RoleAdvice.of(rows, settings(given))
                .settings()
                .forEach((key, value) -> given.put(key, value instanceof Enum<?> choice ? choice.name() : value));
        BuilderSettings settings = settings(given);
        plan = Plan.of(rows.spec(), settings);
        Table input = withoutEstimates(BlankLabels.repeated(rows, plan, settings.reading(), execution::warn), plan);
        table = new LongRows(input, plan, settings, execution)
                .read(RegressorPoints.of(new WatchedTable(input, execution), plan, settings));
        table.untimedRows().ifPresent(untimed -> execution.warn(untimed + " Such rows were left out."));
        spacing = table.spacing(execution);
        pattern = RowPattern.of(table, 0, execution);
    }

    /** The columns that are read unless the rows speak against them, by the keys of Series Builder's settings. */
    public static UsedColumns columns(TableSpec spec, Map<String, ?> chosen, String likelyTime) {
        return PlannedColumns.of(spec, settings(withLikelyTime(spec, chosen, likelyTime)));
    }

    private static Map<String, Object> withLikelyTime(TableSpec spec, Map<String, ?> chosen, String likelyTime) {
        Map<String, Object> given = new HashMap<>(chosen);
        boolean unguessed = Plan.of(spec, settings(given)).origin().columns().stream()
                .noneMatch(column -> column.name().equals(likelyTime));
        if (unguessed
                && settings(given).timeSource().time().isEmpty()
                && spec.find(likelyTime).isPresent()) {
            given.put("time", likelyTime);
        }
        return given;
    }

    private static BuilderSettings settings(Map<String, ?> given) {
        return SettingsSchema.of(BuilderSettings.class).read(given);
    }

    /** What an earlier Series Builder estimated for a gap was never observed. */
    private static Table withoutEstimates(Table rows, Plan plan) {
        Optional<Column> filled = FilledColumn.in(rows.spec());
        if (filled.isEmpty() || plan.values().isEmpty()) {
            return rows;
        }
        int mark = rows.spec().indexOf(filled.get().name());
        int value = rows.spec().indexOf(plan.values().get(0).name());
        return Reshaped.edited(rows, () -> row -> {
            if (!Boolean.TRUE.equals(row.get(mark)) || !FilledColumn.marksEstimate(filled.get(), row.number(value))) {
                return row;
            }
            @Nullable Object[] cells = row.cells().toArray();
            cells[value] = null;
            return Row.of(cells);
        });
    }

    /** The value is its first column. */
    public ObservationTable table() {
        return table;
    }

    public String valueName() {
        return plan.written().value().name();
    }

    /** Empty where the times are irregular, or where there is only one. */
    public Optional<Frequency> frequency() {
        return spacing.isEmpty() || isIrregular() ? Optional.empty() : Optional.of(table.frequency(spacing));
    }

    public boolean hasOneTime() {
        return spacing.isEmpty();
    }

    private boolean isIrregular() {
        return spacing.frequency().isEmpty()
                || Treatment.planningFrequency(
                                pattern, spacing, plan.written().time().type())
                        .isPresent();
    }

    /** @param finer whether several of the table's times fall into one of the periods */
    public Rule rule(Aggregation aggregation, Frequency periods, boolean finer) {
        Map<String, Object> all = new HashMap<>(given);
        all.put("aggregation", aggregation.name());
        Periods target = new Periods(
                periods,
                finer,
                0,
                frequency().orElse(Frequency.DAILY),
                finer && isIrregular(),
                table.spelling(),
                table.spelling(),
                ColumnType.TEXT,
                spacing.closedTimes());
        Treatment treatment = Treatment.of(plan.measures().get(0), () -> pattern, settings(all), target);
        boolean sparse = treatment.zeros() == Treatment.Zeros.IN_SPARSE_SERIES;
        return new Rule(
                treatment.aggregation(),
                aggregation == Aggregation.COUNT
                        || treatment.zeros() == Treatment.Zeros.EVERYWHERE
                        || (sparse && finer),
                sparse);
    }

    /**
     * Whether a series looks as if it had rows only when something was sold.
     *
     * @param values of its periods, from its first row to its last
     */
    public static boolean lacksZeros(double[] values, BitSet present) {
        return AbsentRows.meanZero(values, present);
    }
}
