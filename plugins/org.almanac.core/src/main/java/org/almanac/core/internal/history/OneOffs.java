package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;

/** Sorts the excursions of a series into its nature, its season, one-offs and an end that is out of line. */
final class OneOffs {
    /** The score that one excursion needs, and that others need beside such a one. */
    private static final double CLEAR = 7;

    private static final double CLEAR_IN_COMPANY = 4;

    /** A last period is often incomplete, so it needs less. */
    private static final double CLEAR_AT_END = 4;

    /** How many times further out a one-off lies than the largest excursion that stays. */
    private static final double APART = 1.4;

    /** The same in a series that has many. */
    private static final double FAR_APART = 2.2;

    /** A smaller ratio does a forecast little harm, unless the series is otherwise very steady. */
    private static final double MATTERS = 1.4;

    private static final double STEADY = 3.5;
    private static final double FEW_VALUES = 6;
    private static final double GLARING_SCORE = 20;
    private static final double GROSS_RATIO = 5;
    private static final double NO_SEASON_RATIO = 30;
    private static final double SUDDEN = 0.6;
    private static final double NEXT_TO_NOTHING = 10;
    private static final int FEW = 5;
    private static final int MOST_EPISODES = 2;
    private static final int POINTS_FOR_ONE_MORE = 60;

    private final Reading reading;
    private final RegressorEvidence regressors;
    private final Baseline plain;
    private final Baseline baseline;
    private final Recurrence recurrence;
    private final Peaks peaks;
    private final boolean keepsSeenOnce;
    private boolean tookAny;

    /** With few values the scatter itself is unsure. */
    private final double caution;

    /** The score that an excursion needs beside a clear one; more among many values. */
    private final double company;

    /** @param keepsSeenOnce whether a later step repeats the whole of last cycle's pattern */
    OneOffs(Reading reading, RegressorEvidence regressors, Baseline plain, Baseline baseline, boolean keepsSeenOnce) {
        this.reading = reading;
        this.regressors = regressors;
        this.plain = plain;
        this.baseline = baseline;
        this.keepsSeenOnce = keepsSeenOnce;
        recurrence = new Recurrence(plain, reading.spans);
        peaks = new Peaks(reading, plain);
        int length = reading.last() - reading.start + 1;
        caution = 1 + FEW_VALUES / length;
        company = CLEAR_IN_COMPANY + Math.max(0, Math.log10(length / 100.0));
    }

    void find() {
        List<Excursion> all = Excursion.all(baseline);
        for (int sign = 1; sign >= -1; sign -= 2) {
            List<Excursion> open = new ArrayList<>();
            List<Excursion> twice = new ArrayList<>();
            for (Excursion one : all) {
                if (one.sign() == sign && !isExplained(one)) {
                    int cycles = one.score() < CLEAR_AT_END - 1 ? 1 : recurrence.cycles(one);
                    if (cycles <= 2) {
                        (cycles == 2 ? twice : open).add(one);
                    }
                }
            }
            // Among many typing errors or promotions, some lie a cycle apart by chance.
            boolean typos = open.stream()
                            .filter(one -> one.length() == 1 && isGross(one))
                            .count()
                    >= 3;
            boolean many = !reading.spans.isDaily()
                    && open.stream().filter(one -> one.score() >= company).count() >= 4;
            for (Excursion one : twice) {
                if (many || (typos && isGross(one))) {
                    open.add(one);
                } else if (baseline.seasonal && reading.spans.week() == 1) {
                    peaks.repeatIfRecurring(one, recurrence);
                }
            }
            open.sort(Comparator.comparingDouble(Excursion::score).reversed());
            judge(open);
        }
    }

    private boolean isExplained(Excursion one) {
        if (one.score() < CLEAR_AT_END - 1) {
            return false;
        }
        // A peak that came a week late leaves a hole where other years have it.
        boolean missingPeak = reading.spans.isWeekly() && one.distance(plain, 0) < one.distance(baseline, 0) / 2;
        return missingPeak || recurrence.isMonthly(one) || regressors.explains(one, plain, isGross(one));
    }

    private static boolean isGross(Excursion one) {
        return Double.isNaN(one.ratio()) ? one.score() >= GLARING_SCORE : one.ratio() >= GROSS_RATIO;
    }

    private static boolean matters(Excursion one) {
        return !(one.ratio() < MATTERS) || (one.ratio() > 1.1 && one.score() * Math.log(one.ratio()) >= STEADY);
    }

    /** Frequent excursions are the series' nature: those that go must be few or gross, and stand apart from the rest. */
    private void judge(List<Excursion> sorted) {
        int few = Math.max(FEW, (reading.last() - reading.start) / POINTS_FOR_ONE_MORE);
        int taken = 0;
        double evidence = 0;
        int episodes = 0;
        for (int k = 0; k < sorted.size() && sorted.get(k).score() >= company; k++) {
            Excursion one = sorted.get(k);
            evidence += matters(one) ? one.score() / caution - CLEAR_IN_COMPANY : 0;
            double next = k + 1 < sorted.size() ? sorted.get(k + 1).score() : 0;
            episodes += one.length() > 1 ? 1 : 0;
            boolean spiky =
                    k >= few || (k + 3 < sorted.size() && sorted.get(k + 3).score() >= company);
            boolean rare = (k < few || isGross(one)) && episodes <= Math.max(MOST_EPISODES, k / 3);
            if ((evidence >= CLEAR - CLEAR_IN_COMPANY || (tookAny && isGross(one)))
                    && rare
                    && one.score() >= (spiky ? FAR_APART : APART) * next) {
                taken = k + 1;
            }
        }
        tookAny |= taken > 0;
        reading.bursty |= taken + 2 < sorted.size() && sorted.get(taken + 2).score() >= CLEAR;
        for (int k = 0; k < sorted.size(); k++) {
            Excursion one = sorted.get(k);
            if (one.to() >= reading.last()) {
                boolean lowest = k <= taken + 1 && one.sign() < 0 && one.score() >= CLEAR_AT_END * caution;
                if (k < taken || lowest) {
                    takeEnd(one);
                }
            } else if (k < taken && matters(one) && standsOut(one)) {
                take(one);
            }
        }
    }

    /** Whether the series is back on both sides; otherwise this is the edge of a level shift or a steep trend. */
    private boolean standsOut(Excursion one) {
        double inside = Medians.within(baseline.adjusted, one.from(), one.to());
        double height = one.sign() * (inside - baseline.level[(one.from() + one.to()) / 2]);
        double before = Medians.beside(baseline.adjusted, one.from() - 1, -1, 3);
        double after = Medians.beside(baseline.adjusted, one.to() + 1, 1, 3);
        boolean rises = Double.isNaN(before) ? one.length() == 1 : one.sign() * (inside - before) > height / 2;
        return rises && one.sign() * (inside - after) > height / 2;
    }

    private void take(Excursion one) {
        boolean year = reading.values.length - reading.start >= reading.spans.cycle();
        if (reading.isSeenOnce(one.from(), one.to())
                && !(one.ratio() > NO_SEASON_RATIO)
                && (year || one.length() > 1)) {
            if (!keepsSeenOnce || (one.length() == 1 && isGross(one))) {
                peaks.takeSeenOnce(one);
            }
        } else {
            Kind kind = one.length() == 1 ? Kind.OUTLIER : Kind.EPISODE;
            reading.take(kind, one.from(), one.to(), one.expected(baseline), Action.LEFT_OUT);
        }
    }

    /** Next to nothing for a short while, or the period in which the stock ran out. */
    private boolean isStockOut(Excursion one) {
        return one.length() < reading.spans.stop()
                && ((one.length() > 1 && one.ratio() >= NEXT_TO_NOTHING) || reading.isStockOut(one.to() + 1));
    }

    /** Several points may be a level shift, which a later step decides. */
    private void takeEnd(Excursion one) {
        int last = one.to();
        double expected = baseline.expected(last);
        double step = baseline.adjusted[last] - Medians.beside(baseline.adjusted, last - 1, -1, 2);
        boolean sudden = step / (baseline.adjusted[last] - baseline.level[last]) > SUDDEN;
        double entry = baseline.adjusted[one.from()] - Medians.beside(baseline.adjusted, one.from() - 1, -1, 2);
        boolean jumped = entry / (baseline.adjusted[last] - baseline.level[last]) > SUDDEN;
        boolean low = one.sign() < 0 && baseline.proportional;
        if (!matters(one)) {
            return;
        } else if (low && jumped && isStockOut(one)) {
            reading.take(Kind.STOCK_OUT, one.from(), last, one.expected(baseline), Action.LEFT_OUT);
        } else if (!sudden) {

            reading.unusualEnd = one.length() > 1 && jumped ? one : null;
        } else if (low) {
            // Late bookings also thin out the period before.
            int from = one.length() == 2 ? one.from() : last;
            reading.take(Kind.INCOMPLETE_END, from, last, expected, Action.LEFT_OUT);
        } else if (isGross(one)) {
            reading.take(Kind.OUTLIER, last, last, expected, Action.LEFT_OUT);
        } else {
            double[] change = {reading.values[last] - expected};
            if (reading.take(Kind.UNUSUAL_END, last, last, expected, Action.COVERED)) {
                reading.doubt(new Stretch(last + 1, change, 1));
            }
        }
    }
}
