package org.almanac.nodes.prepare.builder;

import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.internal.parts.SurveyedPart;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** What Series Builder needs of a table that a host splits by series, where no part has the rows around its own. */
@Internal
public final class SplitRows {
    private SplitRows() {}

    /** Refuses the settings and shapes that need the order of all rows. */
    public static void check(Table head, BuilderSettings settings) {
        Plan plan = Plan.of(head.spec(), settings);
        if (!(plan.origin() instanceof TimeOrigin.Single)) {
            throw new DataException(
                    "A table that is split needs its times in one column (settings \"timeIn\" and \"timeOfDay\"), not in several, in the column names or in the order of the rows. Make one column of them, and name it as \"time\".");
        }
        if (settings.reading().skipUnreadable()) {
            throw new DataException(
                    "The setting \"skipUnreadable\" is not available for a table that is split. Filter those rows out first.");
        }
        BlankLabels.repeated(head, plan, settings.reading(), warning -> {
            throw new DataException(
                    "The keys seem to be written only where they change, as in a pivot table, and \"repeatKeys\" is not available for a table that is split. Fill them in, or set it to false if blank keys are meant.");
        });
    }

    /** The positions of the columns that tell series apart. */
    public static int[] keyColumns(TableSpec spec, BuilderSettings settings) {
        return Plan.of(spec, settings).read().keyPositions(spec);
    }

    static Table surveyed(Table part, Plan plan, Pooling pooling) {
        TableSpec spec = part.spec();
        return SurveyedPart.of(
                part,
                spec.indexOf(plan.read().time().name()),
                Stream.concat(plan.values().stream(), plan.read().regressors().stream())
                        .mapToInt(column -> spec.indexOf(column.name())),
                pooling);
    }
}
