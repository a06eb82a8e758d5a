package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;

/** Occasional demand is lumpy by nature, so only returns and a demand far beyond all others are treated. */
final class OccasionalDemand {
    private static final int FEWEST_OTHERS = 5;
    private static final double TIMES_NEXT = 10;
    private static final double TIMES_TYPICAL = 30;

    private OccasionalDemand() {}

    static void read(Reading reading) {
        double[] sizes = Arrays.stream(reading.values)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        double typical = Medians.ofSorted(sizes, sizes.length);
        double limit = Double.POSITIVE_INFINITY;
        for (int k = sizes.length - 1; k >= Math.max(FEWEST_OTHERS, 0.8 * sizes.length); k--) {
            limit = sizes[k] >= TIMES_NEXT * sizes[k - 1] && sizes[k] >= TIMES_TYPICAL * typical ? sizes[k] : limit;
        }
        for (int t = 0; t < reading.values.length; t++) {
            if (reading.values[t] < 0 && reading.demand == Demand.INTERMITTENT) {
                reading.take(Kind.RETURN, t, t, 0, Action.ZERO);
            } else if (reading.values[t] >= limit) {
                reading.take(Kind.OUTLIER, t, t, typical, Action.LEFT_OUT);
            }
        }
    }
}
