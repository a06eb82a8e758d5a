package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.almanac.core.model.Component;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.prepare.builder.Built.Concern;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** Says for each series what was done and why: as a table, as a view, and as warnings. */
final class Report {

    private final SeriesLayout layout;
    private final TableWriter table;
    private final Page page = new Page("Series Builder");
    private final SeriesPass<Entry> pass;
    private final Map<Concern, Integer> counts = new EnumMap<>(Concern.class);
    private final Map<Concern, String> examples = new EnumMap<>(Concern.class);

    /** @param built is told of each series that could be built */
    Report(SeriesLayout layout, Execution execution, BiConsumer<Row, Built> built) {
        this.layout = layout;
        if (execution.pooling().isSplit()) {
            page.leaveOutSheets();
        }
        this.table = execution.newTable(spec(layout));
        this.pass = new SeriesPass<Entry>(execution, (series, entry) -> {
                    add(series.key(), series.label(), entry);
                    built.accept(series.key(), entry.built());
                })
                .failedRowsTo(table, spec(layout))
                .failuresOn(page);
    }

    SeriesPass<Entry> pass() {
        return pass;
    }

    static TableSpec spec(SeriesLayout layout) {
        return layout.keySpec()
                .plus(
                        Outcome.STATUS,
                        Outcome.MESSAGE,
                        Column.text("frequency"),
                        Column.text("periods"),
                        Column.of("start", layout.time().type()),
                        Column.of("end", layout.time().type()),
                        Column.integer("rows"),
                        Column.integer("points"),
                        Column.integer("gaps"),
                        Column.integer("filled"));
    }

    /** A series with its sheet for the view. */
    record Entry(Built built, Supplier<List<Block>> sheet) {}

    /** Safe on any thread. */
    Attempt<Entry> attempt(Row key, Supplier<Built> work) {
        return Attempt.of(key, SeriesTable.label(key, layout), () -> {
            Built built = work.get();
            return new Entry(built, page.prepare(() -> sheet(built)));
        });
    }

    private void add(Row key, String label, Entry entry) {
        Built built = entry.built();
        int length = built.observed().length();
        table.add(key.plus(
                built.screenedOut().isPresent() ? "screened out" : Outcome.OK,
                built.message(),
                built.axis().describe(),
                periods(built),
                built.axis().cell(0),
                built.axis().cell(length - 1),
                built.rows(),
                length,
                built.gaps(),
                built.filled()));
        for (Concern concern : built.concerns()) {
            counts.merge(concern, 1, Integer::sum);
            examples.computeIfAbsent(concern, first -> label + ": " + built.message());
        }
        String headline = built.screenedOut().isPresent()
                ? "Screened out"
                : length
                        + (length == 1 ? " point" : " points")
                        + (built.gaps() > 0 ? ", " + built.gaps() + " missing" : "");
        page.series(label, headline, built.needsAttention(), entry.sheet());
    }

    private static String periods(Built built) {
        List<Double> periods = built.observed().periods();
        return periods.isEmpty()
                ? "none"
                : periods.stream().map(Component::periodText).collect(Collectors.joining(", "));
    }

    private List<Block> sheet(Built built) {
        int length = built.observed().length();
        double[] values = built.values();
        String name = layout.value().name();
        Chart chart = Chart.overTime(name, length, built.axis()).line(name, Ink.DATA, 0, values);
        if (built.filled() > 0) {
            double[] filled = new double[values.length];
            Arrays.setAll(filled, t -> built.isFilled(t) ? values[t] : Double.NaN);
            chart.points("Filled", Ink.ALERT, 0, filled);
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(Text.notice(built.needsAttention() ? Tone.WARNING : Tone.GOOD, built.message()));
        blocks.add(new Facts()
                .add("Frequency", built.axis().describe())
                .add("Seasonal periods", periods(built))
                .add("Start", built.axis().label(0))
                .add("End", built.axis().label(length - 1))
                .add("Points", length)
                .add("Gaps", built.gaps()));
        blocks.add(chart);
        return blocks;
    }

    private record Tally(long series, Map<Concern, Integer> counts, Map<Concern, String> examples) {
        Tally merge(Tally other) {
            other.counts.forEach((concern, count) -> counts.merge(concern, count, Integer::sum));
            other.examples.forEach((concern, example) ->
                    examples.merge(concern, example, BinaryOperator.minBy(Comparator.naturalOrder())));
            return new Tally(series + other.series, counts, examples);
        }
    }

    /** Gives the warnings and the table. */
    Table finish(Execution execution) {
        pass.warn("built");
        Tally all = execution
                .pooling()
                .pool(
                        "Checking the series",
                        Tally.class,
                        () -> new Tally(pass.count(), counts, examples),
                        Tally::merge);
        all.counts()
                .forEach((concern, count) ->
                        execution.warn(count + " of " + all.series() + " series " + concern.phrase() + "."
                                + (concern.isAssumption()
                                        ? ""
                                        : (count > 1 ? " The first is " : " ")
                                                + all.examples().get(concern))));
        return table.finish();
    }

    Page page() {
        return page;
    }
}
