package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.almanac.core.internal.bounds.Returns;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.jspecify.annotations.Nullable;

/** A history in the making, which the steps of {@link HistoryReader} fill in turn. */
final class Reading {
    private static final double OFTEN = 0.12;

    final TimeSeries series;
    final Spans spans;

    /** The values still to be judged: each step blanks those that it has accounted for. */
    final double[] values;

    int start;
    Demand demand = Demand.REGULAR;
    final boolean signed;

    /** Whether large excursions are the series' nature. */
    boolean bursty;

    /** Several last values that are out of line, unless they turn out to be a level shift. */
    @Nullable
    Excursion unusualEnd;

    private final Treatments treatments;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Shift> shifts = new ArrayList<>();
    private final List<Stretch> factors = new ArrayList<>();
    private final List<Stretch> doubts = new ArrayList<>();

    Reading(TimeSeries series, Treatments treatments) {
        this.series = series;
        this.treatments = treatments;
        spans = Spans.of(series.periods());
        values = series.values();
        int first = Sequences.firstObserved(values);
        start = first < values.length ? first : 0;
        Codes.find(this);
        StuckValues.find(this);
        signed = !Returns.areFew(values);
    }

    /** The last point that is still to be judged. */
    int last() {
        int last = values.length - 1;
        while (last > 0 && Double.isNaN(values[last])) {
            last--;
        }
        return last;
    }

    /** Whether zeros are among the usual values, so that ratios say little. */
    boolean isOftenZero() {
        int zeros = 0;
        for (double value : values) {
            zeros += value <= 0 ? 1 : 0;
        }
        return !signed && zeros > OFTEN * Descriptive.count(values);
    }

    boolean hasEnoughValues() {
        return Descriptive.count(values) >= Baseline.FEWEST_VALUES && !Descriptive.isConstant(values);
    }

    /** How many of the longest cycle the series has; 0 if it has no season. */
    double cycles() {
        return spans.cycle() == 0 ? 0 : (values.length - start) / spans.cycle();
    }

    /** Whether the series has passed the middle of this stretch in one cycle only. */
    boolean isSeenOnce(int from, int to) {
        int middle = (from + to) / 2;
        return spans.cycle() > 0 && middle - spans.wholeCycle() < start && middle + spans.wholeCycle() >= values.length;
    }

    /** Where there is a week, the level follows the year closely enough. */
    Baseline withSeason(Baseline plain) {
        return spans.week() == 1 && cycles() >= 2 ? plain.withSeason(spans.cycle()) : plain;
    }

    /** Hides values from later steps. The stretch may reach beyond the series. */
    void hide(int from, int to) {
        Arrays.fill(values, Math.max(0, from), Math.min(values.length, to + 1), Double.NaN);
    }

    /** Notes a finding, and tells whether its treatment is switched on. */
    boolean report(Finding finding) {
        boolean treated = treatments.treats(finding.kind());
        findings.add(treated ? finding : finding.with(Action.KEPT));
        return treated;
    }

    /** Notes a finding about the given values, and hides them from later steps. */
    boolean take(Kind kind, int from, int to, double expected, Action action) {
        double sum = 0;
        int count = 0;
        for (int t = from; t <= to; t++) {
            if (!Double.isNaN(values[t])) {
                sum += series.value(t);
                count++;
            }
        }
        hide(from, to);
        return report(new Finding(kind, from, to, count == 0 ? 0 : sum / count, expected, action));
    }

    boolean isStockOut(int t) {
        return findings.stream().anyMatch(found -> found.kind() == Kind.STOCK_OUT && found.from() == t);
    }

    void move(Shift shift) {
        shifts.add(shift);
    }

    void divide(Stretch stretch) {
        factors.add(stretch);
    }

    void doubt(Stretch stretch) {
        doubts.add(stretch);
    }

    /** For the points one and more cycles after those from the given one on. */
    void doubtNextCycle(int from, double[] changes) {
        doubt(new Stretch(from + spans.wholeCycle(), changes, spans.cycle()));
    }

    History finish() {
        findings.sort(Comparator.comparingInt(Finding::from));
        shifts.sort(Comparator.comparingInt(Shift::at));
        return new History(
                start,
                demand,
                signed,
                List.copyOf(findings),
                List.copyOf(shifts),
                List.copyOf(factors),
                List.copyOf(doubts));
    }
}
