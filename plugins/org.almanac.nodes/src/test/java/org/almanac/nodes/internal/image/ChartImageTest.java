package org.almanac.nodes.internal.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.testing.Learners;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Page;
import org.junit.jupiter.api.Test;

class ChartImageTest {
    private static final double[] NOTHING = {Double.NaN};

    private static Chart chart(int count) {
        return Chart.overLabels("Forecast", count, i -> "p" + i);
    }

    private static BufferedImage draw(ChartImage image) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(image.png()));
    }

    private static int colour(BufferedImage image, double x, double y) {
        return image.getRGB((int) (ChartImage.SCALE * x), (int) (ChartImage.SCALE * y)) & 0xffffff;
    }

    private static ChartImage imageOf(Result result) {
        return (ChartImage) result.outputs().get(result.outputs().size() - 1);
    }

    @Test
    void linesAndBandsLieWhereTheirValuesSay() throws IOException {
        Chart chart = chart(10)
                .line("History", Ink.DATA, 0, new double[] {0, 0, Double.NaN, 100, 100})
                .band("80%", Ink.MODEL, 5, new double[] {40, 40, 40, 40, 40}, new double[] {80, 80, 80, 80, 80})
                .line("Forecast", Ink.MODEL, 5, new double[] {50, 50, 50, 50, 50});
        BufferedImage image = draw(new ChartImage(Optional.of(chart), "a"));
        // The axis runs from -5 to 105, and each of the ten positions has a tenth of the width.
        DoubleUnaryOperator x = position -> Plot.LEFT + (position + 0.5) / 10 * (Plot.RIGHT - Plot.LEFT);
        DoubleUnaryOperator y = value -> Plot.BOTTOM - (value + 5) / 110 * (Plot.BOTTOM - Plot.TOP);

        assertEquals(Ink.DATA.rgb(), colour(image, x.applyAsDouble(3.5), y.applyAsDouble(100)));
        assertEquals(0xffffff, colour(image, x.applyAsDouble(2), y.applyAsDouble(50)), "a gap");
        assertEquals(Ink.MODEL.rgb(), colour(image, x.applyAsDouble(7), y.applyAsDouble(50)));
        assertNotEquals(0xffffff, colour(image, x.applyAsDouble(7), y.applyAsDouble(75)));
        assertEquals(0xffffff, colour(image, x.applyAsDouble(7), y.applyAsDouble(85)));
    }

    @Test
    void theAxisFitsWhatIsShown() {
        Plot plot = Plot.of(chart(4).line("", Ink.DATA, 0, new double[] {1e9, 0, 1e6, 2e6})
                .showLast(3)
                .drawing());
        assertEquals(
                List.of("0", "500K", "1M", "1.5M", "2M"),
                Arrays.stream(plot.valueTicks()).mapToObj(plot::tickText).toList());
        Plot small =
                Plot.of(chart(2).line("", Ink.DATA, 0, new double[] {0.1, 0.7}).drawing());
        assertEquals("0.3", small.tickText(small.valueTicks()[2]));
    }

    @Test
    void monthsAreLabelledAlikeInEveryYear() {
        Chart months = Chart.overLabels("", 40, i -> Tables.START.plusMonths(i).toString());
        Plot plot = Plot.of(months.drawing());
        assertArrayEquals(new int[] {0, 12, 24, 36}, plot.labelled(6.5 * plot.slot()));
    }

    @Test
    void hardChartsAreDrawnToo() throws IOException {
        for (double[] values : List.of(NOTHING, new double[] {0}, new double[] {-Double.MAX_VALUE, Double.MAX_VALUE})) {
            Chart chart = chart(values.length).line("a", Ink.DATA, 0, values).band("b", Ink.MODEL, 0, values, values);
            assertEquals(
                    1920,
                    draw(new ChartImage(Optional.of(chart), "\uD83D\uDE00x".repeat(900)))
                            .getWidth());
        }
        assertEquals(960, draw(ChartImage.of(new Page("Empty"))).getHeight());
    }

    @Test
    void bothNodesShowTheOnlySeriesOrElseTheTotal() {
        double[] sales = Tables.seasonal(36, 1);
        Result one = new TestRun().run(new AutoForecast(), Map.of(), Tables.monthly(Map.of("a", sales)));
        assertEquals("a", imageOf(one).series());
        assertArrayEquals(sales, history(one));

        ModelPort two = Learners.run("baseline-learner", Map.of(), Tables.monthly(Map.of("a", sales, "b", sales)))
                .model(0);
        Result total = new TestRun().run(new ForecastPredictor(), Map.of(), two);
        assertEquals("", imageOf(total).series());
        assertArrayEquals(Arrays.stream(sales).map(value -> 2 * value).toArray(), history(total), 1e-9);
    }

    private static double[] history(Result result) {
        return imageOf(result).chart().orElseThrow().drawing().layers().stream()
                .filter(layer -> layer.ink() == Ink.DATA)
                .findFirst()
                .orElseThrow()
                .values();
    }
}
