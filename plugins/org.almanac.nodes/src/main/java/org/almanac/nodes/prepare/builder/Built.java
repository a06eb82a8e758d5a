package org.almanac.nodes.prepare.builder;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.almanac.core.internal.Internal;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.TimeAxis;

/**
 * One regular series, and what was done to get it.
 *
 * @param observed with its gaps, and with its periods and regressors
 * @param values after filling
 * @param rows how many input rows went into it
 * @param screenedOut why it is left out, if it is
 * @param future the time and the regressors of the points after the last value
 */
public record Built(
        TimeAxis axis,
        TimeSeries observed,
        double[] values,
        int rows,
        List<String> notes,
        Set<Concern> concerns,
        Optional<String> screenedOut,
        @Internal List<Row> future) {
    public Built(
            TimeAxis axis,
            TimeSeries observed,
            double[] values,
            int rows,
            List<String> notes,
            Set<Concern> concerns,
            Optional<String> screenedOut) {
        this(axis, observed, values, rows, notes, concerns, screenedOut, List.of());
    }

    /** What users may not have meant, so that the node warns about it. */
    public enum Concern {
        MERGED("had rows of the same time, which were merged; check the key columns"),
        MOVED("had times off the regular grid, which were moved onto it"),
        INFINITE("had infinite values, which became gaps"),
        INCOMPLETE("start or end with an incomplete period"),
        LONG_GAP("have a gap longer than all the rest, perhaps from a mistyped time"),
        SPARSE("are mostly gaps; fill them with zero if no row means nothing sold, or choose a lower frequency"),
        SCREENED("were screened out"),
        AVERAGED("were averaged over each period, as nothing shows that the values add up; if they do, set \"Combine"
                + " values by\" to Sum"),
        SUMMED(
                "were summed over the rows of each point, as quantities and amounts are; \"Combine values by\" settles it"),
        ZEROS("got zeros where they have no row, as if nothing was sold; \"Fill gaps\" settles it");

        private final String phrase;

        Concern(String phrase) {
            this.phrase = phrase;
        }

        /** Whether it only says what "Automatic" chose, with nothing in the data against it. */
        boolean isAssumption() {
            return this == SUMMED || this == ZEROS;
        }

        String phrase() {
            return phrase;
        }
    }

    boolean needsAttention() {
        return concerns.stream().anyMatch(concern -> !concern.isAssumption());
    }

    boolean isFilled(int t) {
        return Double.isNaN(observed.value(t)) && !Double.isNaN(values[t]);
    }

    int gaps() {
        return observed.length() - observed.observedCount();
    }

    int filled() {
        int filled = 0;
        for (int t = 0; t < values.length; t++) {
            filled += isFilled(t) ? 1 : 0;
        }
        return filled;
    }

    String message() {
        return screenedOut.orElse(notes.isEmpty() ? "Regular and complete as it came." : String.join(" ", notes));
    }
}
