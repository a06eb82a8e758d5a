package org.almanac.nodes.prepare.builder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.almanac.core.gaps.GapFilling;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.series.ObservationTable;

/** How a table's rows become points, once the data has settled what the settings left automatic. */
record Recipe(Periods periods, List<Treatment> treatments) {
    static Recipe of(ObservationTable table, Plan plan, BuilderSettings settings, Execution execution) {
        List<Measure> measures = plan.measures();
        Map<Integer, RowPattern> patterns = new HashMap<>();
        IntFunction<Supplier<RowPattern>> pattern =
                value -> () -> patterns.computeIfAbsent(value, unseen -> RowPattern.of(table, value, execution));
        boolean automatic = settings.grid().aggregation() == Aggregation.AUTOMATIC
                || settings.gaps().fill() == GapFilling.Method.AUTOMATIC;
        boolean counts = settings.grid().aggregation() == Aggregation.COUNT;
        Optional<RowPattern> sales =
                automatic && (counts || Treatment.sums(measures.get(0), pattern.apply(0), settings.grid()))
                        ? Optional.of(pattern.apply(0).get())
                        : Optional.empty();
        Periods periods = Periods.of(table, settings, plan.written().time().type(), sales, execution);
        return new Recipe(
                periods,
                IntStream.range(0, measures.size())
                        .mapToObj(value -> Treatment.of(measures.get(value), pattern.apply(value), settings, periods))
                        .toList());
    }
}
