package org.almanac.nodes.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

class PageTest {
    private static String html(Page page) {
        return TestRun.html(Result.of().withView(page));
    }

    @Test
    void aVeryLongChartShowsItsEndWithLayersInPlace() {
        int count = Chart.MOST_POSITIONS + 10;
        double[] values = IntStream.range(0, count).asDoubleStream().toArray();
        Chart chart = Chart.overLabels("Load", count, i -> "t" + i)
                .line("", Ink.DATA, 0, values)
                .band("", Ink.MODEL, 8, new double[] {1, 2, 3}, new double[] {4, 5, 6})
                .points("", Ink.MODEL, 12, new double[] {7})
                .marker("", Ink.MUTED, 15);
        String html = html(new Page("").overview(chart));
        for (String part : List.of(
                "Load, the last 20000 points",
                "\"labels\":[\"t10\",",
                "\"from\":0,\"values\":[10,11,",
                "\"from\":0,\"values\":[3],\"upper\":[6]",
                "\"from\":2,\"values\":[7]",
                "\"at\":5}")) {
            assertTrue(html.contains(part), part);
        }
    }

    @Test
    void usersTextCannotEndItsScriptElement() {
        String hostile = "</script><img src=x>";
        String html = html(new Page(hostile)
                .series(
                        hostile,
                        hostile,
                        false,
                        () -> List.of(
                                Text.paragraph(hostile),
                                new Grid(hostile, hostile).row(hostile),
                                Chart.overLabels(hostile, 1, i -> hostile))));
        assertFalse(html.contains("<img"));
    }

    @Test
    void aFullPageStillTakesAndLeadsWithSeriesThatNeedAttention() {
        Page page = new Page("Many");
        for (int i = 0; i < 10_050; i++) {
            page.series("s" + i, "", false, List::of);
        }
        String html = html(page.failedSeries("late", "Broken"));
        assertTrue(html.contains("\"seriesCount\":10051") && html.contains("\"series\":[[\"late\""));
        assertTrue(html.contains("\"s9999\""));
        assertFalse(html.contains("\"s10000\""));
    }

    @Test
    void mergingJoinsTheBlocksOfEachSeries() {
        Page first = new Page("1").series("a", "", false, () -> List.of(Text.paragraph("one")));
        Page second =
                new Page("2").failedSeries("b", "three").series("a", "", false, () -> List.of(Text.paragraph("two")));
        String html = html(Page.merge("Both", List.of(first, second)));
        assertTrue(html.contains("\"one\",\"tone\":\"PLAIN\"},{\"type\":\"paragraph\",\"text\":\"two\""));
        assertTrue(html.contains("\"seriesCount\":2,\"attentionCount\":1"));
    }

    @Test
    void numbersKeepSevenDigitsAtAnyScale() {
        for (double number : new double[] {1.23456789e-12, -0.1, 999999.95, 3.14159265e25}) {
            assertEquals(number, Double.parseDouble(new Json().number(number).toString()), Math.abs(number) * 1e-6);
        }
        assertEquals(
                "[null,null,12]",
                new Json()
                        .numbers(new double[] {Double.NaN, Double.POSITIVE_INFINITY, 12})
                        .toString());
    }

    @Test
    void preparedSheetsAndMoreThreadsGiveTheSamePage() throws IOException {
        Page plain = new Page("Many");
        Page prepared = new Page("Many");
        for (int i = 0; i < 300; i++) {
            List<Block> blocks = List.of(Text.paragraph("sheet " + i), Chart.overLabels("", i % 5, Integer::toString));
            plain.series("s" + i, "", false, () -> blocks);
            prepared.series("s" + i, "", false, prepared.prepare(() -> blocks));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        prepared.writeHtml(out, 3);
        assertEquals(html(plain), out.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aSheetHoldsRepeatedLabelsOnce() {
        String html = html(new Page("Stack")
                .series(
                        "a",
                        "",
                        false,
                        () -> List.of(
                                Chart.overLabels("", 1, i -> "May"),
                                Chart.overLabels("", 1, i -> "May"),
                                Chart.overLabels("", 1, i -> "June"))));
        List<String> labels = Pattern.compile("\"labels\":([^,]*)")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertEquals(List.of("[\"May\"]", "\"above\"", "[\"June\"]"), labels);
    }

    @Test
    void aLargeNumberKeepsEveryDigitThatThePagePrints() {
        assertEquals("1287185484", new Json().number(1_287_185_484.3).toString());
        assertEquals("-12871855", new Json().number(-12_871_854.8).toString());
    }
}
