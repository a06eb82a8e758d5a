package org.almanac.nodes.prepare.builder;

import java.util.List;
import java.util.Map;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/**
 * Where the data speaks against the roles that names and types suggest. A host that has the data before it configures
 * the node follows the advice. In KNIME the output columns are fixed by then, so the node can only pass it on.
 *
 * @param settings by key, the values that Series Builder should have
 * @param reasons what the data shows, in sentences
 * @param changes the same settings, in the words of the dialog
 * @param nonsense whether the guesses would give series that nobody can have meant
 */
@Internal
public record RoleAdvice(Map<String, Object> settings, List<String> reasons, List<String> changes, boolean nonsense) {
    public static RoleAdvice of(Table table, BuilderSettings settings) {
        Plan plan = Plan.of(table.spec(), settings);
        return new RoleSurvey(BlankLabels.repeated(table, plan, settings.reading(), warning -> {}), settings, plan)
                .advice();
    }

    /** How many of the first rows it takes to give the advice, but for a last check of some keys. */
    public static int rowsRead(TableSpec spec) {
        return RowSample.room(spec.size());
    }

    /** Stops at nonsense, and warns of anything less. */
    void passOn(Execution execution) {
        if (changes.isEmpty()) {
            return;
        }
        String message = String.join(" ", reasons) + " In Series Builder or Auto Forecast, "
                + String.join(", and ", changes) + ".";
        if (nonsense) {
            throw new DataException(message);
        }
        execution.warn(message);
    }
}
