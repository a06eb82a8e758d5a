package org.almanac.nodes.evaluate.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Grid;
import org.jspecify.annotations.Nullable;

/** Keeps the actual values that lie furthest outside their interval, for a table in a view. */
@Internal
public final class OutsidePoints {
    private static final int MOST_KEPT = 1000;
    private static final int ROWS_SHOWN = 5;
    private static final Comparator<Miss> NEAREST_FIRST = Comparator.<Miss>comparingDouble(
                    miss -> Math.abs(miss.beyond()))
            .thenComparing(Miss::series)
            .thenComparing(Miss::model)
            .thenComparing(Miss::time);

    /** @param series and the model are empty where the table need not name them */
    @Internal
    public record Miss(
            String series, String model, String time, double forecast, double lower, double upper, double actual) {
        double beyond() {
            return IntervalMisses.beyond(actual, lower, upper);
        }
    }

    private final PriorityQueue<Miss> kept = new PriorityQueue<>(NEAREST_FIRST);
    private int count;

    /** Passes over a value that lies inside. */
    public void add(Miss miss) {
        if (Math.abs(miss.beyond()) > 0) {
            count++;
            kept.add(miss);
            if (kept.size() > MOST_KEPT) {
                kept.remove();
            }
        }
    }

    /** The furthest first; empty if there are none. */
    public Optional<Grid> grid(String title) {
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        boolean series = kept.stream().anyMatch(miss -> !miss.series().isEmpty());
        boolean models = kept.stream().anyMatch(miss -> !miss.model().isEmpty());
        int[] shown = IntStream.range(0, 8)
                .filter(column -> (column != 0 || series) && (column != 1 || models))
                .toArray();
        List<String> header =
                List.of("Series", "Model", "Period", "Forecast", "Lower", "Upper", "Actual", "Beyond it by");
        Grid grid = new Grid(
                        count > MOST_KEPT ? title + ": the furthest " + MOST_KEPT : title,
                        Arrays.stream(shown).mapToObj(header::get).toList())
                .foldedTo(ROWS_SHOWN);
        for (Miss miss : kept.stream().sorted(NEAREST_FIRST.reversed()).toList()) {
            @Nullable
            Object[] cells = Row.of(
                            miss.series(),
                            miss.model(),
                            miss.time(),
                            miss.forecast(),
                            miss.lower(),
                            miss.upper(),
                            miss.actual(),
                            miss.beyond())
                    .select(shown)
                    .cells()
                    .toArray();
            if (series) {
                grid.seriesRow(miss.series(), cells);
            } else {
                grid.row(cells);
            }
        }
        return Optional.of(grid);
    }
}
