package org.almanac.nodes.internal.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/** Draws what stands around a chart's layers: its heading, legend and axes. */
record Lettering(Graphics2D graphics) {
    private static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 17);
    private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color SOFT = new Color(0x5d6874);
    private static final Color GRID = new Color(0xedf0f3);
    private static final Color AXIS = new Color(0xaab3bd);
    private static final int MARGIN = 20;
    private static final int LEGEND_LINE = 52;
    private static final int SWATCH = 14;

    void heading(String text) {
        graphics.setFont(HEADING);
        graphics.setColor(new Color(Ink.DATA.rgb()));
        int length = text.length();
        String fitting = text;
        while (width(fitting) > Plot.WIDTH - 2 * MARGIN) {
            length = text.offsetByCodePoints(Math.min(length, Plot.WIDTH), -1);
            fitting = text.substring(0, length) + "…";
        }
        graphics.drawString(fitting, MARGIN, 30);
    }

    void legend(List<Chart.Layer> layers) {
        graphics.setFont(SMALL);
        Set<String> listed = new HashSet<>(Set.of(""));
        double x = MARGIN;
        for (int i = 0; i < layers.size(); i++) {
            Chart.Layer layer = layers.get(i);
            if (!layer.type().equals("marker") && listed.add(layer.name())) {
                swatch(layer, layers.subList(i, layers.size()), x);
                small(layer.name(), x + SWATCH + 5, LEGEND_LINE, 0);
                x += SWATCH + width(layer.name()) + 22;
            }
        }
    }

    /** Bands come narrowest first, and each is as dark as itself and the wider ones together. */
    private void swatch(Chart.Layer layer, List<Chart.Layer> rest, double x) {
        if (layer.type().equals("band")) {
            graphics.setColor(Layers.translucent(layer.ink()));
            rest.stream()
                    .filter(other -> other.type().equals("band") && other.ink() == layer.ink())
                    .forEach(other -> graphics.fill(new Rectangle2D.Double(x, LEGEND_LINE - 10, SWATCH, 11)));
            return;
        }
        graphics.setColor(new Color(layer.ink().rgb()));
        if (layer.type().equals("dashed")) {
            graphics.setStroke(Layers.DASHED);
            graphics.draw(new Line2D.Double(x, LEGEND_LINE - 4.5, x + SWATCH, LEGEND_LINE - 4.5));
            return;
        }
        graphics.fill(
                layer.type().equals("points")
                        ? Layers.dot(x + SWATCH / 2.0, LEGEND_LINE - 4.5)
                        : new Rectangle2D.Double(x, LEGEND_LINE - 6, SWATCH, 3));
    }

    void axes(Plot plot) {
        graphics.setFont(SMALL);
        graphics.setStroke(new BasicStroke(1));
        for (double tick : plot.valueTicks()) {
            line(tick == 0 ? AXIS : GRID, Plot.LEFT, plot.y(tick), Plot.RIGHT, plot.y(tick));
            small(plot.tickText(tick), Plot.LEFT - 6, plot.y(tick) + 4, 1);
        }
        line(AXIS, Plot.LEFT, Plot.BOTTOM, Plot.RIGHT, Plot.BOTTOM);
        IntFunction<String> label = plot.drawing().label();
        double widest = width(label.apply(Math.max(0, plot.drawing().count() - 1)));
        for (int position : plot.labelled(widest + 30)) {
            double x = plot.x(position);
            if (x + widest / 2 < Plot.WIDTH) {
                line(AXIS, x, Plot.BOTTOM, x, Plot.BOTTOM + 4);
                small(label.apply(position), x, Plot.BOTTOM + 19, 0.5);
            }
        }
    }

    /** @param anchor the share of the text that lies left of {@code x} */
    void small(String text, double x, double y, double anchor) {
        graphics.setFont(SMALL);
        graphics.setColor(SOFT);
        graphics.drawString(text, (float) Math.max(2, x - anchor * width(text)), (float) y);
    }

    private double width(String text) {
        return graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    }

    private void line(Color color, double x1, double y1, double x2, double y2) {
        graphics.setColor(color);
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }
}
