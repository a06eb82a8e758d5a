package org.almanac.nodes.internal.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Tone;
import org.jspecify.annotations.Nullable;

/**
 * The overview's tables, whose rows lead to the series.
 *
 * @param seriesLevel the level of the series that are no totals
 * @param origin where the forecast of the total starts
 */
record SeriesTables(List<String> keyNames, String seriesLevel, Quantity quantity, Lookback lookback, long origin) {
    static final int MOST_ROWS = 50_000;

    private static final int EXCEPTIONS_SHOWN = 3;
    private static final int SERIES_SHOWN = 25;

    /** The forecast, the past and their difference. */
    private static final int AMOUNT_COLUMNS = 3;

    private record Field(String title, boolean filters, Function<Line, @Nullable Object> cell) {}

    /** Those with most at stake first, then those without a forecast, whose size is not known. */
    Grid exceptions(List<Line> flagged) {
        List<Field> fields = new ArrayList<>(List.of(
                new Field("Series", false, Line::label),
                new Field("Trend", false, Line::spark),
                new Field("At stake", false, line -> stakeCell(atStake(line))),
                new Field("Why", false, line -> (line.hasFailed() ? "No forecast. " : "") + line.alert())));
        if (flagged.stream().allMatch(Line::hasFailed)) {
            fields.subList(1, 3).clear();
        }
        return grid("Series that need attention", fields, largest(flagged, this::atStake), flagged.size())
                .foldedTo(EXCEPTIONS_SHOWN);
    }

    /** An estimate, so large ones have no decimals. */
    private Object stakeCell(double stake) {
        if (!quantity.adds()) {
            return Grid.percent(stake);
        }
        return stake > 10 ? Math.rint(stake) : stake;
    }

    private double atStake(Line line) {
        return line.hasFailed() ? Double.NaN : line.atStake(quantity, lookback.isYear(), origin);
    }

    Grid all(String title, List<Line> lines) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < keyNames.size(); i++) {
            int column = i;
            fields.add(new Field(
                    keyNames.get(i),
                    true,
                    line -> line.key().get(column) == null
                            ? "(missing)"
                            : line.key().text(column)));
        }
        if (lines.stream().anyMatch(line -> !line.level().isEmpty())) {
            fields.add(new Field("Level", true, line -> line.level().isEmpty() ? seriesLevel : line.level()));
        }
        fields.add(new Field("Trend", false, Line::spark));
        if (lines.stream()
                        .filter(line -> !line.hasFailed())
                        .map(Line::from)
                        .distinct()
                        .limit(2)
                        .count()
                > 1) {
            fields.add(new Field("From", false, Line::from));
        }
        int volume = fields.size();
        fields.addAll(figures(lines));
        int amounts = Math.min(AMOUNT_COLUMNS, fields.size() - volume);
        if (lines.stream().anyMatch(line -> !Double.isNaN(line.error()))) {
            fields.add(new Field("Error", false, line -> Grid.percent(line.error())));
            fields.add(new Field("Grade", true, SeriesTables::grade));
        }
        if (lines.stream().anyMatch(line -> !line.alert().isEmpty())) {
            fields.add(new Field("Attention", true, SeriesTables::attention));
        }
        return grid(title, fields, largest(lines, line -> compared(line).forecast(quantity)), lines.size())
                .filteredBy(IntStream.range(0, fields.size())
                        .filter(i -> fields.get(i).filters())
                        .boxed()
                        .toList())
                .alike(IntStream.range(volume, volume + amounts).boxed().toList())
                .largestFirst(volume)
                .foldedTo(SERIES_SHOWN);
    }

    private List<Field> figures(List<Line> lines) {
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(quantity.adds() ? "Forecast" : "Average forecast", false, line -> compared(line)
                .forecast(quantity)));
        if (lines.stream().anyMatch(line -> compared(line).complete())) {
            fields.add(
                    new Field(lookback.pastName(), false, line -> compared(line).past(quantity)));
            fields.add(new Field("Difference", false, line -> compared(line).difference(quantity)));
            if (quantity != Quantity.PERCENT) {
                fields.add(new Field(
                        "Change", false, line -> Grid.change(compared(line).change())));
            }
        }
        return fields;
    }

    private Comparison compared(Line line) {
        return line.against(lookback.isYear());
    }

    private static @Nullable Object grade(Line line) {
        return switch (line.grade()) {
            case POOR -> Grid.graded(Tone.WARNING, "Poor", 0);
            case FAIR -> Grid.graded(Tone.PLAIN, "Fair", 1);
            case GOOD -> Grid.graded(Tone.GOOD, "Good", 2);
            case UNTESTED -> line.hasFailed() ? null : Grid.graded(Tone.PLAIN, "Untested", 3);
        };
    }

    private static @Nullable Object attention(Line line) {
        if (line.hasFailed()) {
            return Grid.graded(Tone.BAD, "Failed", 0);
        }
        return line.alert().isEmpty() ? null : Grid.graded(Tone.WARNING, "Check", 1);
    }

    private static List<Line> largest(List<Line> lines, ToDoubleFunction<Line> size) {
        return lines.stream()
                .sorted(Comparator.comparingDouble(line -> -size.applyAsDouble(line)))
                .limit(MOST_ROWS)
                .toList();
    }

    private static Grid grid(String title, List<Field> fields, List<Line> lines, int count) {
        Grid grid = new Grid(
                lines.size() < count ? String.format(Locale.ROOT, "%s: the largest %,d", title, lines.size()) : title,
                fields.stream().map(Field::title).toList());
        for (Line line : lines) {
            grid.seriesRow(
                    line.label(),
                    fields.stream().map(field -> field.cell().apply(line)).toArray());
        }
        return grid;
    }
}
