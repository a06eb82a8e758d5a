package org.almanac.nodes.internal.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.almanac.core.DataException;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Page;

/**
 * The chart with which a view opens. It is drawn only when asked for, so a node can always return it.
 *
 * @param series the series that the chart shows; empty for the overview's
 */
public record ChartImage(Optional<Chart> chart, String series) implements PortData {
    /** Twice the pixels of the layout, to stay sharp on slides and in print. */
    static final int SCALE = 2;

    public static ChartImage of(Page page) {
        return new ChartImage(page.firstChart(), page.seriesOfFirstChart());
    }

    @Override
    public ImageSpec spec() {
        return ImageSpec.PNG;
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO's own choice of stream would be a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(draw(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private BufferedImage draw() {
        requireFonts();
        BufferedImage image = new BufferedImage(SCALE * Plot.WIDTH, SCALE * Plot.HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.scale(SCALE, SCALE);
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, Plot.WIDTH, Plot.HEIGHT);
            Lettering lettering = new Lettering(graphics);
            chart.map(Chart::drawing)
                    .ifPresentOrElse(
                            drawing -> {
                                Plot plot = Plot.of(drawing);
                                lettering.heading(series.isEmpty() ? drawing.title() : series + ": " + drawing.title());
                                lettering.legend(drawing.layers());
                                lettering.axes(plot);
                                drawing.layers().forEach(new Layers(graphics, plot, lettering)::draw);
                            },
                            () -> lettering.heading("There is no forecast to show."));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** A bare server may lack them, which Java reports by errors of several kinds. */
    private static void requireFonts() {
        try {
            Graphics2D probe = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            probe.getFontMetrics().stringWidth("0");
            probe.dispose();
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new DataException(
                    "The chart cannot be drawn, as Java finds no fonts on this computer. Install fontconfig and a font"
                            + " such as DejaVu Sans, or do without the image.",
                    e);
        }
    }
}
