package org.almanac.core.internal.effects;

import java.util.Arrays;
import java.util.Optional;

/**
 * Fiscal periods differ by whole weeks. Sales grow with them in proportion, and prices or stocks not at all, so the
 * effect is chosen and not estimated: a season would hide it until the year that has a 53rd week.
 */
final class PeriodLengths {
    private static final int WEEK = 7;

    private PeriodLengths() {}

    /** The effect in proportion, if it makes the values change less where the length changes. */
    static Optional<Effects.Estimate> effect(Rows rows, double[] values) {
        if (!rows.isLongerThanAWeek() || !Link.preferredFor(values).isMultiplicative()) {
            return Optional.empty();
        }
        double[] days = rows.values(CalendarColumn.DAYS.name());
        if (Arrays.stream(days).anyMatch(length -> length % WEEK != 0)) {
            return Optional.empty();
        }
        double gain = 0;
        for (int t = 1; t < values.length; t++) {
            if (values[t] > 0 && values[t - 1] > 0) {
                double change = StrictMath.log(values[t] / values[t - 1]);
                gain += Math.abs(change) - Math.abs(change - StrictMath.log(days[t] / days[t - 1]));
            }
        }
        Term term = Term.of(Term.Kind.LOGARITHM, CalendarColumn.DAYS.name(), rows.rowDays());
        return gain > 0 ? Optional.of(new Effects.Estimate(term, 1, 0)) : Optional.empty();
    }

    /** Scales the values to periods of the usual length. */
    static void equalise(Rows rows, double[] values) {
        double[] days = rows.values(CalendarColumn.DAYS.name());
        Arrays.setAll(values, t -> values[t] * rows.rowDays() / days[t]);
    }
}
