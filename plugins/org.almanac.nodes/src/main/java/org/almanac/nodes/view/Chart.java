package org.almanac.nodes.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.time.TimeAxis;

/**
 * Layers over one row of x positions, drawn in the order added. Each layer starts at position {@code from}; NaN leaves
 * a gap. Layers that share a name share a legend entry, which switches them, and an empty name has none. Charts of a
 * sheet that have the same positions zoom together.
 */
public final class Chart extends Block {
    /** More than a screen can show, and few enough for a browser to draw at once. */
    static final int MOST_POSITIONS = 20_000;

    /**
     * Positions count from the first that the chart holds.
     *
     * @param type line, dashed, path, points, bars, band, level (its one value) or marker (at {@code from})
     * @param upper empty except for a band, whose lower edge is {@code values}
     */
    @Internal
    public record Layer(String type, String name, Ink ink, int from, double[] values, double[] upper) {
        private void write(Json json) {
            json.open(type).key("name").text(name).key("ink").text(ink.name());
            switch (type) {
                case "level" -> json.key("at").number(values[0]);
                case "marker" -> json.key("at").integer(from);
                default -> json.key("from").integer(from).key("values").numbers(values);
            }
            if (type.equals("band")) {
                json.key("upper").numbers(upper);
            }
            json.close();
        }
    }

    /**
     * A chart as data, to draw it without a browser. Shades are left out.
     *
     * @param first the position with which it opens; it runs to {@code count - 1}
     */
    @Internal
    public record Drawing(String title, int first, int count, IntFunction<String> label, List<Layer> layers) {}

    private static final double[] NONE = {};

    private final String title;
    private final int count;
    private final IntFunction<String> label;
    private final Json head;
    private final int skipped;
    private int last = Integer.MAX_VALUE;

    /** Empty for a chart over numbers. */
    private final String labels;

    private final List<String> shades = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();

    private Chart(String title, int count, IntFunction<String> label, String labels) {
        this.count = count;
        this.label = label;
        this.labels = labels;
        skipped = labels.isEmpty() ? 0 : skippedOf(count);
        this.title = skipped > 0 ? title + ", the last " + MOST_POSITIONS + " points" : title;
        head = new Json().open("chart").key("title").text(this.title);
    }

    /** Equally spaced positions with a label each. Of very many it shows the last, and says so. */
    public static Chart overLabels(String title, int count, IntFunction<String> label) {
        return new Chart(title, count, label, Labels.of(count, label));
    }

    /** The same for the first points of a series, labelled with their times. */
    public static Chart overTime(String title, int count, TimeAxis axis) {
        Chart chart = new Chart(title, count, axis::label, Labels.of(axis, count));
        chart.head.key("overTime").raw("true");
        return chart;
    }

    static int skippedOf(int count) {
        return Math.max(0, count - MOST_POSITIONS);
    }

    /** Positions at increasing numbers. */
    public static Chart overNumbers(String title, String axisTitle, double[] x) {
        Chart chart = new Chart(title, x.length, i -> Double.toString(x[i]), "");
        chart.head.key("x").numbers(x).key("xTitle").text(axisTitle);
        return chart;
    }

    /** Half the usual height, for stacked panels. */
    public Chart low() {
        head.key("low").raw("true");
        return this;
    }

    /** Half the page's width, so that two stand side by side. */
    public Chart narrow() {
        head.key("narrow").raw("true");
        return this;
    }

    /** Opens zoomed in on the last positions. */
    public Chart showLast(int count) {
        last = count;
        return this;
    }

    public Chart line(String name, Ink ink, int from, double[] values) {
        return add("line", name, ink, from, values, NONE);
    }

    public Chart dashedLine(String name, Ink ink, int from, double[] values) {
        return add("dashed", name, ink, from, values, NONE);
    }

    /** One of many thin lines of a name. Its first value is the known point from which it sets out. */
    @Internal
    public Chart path(String name, Ink ink, int from, double[] values) {
        return add("path", name, ink, from, values, NONE);
    }

    public Chart points(String name, Ink ink, int from, double[] values) {
        return add("points", name, ink, from, values, NONE);
    }

    /** Bars that rise from zero. */
    public Chart bars(String name, Ink ink, int from, double[] values) {
        return add("bars", name, ink, from, values, NONE);
    }

    /** A translucent area; nested bands darken into a fan. */
    public Chart band(String name, Ink ink, int from, double[] lower, double[] upper) {
        return add("band", name, ink, from, lower, upper);
    }

    /** A horizontal line across the chart. */
    public Chart level(String name, Ink ink, double value) {
        layers.add(new Layer("level", name, ink, 0, new double[] {value}, NONE));
        return this;
    }

    /** A labelled vertical line at a position. */
    public Chart marker(String name, Ink ink, int position) {
        layers.add(new Layer("marker", name, ink, position - skipped, NONE, NONE));
        return this;
    }

    /** Tints the positions of each name, behind the other layers. Names show where there is room, and on hovering. */
    @Internal
    public Chart shades(String name, Ink ink, Map<String, BitSet> positions) {
        List<Map.Entry<String, BitSet>> shown = positions.entrySet().stream()
                .filter(entry -> entry.getValue().length() > skipped)
                .toList();
        if (!shown.isEmpty()) {
            shades.add(
                    0,
                    new Json()
                            .open("shades")
                            .key("name")
                            .text(name)
                            .key("ink")
                            .text(ink.name())
                            .key("names")
                            .list(shown, (json, entry) -> json.text(entry.getKey()))
                            .key("runs")
                            .list(shown, (json, entry) -> json.list(runs(entry.getValue()), Json::integer))
                            .close()
                            .toString());
        }
        return this;
    }

    /** The first and the last position of each unbroken stretch, in turn. */
    private List<Long> runs(BitSet positions) {
        List<Long> ends = new ArrayList<>();
        for (int first = positions.nextSetBit(skipped); first >= 0; ) {
            int after = positions.nextClearBit(first);
            ends.addAll(List.of((long) first - skipped, after - 1L - skipped));
            first = positions.nextSetBit(after);
        }
        return ends;
    }

    private Chart add(String type, String name, Ink ink, int from, double[] values, double[] upper) {
        layers.add(new Layer(type, name, ink, Math.max(0, from - skipped), shown(from, values), shown(from, upper)));
        return this;
    }

    private double[] shown(int from, double[] values) {
        return Arrays.copyOfRange(values, Math.min(Math.max(0, skipped - from), values.length), values.length);
    }

    @Internal
    public Drawing drawing() {
        int held = count - skipped;
        return new Drawing(title, Math.max(0, held - last), held, i -> label.apply(i + skipped), List.copyOf(layers));
    }

    @Override
    Optional<Chart> chart() {
        return Optional.of(this);
    }

    @Override
    void write(Json json) {
        json.raw(head.toString()).key("last").integer(Math.min(last, count));
        if (!labels.isEmpty()) {
            json.key("labels").labels(labels);
        }
        json.key("shades").list(shades, Json::raw);
        json.key("layers").list(layers, (out, layer) -> layer.write(out)).close();
    }
}
