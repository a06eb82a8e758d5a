package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.cli.testing.Samples;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Every view, at one series and at 10,000, in a real browser. */
class ViewsInBrowserTest {
    private static final String HOSTILE = "</script><script>console.error('ran')</script><img src=x><!-- =1+1";
    private static final List<String> FEW = List.of(HOSTILE, "Plátano", "007");
    private static final int MANY = 10_000;
    private static final String LAST_WORDS = "all visited";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    private Path folder;

    private final List<String> visits = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    @Test
    void everyViewOpensWithNoConsoleMessage() throws IOException {
        Chromium chromium = Chromium.orSkip();
        Samples one = new Samples(List.of(HOSTILE));
        Samples few = new Samples(FEW);
        Page filler = filler();
        for (Node<?> node : Catalogue.nodes()) {
            if (node.info().view().isPresent()) {
                add(node.info().id() + "-1.html", view(node, one), HOSTILE);
                // Fitting 10,000 series with every node would take too long, so most sheets are stand-ins.
                Page many = Page.merge(node.info().name(), List.of(filler, view(node, few)));
                add(node.info().id() + "-many.html", many, HOSTILE, "Plátano", "Series " + (MANY - FEW.size()));
            }
        }
        expected.add(LAST_WORDS);
        Path harness = Files.writeString(
                folder.resolve("harness.html"),
                "<!DOCTYPE html><meta charset=utf-8><body><script>const PAGES = " + visits + ";\n"
                        + Files.readString(Path.of("src/test/resources/view-harness.js")) + "</script>");
        assertEquals(
                String.join("\n", expected),
                String.join("\n", chromium.console(harness, LAST_WORDS, folder.resolve("profile"))));
    }

    private static Page view(Node<?> node, Samples samples) {
        return Samples.HOST
                .execute(node.info().name(), node, Map.of(), samples.inputsFor(node))
                .view()
                .orElseThrow();
    }

    private static Page filler() {
        Page page = new Page("Filler");
        for (int i = 1; i <= MANY - FEW.size(); i++) {
            double[] values = {i, 2, 3, 5};
            page.series(
                    "Series " + i,
                    "",
                    false,
                    () -> List.of(Chart.overLabels("A stand-in chart", values.length, Integer::toString)
                            .line("Values", Ink.DATA, 0, values)));
        }
        return page;
    }

    private void add(String file, Page page, String... keys) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(file))) {
            page.writeHtml(out);
        }
        visits.add(Stream.concat(Stream.of(file), Stream.of(keys))
                .map(text -> "\"" + text.replace("<", "\\x3c") + "\"")
                .toList()
                .toString());
        expected.add("fine " + file);
    }
}
