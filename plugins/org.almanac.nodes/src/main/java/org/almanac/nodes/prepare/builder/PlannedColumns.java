package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.almanac.nodes.internal.dialog.UsedColumns;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.text.ColumnNames;

/** A {@link Plan} in the words of the dialog. */
final class PlannedColumns {
    private static final Map<ColumnNames, String> PART_KEYS = Map.of(
            ColumnNames.YEAR, "year",
            ColumnNames.QUARTER, "quarter",
            ColumnNames.MONTH, "month",
            ColumnNames.WEEK, "week",
            ColumnNames.DAY, "day",
            ColumnNames.HOUR, "timeOfDay");

    private PlannedColumns() {}

    static UsedColumns of(TableSpec spec, BuilderSettings settings) {
        Plan plan = Plan.of(spec, settings);
        UsedColumns used = withValues(withTime(plan.origin()), plan)
                .with("keys", plan.read().keys())
                .with("regressors", plan.read().regressors());
        List<String> remarks = new ArrayList<>();
        if (!plan.read().regressors().isEmpty()) {
            remarks.add("Regressors: " + used.listed("regressors") + ".");
        }
        plan.doubt().ifPresent(remarks::add);
        remarks.add(
                Roles.of(settings).areChecked(spec)
                        ? "Guessed from the columns' names and types. When the node runs, it checks the guess against the rows."
                        : "The frequency and the gaps show only when the node runs.");
        String keys = plan.read().keys().isEmpty() ? "" : " by " + used.listed("keys");
        return used.withSummary(
                "Uses " + used.listed("values") + keys + " over " + used.listed("time"), String.join(" ", remarks));
    }

    private static UsedColumns withTime(TimeOrigin origin) {
        List<TimeOrigin.Part> parts = origin instanceof TimeOrigin.Joined joined ? joined.parts() : List.of();
        UsedColumns used = UsedColumns.UNKNOWN;
        for (Map.Entry<ColumnNames, String> key : PART_KEYS.entrySet()) {
            used = used.with(
                    key.getValue(),
                    parts.stream()
                            .filter(part -> part.kind() == key.getKey())
                            .map(TimeOrigin.Part::column)
                            .toList());
        }
        if (origin instanceof TimeOrigin.Wide) {
            return used.withPhrase("time", "the column names");
        }
        return origin instanceof TimeOrigin.RowOrder
                ? used.withPhrase("time", "the order of the rows")
                : used.with("time", origin.columns());
    }

    private static UsedColumns withValues(UsedColumns used, Plan plan) {
        if (plan.origin() instanceof TimeOrigin.Wide wide) {
            return used.with("values", wide.periods());
        }
        return plan.values().isEmpty()
                ? used.withPhrase("values", "the number of rows")
                : used.with("values", plan.values());
    }
}
