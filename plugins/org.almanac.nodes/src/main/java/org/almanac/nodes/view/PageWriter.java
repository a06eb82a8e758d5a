package org.almanac.nodes.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.almanac.nodes.spool.Conveyor;

/** Writes a page as HTML. Sheets go in chunks: the first as plain JSON, the rest deflated until the reader wants one. */
final class PageWriter {
    private static final int SHEETS_PER_CHUNK = 25;
    private static final String START =
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
            <title>Almanac</title>
            <style>
            """;

    private PageWriter() {}

    static void write(OutputStream out, Json head, List<Page.Entry> entries, int threads) throws IOException {
        List<Page.Entry> listed = entries.stream()
                .sorted(Comparator.comparing(entry -> !entry.attention()))
                .toList();
        head.key("chunkSize").integer(SHEETS_PER_CHUNK).key("series").list(listed, (json, entry) -> json.raw("[")
                .text(entry.label())
                .raw(",")
                .text(entry.headline())
                .raw(entry.attention() ? ",1]" : ",0]"));
        head.key("inks")
                .list(
                        List.of(Ink.values()),
                        (json, ink) -> json.list(
                                List.of(ink.name(), String.format(Locale.ROOT, "#%06x", ink.rgb())), Json::text));
        print(out, START);
        copy("page.css", out);
        print(
                out,
                "</style>\n</head>\n<body>\n<script type=\"application/json\" id=\"page\">" + head.close()
                        + "</script>\n");
        try (Conveyor<String> conveyor = new Conveyor<>(threads, chunk -> print(out, chunk))) {
            for (int from = 0; from < listed.size(); from += SHEETS_PER_CHUNK) {
                int number = from / SHEETS_PER_CHUNK;
                List<Page.Entry> some = listed.subList(from, Math.min(listed.size(), from + SHEETS_PER_CHUNK));
                conveyor.add(() -> chunk(number, some));
            }
            conveyor.finish();
        }
        print(out, "<script>\n\"use strict\";\n");
        for (String script : List.of(
                "elements.js",
                "save.js",
                "cells.js",
                "table.js",
                "ticks.js",
                "plot.js",
                "legend.js",
                "chart.js",
                "blocks.js",
                "page.js")) {
            copy(script, out);
        }
        print(out, "</script>\n</body>\n</html>\n");
        out.flush();
    }

    private static String chunk(int number, List<Page.Entry> entries) {
        String sheets =
                entries.stream().map(entry -> entry.sheet().get()).collect(Collectors.joining("],[", "[[", "]]"));
        return "<script type=\"text/plain\" id=\"chunk" + number + "\">" + (number == 0 ? sheets : deflate(sheets))
                + "</script>\n";
    }

    private static String deflate(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
            print(out, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static void copy(String resource, OutputStream out) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageWriter.class.getResourceAsStream(resource), resource)) {
            in.transferTo(out);
        }
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
