package org.almanac.core.internal.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.series.Regressors;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/**
 * The daily means of a series of hours or minutes.
 *
 * @param varying the user's regressors and the events that change within a day
 */
record WholeDays(Rows rows, double[] values, List<String> varying) {
    /** A day that has less of the usual number of values is a gap. */
    private static final double COMPLETE = 0.9;

    static WholeDays of(Regressors regressors, double[] values) {
        double[] dates = regressors.select(List.of(CalendarColumn.DATE.name())).column(0);
        int[] starts = IntStream.rangeClosed(0, values.length)
                .filter(t -> t == 0 || t == values.length || dates[t] != dates[t - 1])
                .toArray();
        int days = starts.length - 1;
        double[] means = new double[days];
        double[] counts = new double[days];
        for (int day = 0; day < days; day++) {
            double[] hours = Arrays.copyOfRange(values, starts[day], starts[day + 1]);
            counts[day] = Descriptive.count(hours);
            means[day] = Descriptive.mean(hours);
        }
        double usual = Descriptive.median(counts);
        Arrays.setAll(means, day -> counts[day] < COMPLETE * usual ? Double.NaN : means[day]);
        List<double[]> columns = new ArrayList<>();
        List<String> varying = new ArrayList<>();
        for (int j = 0; j < regressors.count(); j++) {
            String name = regressors.names().get(j);
            double[] column = regressors.column(j);
            boolean coded = CalendarColumn.isCalendar(name);
            double[] daily = new double[days];
            boolean varies = false;
            for (int day = 0; day < days; day++) {
                double first = column[starts[day]];
                double sum = 0;
                boolean same = true;
                for (int t = starts[day]; t < starts[day + 1]; t++) {
                    same &= Double.compare(column[t], first) == 0;
                    sum += coded && CalendarColumn.isNear(column[t]) ? 0 : column[t];
                }
                daily[day] = same ? first : sum / (starts[day + 1] - starts[day]);
                varies |= !same;
            }
            boolean isLength = name.equals(CalendarColumn.DAYS.name());
            columns.add(isLength ? Sequences.constant(days, 1) : daily);
            if (varies && !isLength) {
                varying.add(name);
            }
        }
        return new WholeDays(new Rows(Regressors.of(regressors.names(), columns), 0, days, 1), means, varying);
    }
}
