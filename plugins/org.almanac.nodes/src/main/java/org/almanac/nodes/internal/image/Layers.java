package org.almanac.nodes.internal.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/** Draws a chart's lines, bands, points and bars. */
record Layers(Graphics2D graphics, Plot plot, Lettering lettering) {
    private static final int BAND_ALPHA = 41;
    private static final double DOT = 6;
    static final BasicStroke DASHED =
            new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

    /** Values of a layer without a gap between them, by their indices. */
    private record Stretch(int first, int last) {
        IntStream indices() {
            return IntStream.rangeClosed(first, last);
        }
    }

    static Color translucent(Ink ink) {
        return new Color(BAND_ALPHA << 24 | ink.rgb(), true);
    }

    static Shape dot(double x, double y) {
        return new Ellipse2D.Double(x - DOT / 2, y - DOT / 2, DOT, DOT);
    }

    void draw(Chart.Layer layer) {
        graphics.setColor(new Color(layer.ink().rgb()));
        graphics.setStroke(DASHED);
        switch (layer.type()) {
            case "level" -> {
                double y = plot.y(layer.values()[0]);
                graphics.draw(new Line2D.Double(Plot.LEFT, y, Plot.RIGHT, y));
            }
            case "marker" -> marker(layer);
            case "band" -> stretches(layer).forEach(stretch -> band(layer, stretch));
            case "points" -> stretches(layer).forEach(stretch -> dots(layer, stretch));
            case "bars" -> stretches(layer).forEach(stretch -> bars(layer, stretch));
            default -> stretches(layer).forEach(stretch -> line(layer, stretch));
        }
    }

    private List<Stretch> stretches(Chart.Layer layer) {
        List<Stretch> found = new ArrayList<>();
        int first = Math.max(0, plot.drawing().first() - layer.from());
        for (int i = first; i <= layer.values().length; i++) {
            if (i == layer.values().length
                    || !Double.isFinite(layer.values()[i])
                    || (layer.upper().length > 0 && !Double.isFinite(layer.upper()[i]))) {
                if (i > first) {
                    found.add(new Stretch(first, i - 1));
                }
                first = i + 1;
            }
        }
        return found;
    }

    private void marker(Chart.Layer layer) {
        if (layer.from() >= plot.drawing().first()) {
            double x = plot.x(layer.from());
            graphics.draw(new Line2D.Double(x, Plot.TOP, x, Plot.BOTTOM));
            boolean onTheLeft = x > Plot.WIDTH / 2.0;
            lettering.small(layer.name(), onTheLeft ? x - 4 : x + 4, Plot.TOP + 11, onTheLeft ? 1 : 0);
        }
    }

    private void line(Chart.Layer layer, Stretch stretch) {
        if (stretch.first() == stretch.last()) {
            dots(layer, stretch);
            return;
        }
        if (!layer.type().equals("dashed")) {
            float width = plot.slot() < 1 ? 1 : 1.8f;
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
        graphics.draw(through(layer, stretch));
    }

    private void band(Chart.Layer layer, Stretch stretch) {
        Path2D outline = through(layer, stretch);
        for (int i = stretch.last(); i >= stretch.first(); i--) {
            outline.lineTo(plot.x(layer.from() + i), plot.y(layer.upper()[i]));
        }
        graphics.setColor(translucent(layer.ink()));
        graphics.fill(stretch.first() == stretch.last() ? wide(10).createStrokedShape(outline) : outline);
    }

    private void dots(Chart.Layer layer, Stretch stretch) {
        stretch.indices().forEach(i -> graphics.fill(dot(plot.x(layer.from() + i), plot.y(layer.values()[i]))));
    }

    private void bars(Chart.Layer layer, Stretch stretch) {
        graphics.setStroke(wide(Math.min(70, 0.75 * plot.slot())));
        stretch.indices().forEach(i -> {
            double x = plot.x(layer.from() + i);
            graphics.draw(new Line2D.Double(x, plot.y(0), x, plot.y(layer.values()[i])));
        });
    }

    private static BasicStroke wide(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    }

    private Path2D through(Chart.Layer layer, Stretch stretch) {
        Path2D path = new Path2D.Double();
        path.moveTo(plot.x(layer.from() + stretch.first()), plot.y(layer.values()[stretch.first()]));
        stretch.indices().skip(1).forEach(i -> path.lineTo(plot.x(layer.from() + i), plot.y(layer.values()[i])));
        return path;
    }
}
