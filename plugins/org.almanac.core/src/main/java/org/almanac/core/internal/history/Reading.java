package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;

/** A history in the making, which the steps of {@link HistoryReader} fill in turn. */
final class Reading {
    final TimeSeries series;
    final Spans spans;

    /** The values still to be judged: each step blanks those that it has accounted for. */
    final double[] values;

    int start;
    Demand demand = Demand.REGULAR;
    boolean signed;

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
        Arrays.fill(values, from, to + 1, Double.NaN);
        return report(new Finding(kind, from, to, count == 0 ? 0 : sum / count, expected, action));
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
