package org.almanac.nodes.internal.forecasts;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.table.Row;

/**
 * One row of a table of forecasts.
 *
 * @param position among the rows of its series
 * @param statistical the forecast before any override
 * @param lower of the widest interval; NaN without one
 * @param reason of its overrides; may be empty
 */
public record Point(
        Period period,
        int step,
        double forecast,
        double statistical,
        double lower,
        double upper,
        String reason,
        Row row,
        int position) {
    /** Between the reasons of several overrides. */
    public static final String AND = "; ";

    public static final int MOST_LISTED = 3;

    /** Each reason of these forecasts once. */
    public static List<String> reasons(Stream<Point> points) {
        return points.flatMap(point -> Stream.of(point.reason.split(AND, -1)))
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
    }

    /** The first few. */
    public static String listed(Collection<String> reasons) {
        return reasons.stream().limit(MOST_LISTED).collect(Collectors.joining(AND))
                + (reasons.size() > MOST_LISTED ? AND + "and more" : "");
    }

    public boolean isOverridden() {
        return forecast != statistical;
    }
}
