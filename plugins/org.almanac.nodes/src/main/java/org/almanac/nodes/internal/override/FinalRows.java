package org.almanac.nodes.internal.override;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.Cancellation;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** The columns and rows of the final forecasts. Safe for concurrent use. */
final class FinalRows {
    private static final String MEDIAN = "median";
    /** An interval grows with the forecast, but a value on top of next to nothing says little about its error. */
    private static final double MOST_WIDENING = 2;

    /**
     * One series after the overrides.
     *
     * @param points of its newest run
     */
    record Series(List<Row> rows, List<Point> points) {}

    private final ForecastFields fields;
    private final TableSpec spec;
    private final int[] copied;
    private final int forecast;
    private final int statistical;
    private final int adjustment;
    private final int reason;
    private final int[] bounds;
    private final int lower;
    private final int upper;

    FinalRows(ForecastFields fields) {
        this.fields = fields;
        TableSpec input = fields.spec();
        Set<String> numbers = new HashSet<>(Set.of(fields.forecast().name()));
        fields.layout()
                .intervals()
                .forEach(interval -> numbers.addAll(
                        List.of(interval.lower().name(), interval.upper().name())));
        input.find(MEDIAN)
                .filter(column -> column.type().isNumber() && !fields.keyNames().contains(MEDIAN))
                .ifPresent(column -> numbers.add(MEDIAN));
        Set<String> rewritten = fields.statistical().isPresent()
                ? Set.of(ForecastColumns.STATISTICAL, ForecastColumns.ADJUSTMENT, ForecastColumns.REASON)
                : Set.of();
        copied = IntStream.range(0, input.size())
                .filter(i -> input.column(i).type() != ColumnType.OTHER
                        && !rewritten.contains(input.column(i).name()))
                .toArray();
        spec = new TableSpec(Arrays.stream(copied)
                        .mapToObj(input::column)
                        .map(column -> numbers.contains(column.name())
                                ? new Column(column.name(), ColumnType.DOUBLE, column.properties())
                                : column)
                        .toList())
                .plus(
                        Column.number(ForecastColumns.STATISTICAL),
                        Column.number(ForecastColumns.ADJUSTMENT),
                        Column.text(ForecastColumns.REASON));
        List<String> names =
                Arrays.stream(copied).mapToObj(i -> input.column(i).name()).toList();
        forecast = names.indexOf(fields.forecast().name());
        statistical = copied.length;
        adjustment = statistical + 1;
        reason = statistical + 2;
        bounds = numbers.stream()
                .mapToInt(names::indexOf)
                .filter(position -> position != forecast)
                .toArray();
        lower = fields.widest()
                .map(interval -> names.indexOf(interval.lower().name()))
                .orElse(-1);
        upper = fields.widest()
                .map(interval -> names.indexOf(interval.upper().name()))
                .orElse(-1);
    }

    TableSpec spec() {
        return spec;
    }

    /** Rows of other models and older origins pass through as they are. */
    Series of(int series, ForecastTable forecasts, Spread spread) {
        Map<Long, Spread.Final> finals = forecasts.totals().isTotal(series)
                ? ofTotal(forecasts.totals().members(series), spread)
                : spread.of(series).stream().collect(Collectors.toMap(Spread.Final::instant, own -> own));
        List<Row> rows = new ArrayList<>(
                forecasts.rows(series).stream().map(this::unchanged).toList());
        List<Point> points = new ArrayList<>();
        for (Point point : forecasts.latest(series)) {
            Spread.Final own = finals.get(point.period().label().instant());
            Row row = own == null
                    ? rows.get(point.position())
                    : changed(rows.get(point.position()), own, spread.isWhole());
            rows.set(point.position(), row);
            points.add(new Point(
                    point.period(),
                    point.step(),
                    row.number(forecast),
                    row.number(statistical),
                    lower < 0 ? Double.NaN : row.number(lower),
                    upper < 0 ? Double.NaN : row.number(upper),
                    row.text(reason),
                    row,
                    point.position()));
        }
        return new Series(rows, points);
    }

    private static Map<Long, Spread.Final> ofTotal(int[] members, Spread spread) {
        Map<Long, double[]> sums = new HashMap<>();
        Map<Long, Set<String>> reasons = new HashMap<>();
        for (int member : members) {
            Cancellation.check();
            for (Spread.Final own : spread.of(member)) {
                double[] sum = sums.computeIfAbsent(own.instant(), unseen -> new double[2]);
                sum[0] += own.before();
                sum[1] += own.after();
                Set<String> named = reasons.computeIfAbsent(own.instant(), unseen -> new LinkedHashSet<>());
                Stream.of(own.reason().split(Point.AND, -1))
                        .filter(text -> named.size() <= Point.MOST_LISTED)
                        .forEach(named::add);
            }
        }
        Map<Long, Spread.Final> finals = new HashMap<>();
        reasons.forEach((instant, named) -> {
            double[] sum = Objects.requireNonNull(sums.get(instant));
            finals.put(instant, new Spread.Final(instant, sum[0], sum[1], Point.listed(named)));
        });
        return finals;
    }

    private Row unchanged(Row input) {
        @Nullable Object[] cells = Arrays.copyOf(input.select(copied).cells().toArray(), spec.size());
        IntStream.concat(IntStream.of(forecast), Arrays.stream(bounds))
                .forEach(position -> cells[position] = input.number(copied[position]));
        double now = input.number(copied[forecast]);
        int earlier = fields.position(fields.statistical());
        double before = earlier < 0 || input.get(earlier) == null ? now : input.number(earlier);
        int why = fields.position(fields.reason());
        cells[statistical] = before;
        cells[adjustment] = now - before;
        cells[reason] = why < 0 || input.text(why).isEmpty() ? null : input.text(why);
        return Row.of(cells);
    }

    private Row changed(Row row, Spread.Final own, boolean whole) {
        double before = row.number(forecast);
        // A total moves by what its members move. Where they are all of it, their sum is exact.
        boolean all = Math.abs(before - own.before()) <= 1e-12 * Math.abs(before);
        double after = all ? own.after() : before + (own.after() - own.before());
        double widening = before > 0 && after >= 0 ? Math.min(after / before, MOST_WIDENING) : 1;
        @Nullable Object[] cells = row.cells().toArray();
        for (int position : after == before ? new int[0] : bounds) {
            double bound = row.number(position);
            double moved = after + widening * (bound - before);
            moved = bound >= 0 && after >= 0 ? Math.max(0, moved) : moved;
            cells[position] = whole && bound == Math.rint(bound) ? Math.rint(moved) : moved;
        }
        cells[forecast] = after;
        cells[adjustment] = after - row.number(statistical);
        cells[reason] = row.text(reason).isEmpty() ? own.reason() : row.text(reason) + Point.AND + own.reason();
        return Row.of(cells);
    }
}
