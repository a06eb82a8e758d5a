package org.almanac.nodes.internal.totals.reconcile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.internal.bounds.WholeNumbers;
import org.almanac.core.internal.totals.Hierarchy;
import org.almanac.core.internal.totals.Reconciler;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Parallel;

/** The point forecasts of all series once they add up, and what that does to their errors. */
final class Balance {
    private final BaseForecasts bases;
    private final Hierarchy hierarchy;

    /** As {@code [step][series]}. */
    private final double[][] points;

    private final double[] lowest;
    private final double[] highest;
    private final Reconciler.Spreads spreads;

    Balance(BaseForecasts bases, ReconciliationMethod method, Forecaster forecaster, Execution execution) {
        this.bases = bases;
        hierarchy = bases.keys().hierarchy();
        lowest = new double[hierarchy.count()];
        highest = new double[hierarchy.count()];
        for (int series = 0; series < hierarchy.bottomCount(); series++) {
            lowest[series] = bases.bounds(series).lowest();
            highest[series] = bases.bounds(series).highest();
        }
        hierarchy.addUp(lowest);
        hierarchy.addUp(highest);
        execution.progress(0, "Weighing the past errors");
        Reconciler reconciler = Parallel.call(execution, () -> new Reconciler(hierarchy, method, bases.errors()));
        spreads = Parallel.call(execution, () -> reconciler.spreads(typical()));
        points = new double[bases.timeline().steps()][];
        for (int step = 0; step < points.length; step++) {
            execution.progress(
                    (double) step / points.length, "Reconciling step " + (step + 1) + " of " + points.length);
            int own = step;
            points[step] = Parallel.call(execution, () -> reconcile(reconciler, own));
        }
        if (forecaster.values().wholeNumbers()) {
            round(forecaster.intervals().seed());
        }
    }

    private double[] typical() {
        double[] typical = new double[hierarchy.count()];
        Arrays.setAll(typical, series -> IntStream.range(0, bases.timeline().steps())
                .mapToDouble(step -> bases.point(series, step))
                .filter(Double::isFinite)
                .average()
                .orElse(bases.keys().isTotal(series) ? Double.NaN : 0));
        return typical;
    }

    private double[] reconcile(Reconciler reconciler, int step) {
        double[] forecasts = new double[hierarchy.count()];
        Arrays.setAll(forecasts, series -> bases.point(series, step));
        double[] launches = new double[hierarchy.count()];
        Bounds[] bounds = new Bounds[hierarchy.bottomCount()];
        for (int series = 0; series < bounds.length; series++) {
            // Closed, stopped, out of season, or left out: the other levels have nothing to add to that.
            boolean none = Double.isNaN(forecasts[series]) || (forecasts[series] == 0 && lowest[series] == 0);
            forecasts[series] = none ? 0 : forecasts[series];
            boolean launched = !none && bases.members().span(series).length() == 0;
            launches[series] = launched ? forecasts[series] : 0;
            bounds[series] = none || launched ? new Bounds(forecasts[series], forecasts[series]) : bounds(series);
        }
        // The history of a total knows nothing of a new product, which therefore comes on top.
        hierarchy.addUp(launches);
        for (int total = bounds.length; total < forecasts.length; total++) {
            forecasts[total] += launches[total];
        }
        return reconciler.reconcile(forecasts, bounds);
    }

    private void round(int seed) {
        for (int series = 0; series < hierarchy.bottomCount(); series++) {
            int own = series;
            double[] rounded = WholeNumbers.round(
                    Arrays.stream(points).mapToDouble(all -> all[own]).toArray(),
                    ((long) bases.keys().label(series).hashCode() << Integer.SIZE) + seed);
            for (int step = 0; step < points.length; step++) {
                points[step][series] = rounded[step];
            }
        }
        Arrays.stream(points).forEach(hierarchy::addUp);
    }

    double point(int series, int step) {
        return points[step][series];
    }

    Bounds bounds(int series) {
        return new Bounds(lowest[series], highest[series]);
    }

    Reconciler.Spreads spreads() {
        return spreads;
    }
}
