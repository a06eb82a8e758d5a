package org.almanac.core.auto;

import java.util.List;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;

/**
 * The model of the whole table, as it stands for one series.
 *
 * @param backtested learned from none of the series' last {@code unseen} points, nor from others' at those times; empty
 *     if the table is too small for the model to compete, so that only new products use it
 */
@Internal
public record TableCandidate(Optional<ModelParameters> backtested, int unseen, ModelParameters complete) {
    private static final int LEAST_UNSEEN = 2;

    /** The table's model is fitted to one of its series by merely being applied. */
    private record Applied(ModelParameters parameters) implements ModelSpec {
        @Override
        public String id() {
            return Contender.BOOSTED.id();
        }

        @Override
        public FittedModel fit(TimeSeries series) {
            return parameters.applyTo(series);
        }
    }

    boolean canBeTested() {
        return backtested.isPresent() && unseen >= LEAST_UNSEEN;
    }

    /** What a young series takes from others, as sentences; empty for a series that needs none of it. */
    List<String> borrowing(PreparedSeries series) {
        return complete.applyTo(series.seenBy(Contender.BOOSTED)).notes();
    }

    Shortlist.Entry entry() {
        return new Shortlist.Entry(Contender.BOOSTED, new Applied(backtested.orElse(complete)), new Applied(complete));
    }
}
