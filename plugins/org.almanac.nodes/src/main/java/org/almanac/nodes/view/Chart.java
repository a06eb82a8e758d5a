package org.almanac.nodes.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.time.TimeAxis;

/**
 * Layers over one row of x positions, drawn in the order added. Each layer starts at position {@code from}; NaN leaves
 * a gap. Layers that share a name share a legend entry, and an empty name has none. Users hover for values and drag to
 * zoom.
 */
public final class Chart extends Block {
    /** More than a screen can show, and few enough for a browser to draw at once. */
    static final int MOST_POSITIONS = 20_000;

    private final Json head;
    private final int skipped;

    /** Empty for a chart over numbers. */
    private final String labels;

    private final List<String> layers = new ArrayList<>();

    private Chart(String title, int skipped, String labels) {
        this.labels = labels;
        this.skipped = skipped;
        head = new Json().open("chart").key("title").text(title);
    }

    /** Equally spaced positions with a label each. Of very many it shows the last, and says so. */
    public static Chart overLabels(String title, int count, IntFunction<String> label) {
        return labelled(title, count, Labels.of(count, label));
    }

    /** The same for the first points of a series, labelled with their times. */
    public static Chart overTime(String title, int count, TimeAxis axis) {
        return labelled(title, count, Labels.of(axis, count));
    }

    private static Chart labelled(String title, int count, String labels) {
        int skipped = skippedOf(count);
        return new Chart(skipped > 0 ? title + ", the last " + MOST_POSITIONS + " points" : title, skipped, labels);
    }

    static int skippedOf(int count) {
        return Math.max(0, count - MOST_POSITIONS);
    }

    /** Positions at increasing numbers. */
    public static Chart overNumbers(String title, String axisTitle, double[] x) {
        Chart chart = new Chart(title, 0, "");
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
        head.key("last").integer(count);
        return this;
    }

    public Chart line(String name, Ink ink, int from, double[] values) {
        return add(values("line", name, ink, from, values));
    }

    public Chart dashedLine(String name, Ink ink, int from, double[] values) {
        return add(values("dashed", name, ink, from, values));
    }

    public Chart points(String name, Ink ink, int from, double[] values) {
        return add(values("points", name, ink, from, values));
    }

    /** Bars that rise from zero. */
    public Chart bars(String name, Ink ink, int from, double[] values) {
        return add(values("bars", name, ink, from, values));
    }

    /** A translucent area; nested bands darken into a fan. */
    public Chart band(String name, Ink ink, int from, double[] lower, double[] upper) {
        return add(values("band", name, ink, from, lower).key("upper").numbers(shown(from, upper)));
    }

    /** A horizontal line across the chart. */
    public Chart level(String name, Ink ink, double value) {
        return add(layer("level", name, ink).key("at").number(value));
    }

    /** A labelled vertical line at a position. */
    public Chart marker(String name, Ink ink, int position) {
        return add(layer("marker", name, ink).key("at").integer(position - skipped));
    }

    /** Tints the positions of each name, behind the other layers. Names show where there is room, and on hovering. */
    @Internal
    public Chart shades(String name, Ink ink, Map<String, BitSet> positions) {
        List<Map.Entry<String, BitSet>> shown = positions.entrySet().stream()
                .filter(entry -> entry.getValue().length() > skipped)
                .toList();
        if (!shown.isEmpty()) {
            layers.add(
                    0,
                    layer("shades", name, ink)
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

    private Json values(String type, String name, Ink ink, int from, double[] values) {
        return layer(type, name, ink)
                .key("from")
                .integer(Math.max(0, from - skipped))
                .key("values")
                .numbers(shown(from, values));
    }

    private double[] shown(int from, double[] values) {
        return from >= skipped
                ? values
                : Arrays.copyOfRange(values, Math.min(skipped - from, values.length), values.length);
    }

    private static Json layer(String type, String name, Ink ink) {
        return new Json().open(type).key("name").text(name).key("ink").text(ink.name());
    }

    private Chart add(Json layer) {
        layers.add(layer.close().toString());
        return this;
    }

    @Override
    void write(Json json) {
        json.raw(head.toString());
        if (!labels.isEmpty()) {
            json.key("labels").labels(labels);
        }
        json.key("layers").list(layers, Json::raw).close();
    }
}
