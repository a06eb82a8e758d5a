package org.almanac.nodes.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** A line for each series, with the periods across: first its history, then its forecast. */
final class AcrossSheet {
    private static final String NAME = "Forecast";
    private static final int UNFOLDED_PERIODS = 12;
    private static final int NARROWEST = 10;
    private static final double WHOLE_FROM = 1000;

    private final Book book;
    private final TableSpec spec;
    private final int keyCount;
    private final RowGroups lines;
    private final Totals totals;
    private final Periods periods;
    private final Optional<History> history;
    private final Predicate<Row> overridden;
    private final int forecastColumn;

    /** The columns that name a line, by their position in its key. */
    private final Map<Integer, ColumnStyle> labels = new LinkedHashMap<>();

    private final Magnitudes sizes = new Magnitudes();
    private boolean hasOverrides;

    AcrossSheet(Forecasts forecasts, Optional<Table> past, int historyPeriods, Book book) {
        this.book = book;
        Execution execution = book.execution();
        spec = forecasts.spec();
        forecastColumn = spec.indexOf(ForecastColumns.FORECAST);
        overridden = forecasts.overridden();
        int[] keys = forecasts.keyPositions();
        keyCount = keys.length;
        ForecastLayout layout = forecasts.layout();
        int[] lineKeys = Stream.of(
                        IntStream.of(keys),
                        TotalColumns.levelIn(spec).stream(),
                        Stream.of(layout.model(), layout.origin())
                                .flatMap(Optional::stream)
                                .mapToInt(column -> spec.indexOf(column.name())))
                .flatMapToInt(positions -> positions)
                .toArray();
        lines = RowGroups.read(forecasts, lineKeys, execution);
        totals = Totals.read(forecasts, keys);
        chooseLabels(lineKeys);
        periods = new Periods(forecasts.times(execution), book.limits().columns() - Math.max(1, labels.size()));
        new WatchedTable(forecasts, execution).forEach(row -> {
            periods.addForecast(row);
            sizes.add(row.number(forecastColumn));
            hasOverrides |= overridden.test(row);
        });
        history = past.map(table -> new History(
                SeriesTable.read(table, layout.seriesIn(table.spec()), execution),
                totals,
                periods,
                historyPeriods,
                book));
        layout.step().ifPresent(step -> checkSpacing(spec.indexOf(step.name())));
    }

    /** The keys and the level always; the model and the origin where they tell lines apart. */
    private void chooseLabels(int[] lineKeys) {
        int always = keyCount + (TotalColumns.levelIn(spec).isPresent() ? 1 : 0);
        for (int k = 0; k < lineKeys.length; k++) {
            ColumnStyle label = new ColumnStyle(spec.column(lineKeys[k]));
            boolean varies = false;
            for (int line = 0; line < lines.count(); line++) {
                label.see(lines.key(line).get(k));
                varies |= !lines.key(line).text(k).equals(lines.key(0).text(k));
            }
            if (k < always || varies) {
                label.settle(NAME, book);
                labels.put(k, label);
            }
        }
    }

    private void checkSpacing(int stepColumn) {
        int line = lines.count() - 1;
        List<Row> rows = lines.rows(line);
        Row first = Collections.min(rows, Comparator.comparingDouble(periods::position));
        Row last = Collections.max(rows, Comparator.comparingDouble(periods::position));
        double steps = last.number(stepColumn) - first.number(stepColumn);
        if (steps > 0) {
            history.ifPresent(past -> past.checkSpacing(seriesOf(line), first, last, (int) steps));
        }
    }

    private int seriesOf(int line) {
        return totals.find(lines.key(line).select(IntStream.range(0, keyCount).toArray()))
                .orElseThrow();
    }

    void write() throws IOException {
        periods.warnOfCuts(NAME, book);
        double[] positions = periods.positions();
        Sheet sheet = new Sheet(book, NAME, frame(), lines.count());
        for (int line = 0; line < lines.count(); line++) {
            book.execution()
                    .progress((double) line / lines.count(), "Writing series " + (line + 1) + " of " + lines.count());
            sheet.add(cells(line, positions));
        }
        sheet.finish();
    }

    private Sheet.Frame frame() {
        List<Sheet.Cell> names = new ArrayList<>();
        labels.values().forEach(label -> names.add(label.heading()));
        List<Sheet.Cell> times = periods.headings(NAME, book);
        names.addAll(times);
        int past = periods.countBeforeForecast();
        int folded = Math.max(0, past - UNFOLDED_PERIODS);

        String value = history.map(known -> " of " + known.valueName()).orElse("");
        List<Sheet.Cell> band = new ArrayList<>();
        for (int i = -labels.size(); i < times.size(); i++) {
            String text = i == past
                    ? "Forecast" + value + (hasOverrides ? " (yellow where overridden)" : "")
                    : i == folded ? "History" + (folded > 0 ? " (earlier periods are folded away)" : "") : "";
            band.add(new Sheet.Cell(text, i >= past ? Style.HEADING.on(Style.Shade.FORECAST_HEADING) : Style.HEADING));
        }

        double largest = Math.max(sizes.largest(), history.map(History::largest).orElse(0.0));
        int heading = times.stream()
                .mapToInt(cell -> (cell.value() instanceof String text
                                        ? text
                                        : cell.style().format())
                                .length()
                        + ColumnStyle.FILTER_BUTTON)
                .max()
                .orElseThrow();
        int width = Math.max(Math.max(NARROWEST, heading), Magnitudes.width(largest, "") + 2);
        int[] widths = IntStream.concat(
                        labels.values().stream().mapToInt(ColumnStyle::width),
                        times.stream().mapToInt(time -> width))
                .toArray();
        return new Sheet.Frame(List.of(band, names), widths, labels.size(), folded);
    }

    private List<Sheet.Cell> cells(int line, double[] positions) {
        int series = seriesOf(line);
        boolean total = totals.isTotal(series);
        @Nullable Row[] ahead = new Row[positions.length];
        Magnitudes forecasts = new Magnitudes();
        int start = positions.length;
        for (Row row : lines.rows(line)) {
            int column = Arrays.binarySearch(positions, periods.position(row));
            if (column >= 0) {
                refuseSecond(ahead[column], line);
                ahead[column] = row;
                forecasts.add(row.number(forecastColumn));
                start = Math.min(start, column);
            }
        }
        double[] past = Arrays.copyOf(positions, start);
        double[] actuals = history.map(known -> known.values(series, past, book.execution()))
                .orElseGet(() -> Sequences.constant(past.length, Double.NaN));
        Magnitudes known = new Magnitudes();
        DoubleStream.of(actuals).forEach(known::add);
        // Prices and rates need a digit more than counts.
        Style pastStyle = Style.of(known.format(4)).bold(total);
        Style aheadStyle = pastStyle.format(forecasts.format(known.areWhole() ? 3 : 4));

        List<Sheet.Cell> cells = new ArrayList<>();
        labels.forEach((k, label) -> cells.add(label.cell(lines.key(line).get(k), total)));
        DoubleStream.of(actuals).forEach(actual -> cells.add(number(actual, pastStyle)));
        for (Row row : Arrays.copyOfRange(ahead, start, ahead.length)) {
            cells.add(
                    row == null
                            ? new Sheet.Cell(null, Style.PLAIN)
                            : number(
                                    row.number(forecastColumn),
                                    aheadStyle.on(
                                            overridden.test(row) ? Style.Shade.OVERRIDDEN : Style.Shade.FORECAST)));
        }
        return cells;
    }

    private void refuseSecond(@Nullable Row first, int line) {
        if (first != null) {
            throw new DataException(
                    SeriesTable.label(lines.key(line), "The series")
                            + " has two forecasts for one period. Choose the \"Key columns\" that tell them apart, or keep only the latest forecast.");
        }
    }

    /** A large number among small ones drops its decimals, for which the column has no room. */
    private static Sheet.Cell number(double value, Style style) {
        return new Sheet.Cell(
                Double.isNaN(value) ? null : value,
                Math.abs(value) >= WHOLE_FROM && style.format().startsWith(Magnitudes.WHOLE)
                        ? style.format(Magnitudes.WHOLE)
                        : style);
    }
}
