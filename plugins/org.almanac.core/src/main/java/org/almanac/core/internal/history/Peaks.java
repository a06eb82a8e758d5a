package org.almanac.core.internal.history;

import java.util.Arrays;
import java.util.List;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.stats.Descriptive;
import org.jspecify.annotations.Nullable;

/** Carries peaks and dips into the forecast that the models have seen too seldom to learn. */
final class Peaks {
    private static final double CLEAR = 4.5;
    private static final double MATTERS = 1.25;
    private static final double NO_TYPING_ERROR = 2.5;

    private final Reading reading;
    private final Baseline plain;
    private final double cycle;
    private @Nullable List<Excursion> excursions;

    Peaks(Reading reading, Baseline plain) {
        this.reading = reading;
        this.plain = plain;
        cycle = reading.spans.cycle();
    }

    /** Repeats it if it is the latest of its kind, and the cycle before or after shows it too. */
    boolean repeatIfRecurring(Excursion peak, Recurrence recurrence) {
        int length = reading.values.length;
        if (!plain.proportional
                || peak.score() < CLEAR
                || peak.ratio() < MATTERS
                || peak.to() + reading.spans.wholeCycle() < length
                || peak.length() > cycle / 2) {
            return false;
        }
        List<Integer> lags = recurrence.matches(peak);
        if (lags.isEmpty() || isCoincidence(peak, recurrence)) {
            return false;
        }
        double[] own = ratios(peak.from(), peak.to());
        double[] other = ratios(peak.from() + lags.get(0), peak.to() + lags.get(0));
        double[] mean = new double[own.length];
        Arrays.setAll(mean, i -> Descriptive.mean(new double[] {own[i], other[i]}));
        if (reading.take(Kind.RECURRING_PEAK, peak.from(), peak.to(), peak.expected(plain), Action.REPEATED)) {
            reading.divide(new Stretch(peak.from(), own, 0));
            lags.forEach(lag ->
                    reading.divide(new Stretch(peak.from() + lag, ratios(peak.from() + lag, peak.to() + lag), 0)));
            reading.divide(new Stretch(peak.from() + reading.spans.wholeCycle(), mean, cycle));
        }
        lags.forEach(lag -> reading.hide(peak.from() + lag, peak.to() + lag));
        return true;
    }

    /** Among peaks that come at any time, as promotions do, some lie a cycle apart by chance. */
    private boolean isCoincidence(Excursion peak, Recurrence recurrence) {
        double height = peak.distance(plain, 0);
        int matched = 0;
        int unmatched = 0;
        for (Excursion other : excursions()) {
            double share = other.distance(plain, 0) / height;
            boolean alike = other.sign() == peak.sign() && other.score() >= CLEAR && share > 0.5 && share < 2;
            if (alike && !reading.isSeenOnce(other.from(), other.to())) {
                boolean alone = recurrence.matches(other).isEmpty();
                matched += alone ? 0 : 1;
                unmatched += alone ? 1 : 0;
            }
        }
        // Months have fewer places than weeks in which to match by chance.
        return unmatched >= (reading.spans.isWeekly() ? 2 : 3) && 3 * unmatched >= matched;
    }

    List<Excursion> excursions() {
        if (excursions == null) {
            excursions = Excursion.all(plain);
        }
        return excursions;
    }

    /** A peak is repeated. But a single large value may be a typing error, and a dip a mishap: those are covered. */
    void takeSeenOnce(Excursion peak) {
        boolean repeated = plain.proportional
                && peak.sign() > 0
                && (peak.length() > 1 || peak.ratio() < NO_TYPING_ERROR)
                && reading.values.length - reading.start >= cycle;
        double[] changes = new double[peak.length()];
        Arrays.setAll(
                changes,
                i -> (repeated ? -1 : 1) * (reading.values[peak.from() + i] - plain.expected(peak.from() + i)));
        Action action = repeated ? Action.REPEATED : Action.COVERED;
        if (reading.take(Kind.PEAK_SEEN_ONCE, peak.from(), peak.to(), peak.expected(plain), action)) {
            reading.doubtNextCycle(peak.from(), changes);
            if (repeated) {
                reading.divide(new Stretch(peak.from(), ratios(peak.from(), peak.to()), cycle));
            }
        }
    }

    private double[] ratios(int from, int to) {
        double[] ratios = new double[to - from + 1];
        Arrays.setAll(
                ratios,
                i -> from + i < 0 || from + i >= plain.level.length
                        ? Double.NaN
                        : Math.max(0, plain.relative(from + i)));
        return ratios;
    }
}
