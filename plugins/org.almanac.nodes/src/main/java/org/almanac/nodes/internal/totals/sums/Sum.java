package org.almanac.nodes.internal.totals.sums;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.table.Row;

/** One total at every place of a {@link Timeline}. Its regressors are the means of its members', weighted by their size. */
final class Sum {
    private final Timeline timeline;
    private final double[] values;
    private final BitSet open = new BitSet();
    private final BitSet observed = new BitSet();
    private final BitSet estimated = new BitSet();
    private final double[][] regressors;
    private final double[][] weights;

    Sum(Timeline timeline, int regressorCount) {
        this.timeline = timeline;
        values = new double[timeline.past() + timeline.steps()];
        regressors = new double[regressorCount][values.length];
        weights = new double[regressorCount][values.length];
    }

    void add(Member member, Span span) {
        int[] places = timeline.places(span.axis());
        int past = member.values().length;
        double size = member.volume() / Math.max(1, span.length());
        for (int point = 0; point < places.length; point++) {
            int place = places[point];
            if (place < 0) {
                continue;
            }
            open.set(place);
            values[place] += point < past ? member.estimates()[point] : member.actuals()[point - past];
            if (point < past && Double.isNaN(member.values()[point])) {
                estimated.set(place);
            } else if (point < span.length()) {
                observed.set(place);
            }
            for (int i = 0; i < regressors.length; i++) {
                double[] own = member.regressors().get(i);
                if (point < own.length && !Double.isNaN(own[point])) {
                    regressors[i][place] += size * own[point];
                    weights[i][place] += size;
                }
            }
        }
    }

    /** A time at which no member was observed is a gap. */
    private boolean isGap(int place) {
        return estimated.get(place) && !observed.get(place);
    }

    double value(int place) {
        return isGap(place) ? Double.NaN : values[place];
    }

    private int end() {
        int end = timeline.past();
        while (end > 0 && (!open.get(end - 1) || isGap(end - 1))) {
            end--;
        }
        return end;
    }

    /** The regressors, then the value. */
    private double[] numbers(int place) {
        double[] numbers = new double[regressors.length + 1];
        for (int i = 0; i < regressors.length; i++) {
            // Rounded, as a regressor that is the same everywhere must not vary in its last digits.
            numbers[i] = (float) (regressors[i][place] / weights[i][place]);
        }
        numbers[regressors.length] = value(place);
        return numbers;
    }

    /** Key, time, value and regressors. */
    List<Row> history(Row key) {
        return open.get(0, end()).stream()
                .mapToObj(place -> {
                    double[] numbers = numbers(place);
                    return key.plus(timeline.cell(place), numbers[regressors.length])
                            .plus(Arrays.stream(numbers, 0, regressors.length)
                                    .boxed()
                                    .toArray());
                })
                .toList();
    }

    /** The regressors and actual values after the history. */
    List<KnownValues.Entry> future() {
        int end = end();
        return open.stream()
                .filter(place -> place >= end)
                .mapToObj(place -> new KnownValues.Entry(timeline.cell(place), false, numbers(place)))
                .toList();
    }

    /** How many of the values hold an estimate for some member. */
    int estimatedCount() {
        return (int) estimated.stream().filter(observed::get).count();
    }
}
