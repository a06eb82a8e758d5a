package org.almanac.nodes.evaluate.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.almanac.nodes.evaluate.scoring.ForecastPoint;
import org.jspecify.annotations.Nullable;

/**
 * Every model's forecasts of the same targets, in time order: what one family of tests is run on.
 *
 * @param step null where steps are not told apart
 * @param window the number of last points asked for; null for all
 * @param overlap one more than the number of later forecasts that are made before an error is known
 */
record AlignedForecasts(
        @Nullable Integer step,
        @Nullable Integer window,
        Map<String, List<ForecastPoint>> byModel,
        int overlap,
        String note) {

    /** The models must have the same targets. Forecasts from many origins make one set for each step. */
    static List<AlignedForecasts> of(Map<String, List<ForecastPoint>> byModel, List<Integer> windows) {
        List<ForecastPoint> any = byModel.values().iterator().next();
        List<Integer> steps =
                any.stream().map(ForecastPoint::step).distinct().sorted().toList();
        boolean oneOrigin = steps.size() > 1 && steps.size() == any.size();
        List<AlignedForecasts> sets = new ArrayList<>();
        if (oneOrigin) {
            // No theory fixes the lags here, so the usual rule for a long-run variance does.
            sets.add(new AlignedForecasts(
                    null,
                    null,
                    select(byModel, points -> points),
                    (int) Math.cbrt(any.size()) + 1,
                    "All errors come from one origin and depend on each other, so take this as a rough guide; a backtest"
                            + " from many origins gives a firmer answer."));
        } else {
            for (int step : steps) {
                Map<String, List<ForecastPoint>> atStep = select(byModel, points -> points.stream()
                        .filter(point -> point.step() == step)
                        .toList());
                sets.add(new AlignedForecasts(
                        step == ForecastPoint.NO_STEP ? null : step,
                        null,
                        atStep,
                        overlap(atStep.values().iterator().next()),
                        ""));
            }
        }
        return windows.isEmpty()
                ? sets
                : sets.stream()
                        .flatMap(aligned -> windows.stream().distinct().map(aligned::last))
                        .toList();
    }

    private static Map<String, List<ForecastPoint>> select(
            Map<String, List<ForecastPoint>> byModel, UnaryOperator<List<ForecastPoint>> choice) {
        Map<String, List<ForecastPoint>> selected = new LinkedHashMap<>();
        byModel.forEach((model, points) -> selected.put(
                model,
                choice.apply(points).stream()
                        .sorted(Comparator.comparingLong(point -> ForecastPoint.order(point.time())))
                        .toList()));
        return selected;
    }

    /** The step itself when origins are one apart, and less when they are further. */
    private static int overlap(List<ForecastPoint> points) {
        if (points.stream().anyMatch(point -> point.origin() == null)) {
            return Math.max(1, points.get(0).step());
        }
        NavigableSet<Long> origins = new TreeSet<>();
        points.forEach(point -> origins.add(originOf(point)));
        int most = 1;
        for (ForecastPoint point : points) {
            long time = Math.max(originOf(point), ForecastPoint.order(point.time()));
            most = Math.max(most, origins.subSet(originOf(point), time).size());
        }
        return most;
    }

    private static long originOf(ForecastPoint point) {
        return ForecastPoint.order(Objects.requireNonNull(point.origin()));
    }

    private AlignedForecasts last(int count) {
        String shortfall =
                size() < count ? " There are only " + size() + " of the " + count + " points asked for." : "";
        return new AlignedForecasts(
                step,
                count,
                select(byModel, points -> points.subList(Math.max(0, size() - count), size())),
                overlap,
                (note + shortfall).strip());
    }

    int size() {
        return byModel.values().iterator().next().size();
    }

    List<ForecastPoint> points(String model) {
        return Objects.requireNonNull(byModel.get(model));
    }

    /** Such as "Step 1, last 24 points". */
    String title() {
        String points = window == null ? size() + " points" : "last " + size() + " points";
        return step == null ? "Over " + (window == null ? "" : "the ") + points : "Step " + step + ", " + points;
    }
}
