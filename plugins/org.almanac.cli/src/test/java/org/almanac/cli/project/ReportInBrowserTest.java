package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.almanac.cli.testing.Samples;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.embed.NodeViews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** KNIME's reports wait until each view has answered once, with one element. */
class ReportInBrowserTest {
    @TempDir
    private Path folder;

    @Test
    void aPageHandsOverItsFirstScreenInAReportAndNothingElsewhere() throws IOException {
        Optional<Chromium> chromium = Chromium.onPath();
        assumeTrue(chromium.isPresent(), "There is no chromium on the PATH.");
        Node<?> node = Catalogue.byId("forecast-predictor").orElseThrow();
        Samples samples = new Samples(List.of("<b>Tea</b>", "Coffee"));
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Samples.HOST
                .execute("", node, Map.of(), samples.inputsFor(node))
                .view()
                .orElseThrow()
                .writeHtml(page);
        Files.writeString(
                folder.resolve("forecast.html"), page.toString(StandardCharsets.UTF_8) + NodeViews.reportScript());
        Files.writeString(folder.resolve("bare.html"), "<!DOCTYPE html><p>Not executed</p>" + NodeViews.reportScript());
        Path harness = Files.writeString(
                folder.resolve("harness.html"),
                "<!DOCTYPE html><meta charset=utf-8><body><script>"
                        + Files.readString(Path.of("src/test/resources/report-harness.js")) + "</script>");

        List<String> messages = chromium.get().console(harness, "the end", folder.resolve("profile"));

        assertEquals(
                List.of("DEFAULT getConfig, REPORT getConfig, REPORT setReportingContent, REPORT getConfig, REPORT"
                        + " setReportingContent; chart true; whole true; names true; controls 0; host's style block;"
                        + " Not executed; the end"),
                messages.stream()
                        .map(message -> message.replaceFirst("^\"(.*)\", source: .*", "$1"))
                        .toList());
    }
}
