package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.cli.output.FormulaGuard;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** What a reader does with a view, in a real browser. The steps are in {@code view-behaviour.js}. */
class ViewBehaviourTest {
    private static final List<String> AWKWARD =
            List.of("=1+1", "-5", "-5 off", " @home", "'+1", "007", "a,\"b\"\nc", "</svg>\u0001");
    private static final int HOURS = 240;
    private static final int MANY = 10_000;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    private Path folder;

    @Test
    void tablesAndChartsDoWhatTheyOffer() throws IOException {
        Chromium chromium = Chromium.orSkip();
        write("small.html", small());
        write("many.html", many());
        String guarded = AWKWARD.stream().map(FormulaGuard::protect).collect(Collectors.joining("|"));
        String steps = Files.readString(Path.of("src/test/resources/view-behaviour.js"));
        Path harness = Files.writeString(
                folder.resolve("harness.html"),
                "<!DOCTYPE html><meta charset=utf-8><body><script>const GUARDED = atob('"
                        + Base64.getEncoder().encodeToString(guarded.getBytes(StandardCharsets.US_ASCII))
                        + "').split('|');\n" + steps + "</script>");
        long count = steps.lines().filter(line -> line.startsWith("  async \"")).count();
        assertEquals(
                List.of(count + " passed, all done"), chromium.console(harness, "all done", folder.resolve("profile")));
    }

    private static Page small() {
        TimeAxis axis = TimeAxis.startingAt(
                Moment.of(LocalDateTime.of(2025, 3, 1, 5, 0)),
                new Frequency(Frequency.Scale.CLOCK, Moment.HOUR),
                Spelling.DATE_TIME,
                ColumnType.DATE_TIME);
        double[] rising = IntStream.range(0, HOURS).asDoubleStream().toArray();
        Grid series = new Grid("Series", "Region", "Product", "Trend", "Volume", "Change", "Grade")
                .filteredBy(List.of(0, 1))
                .largestFirst(3);
        Object spark = Grid.spark(rising, new double[] {1, 2});
        series.seriesRow(
                        "North / Café 10",
                        "North",
                        "Café 10",
                        spark,
                        9,
                        Grid.change(0.125),
                        Grid.graded(Tone.GOOD, "Good", 2))
                .seriesRow(
                        "North / Tea",
                        "North",
                        "Tea",
                        spark,
                        1000.5,
                        Grid.change(-0.5),
                        Grid.graded(Tone.PLAIN, "Fair", 1))
                .seriesRow(
                        "South / Café 9",
                        "South",
                        "Café 9",
                        spark,
                        80,
                        Grid.change(Double.NaN),
                        Grid.graded(Tone.WARNING, "Poor", 0));
        Grid awkward = new Grid("Awkward", "Text");
        AWKWARD.forEach(awkward::row);
        Page page = new Page("Small")
                .overview(
                        Chart.overTime("Upper " + AWKWARD.get(AWKWARD.size() - 1), HOURS, axis)
                                .line("Rising", Ink.DATA, 0, rising)
                                .line("High", Ink.ALERT, 0, Sequences.constant(HOURS, 5000)),
                        Chart.overTime("Lower", HOURS, axis).low().line("", Ink.DATA, 0, rising),
                        Chart.overLabels("Apart", 5, i -> "Day " + i).line("", Ink.DATA, 0, Arrays.copyOf(rising, 5)),
                        series,
                        awkward);
        for (String label : List.of("North / Café 10", "North / Tea", "South / Café 9")) {
            page.series(
                    label,
                    "",
                    false,
                    () -> List.of(
                            Text.notice(Tone.WARNING, "A long warning. ".repeat(40)),
                            new Facts().large().add("Forecast", 1),
                            Chart.overTime("Forecast", HOURS, axis).line("", Ink.MODEL, 0, rising)));
        }
        return page;
    }

    /** A table of many series, of which only the first has a sheet. */
    private static Page many() {
        Grid grid = new Grid("Many", "Series", "Volume").filteredBy(List.of(0));
        IntStream.range(0, MANY).forEach(i -> grid.seriesRow("Item " + i, "Item " + i, i));
        return new Page("Many")
                .overview(grid)
                .series("Item 0", "", false, List::of)
                .series("Other", "", false, List::of);
    }

    private void write(String file, Page page) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(file))) {
            page.writeHtml(out);
        }
    }
}
