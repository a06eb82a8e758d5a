package org.almanac.nodes.internal.image;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.almanac.nodes.view.Chart;

/** Where a chart's positions and values lie in the picture, and where its axes have their ticks. */
record Plot(Chart.Drawing drawing, double low, double high) {
    static final int WIDTH = 960;
    static final int HEIGHT = 480;
    static final int LEFT = 72;
    static final int RIGHT = WIDTH - 20;
    static final int TOP = 68;
    static final int BOTTOM = HEIGHT - 34;

    private static final int VALUE_TICKS = 7;
    private static final List<String> THOUSANDS = List.of("", "K", "M", "B", "T");

    static Plot of(Chart.Drawing drawing) {
        DoubleSummaryStatistics shown = drawing.layers().stream()
                .flatMapToDouble(layer -> shown(layer, drawing.first()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (shown.getCount() == 0) {
            return new Plot(drawing, 0, 1);
        }
        double size = Math.max(Math.abs(shown.getMin()), Math.abs(shown.getMax()));
        double spread = shown.getMax() - shown.getMin();
        double padding = size == 0 ? 1 : 0.05 * (spread > 1e-6 * size ? spread : size);
        return new Plot(drawing, shown.getMin() - padding, shown.getMax() + padding);
    }

    private static DoubleStream shown(Chart.Layer layer, int first) {
        long hidden = layer.type().equals("level") ? 0 : Math.max(0, first - layer.from());
        DoubleStream values = DoubleStream.concat(
                DoubleStream.of(layer.values()).skip(hidden),
                DoubleStream.of(layer.upper()).skip(hidden));
        return layer.type().equals("bars") ? DoubleStream.concat(values, DoubleStream.of(0)) : values;
    }

    /** The width that each position has. */
    double slot() {
        return (double) (RIGHT - LEFT) / Math.max(1, drawing.count() - drawing.first());
    }

    double x(int position) {
        return LEFT + (position - drawing.first() + 0.5) * slot();
    }

    double y(double value) {
        return BOTTOM - (value - low) / (high - low) * (BOTTOM - TOP);
    }

    /** Round values, 1, 2 or 5 times a power of ten apart. */
    double[] valueTicks() {
        double rough = (high - low) / VALUE_TICKS;
        if (!(rough > Double.MIN_NORMAL && Double.isFinite(rough))) {
            return new double[0];
        }
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(power, 2 * power, 5 * power)
                .filter(candidate -> candidate >= rough)
                .findFirst()
                .orElse(10 * power);
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToDouble(multiple -> multiple * step)
                .toArray();
    }

    /** As 1,500, or on an axis that reaches the millions as 1.5M. */
    String tickText(double tick) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        BigDecimal exact = new BigDecimal(tick, new MathContext(10)).stripTrailingZeros();
        if (size < 1e-4 || size >= 1e15) {
            return exact.toString();
        }
        int thousands = size < 1e6 ? 0 : Math.max(0, exact.precision() - exact.scale() - 1) / 3;
        BigDecimal scaled = exact.scaleByPowerOfTen(-3 * thousands).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, scaled.scale()) + "f", scaled) + THOUSANDS.get(thousands);
    }

    /** The positions to label, at least {@code room} apart. Months and quarters fall alike in every year. */
    int[] labelled(double room) {
        if (drawing.count() == 0) {
            return new int[0];
        }
        int perYear = IntStream.of(4, 12).filter(this::spansAYear).findFirst().orElse(1);
        int every = IntStream.iterate((int) Math.ceil(room / slot()), step -> step + 1)
                .filter(step -> perYear % step == 0 || step % perYear == 0)
                .findFirst()
                .orElseThrow();
        return IntStream.iterate(drawing.first(), at -> at < drawing.count(), at -> at + every)
                .toArray();
    }

    private boolean spansAYear(int positions) {
        if (drawing.first() + positions >= drawing.count()) {
            return false;
        }
        String first = drawing.label().apply(drawing.first());
        String later = drawing.label().apply(drawing.first() + positions);
        return first.matches("\\d{4}-.+") && later.endsWith(first.substring(first.indexOf('-')));
    }
}
