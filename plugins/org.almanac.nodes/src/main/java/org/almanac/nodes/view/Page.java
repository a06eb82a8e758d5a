package org.almanac.nodes.view;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.spool.Spool;

/**
 * A view: an optional overview, and a sheet for each series, which the reader picks from a list. Sheets are kept off
 * the heap. A page has room for 10,000 series and 2,000 more that need attention, and says when it left some out.
 */
public final class Page {
    private static final int MAX_SHEETS = 10_000;
    private static final int RESERVE_FOR_ATTENTION = 2_000;
    private static final long MAX_BYTES = 160L << 20;
    private static final long RESERVE_BYTES = 32L << 20;

    /** A sheet's line in the list, and how to fetch its blocks. */
    record Entry(String label, String headline, boolean attention, Supplier<String> sheet) {}

    private final String title;
    private final List<String> overview = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Spool sheets = new Spool();
    private Optional<Chart> overviewChart = Optional.empty();
    private Optional<Chart> sheetChart = Optional.empty();
    private String chartedSeries = "";
    private int seriesCount;
    private int attentionCount;
    private boolean withoutSheets;
    private volatile boolean full;

    public Page(String title) {
        this.title = title;
    }

    /** For a page that nobody will open: it then makes no sheets. */
    @Internal
    public void leaveOutSheets() {
        withoutSheets = true;
        full = true;
    }

    /** Adds to what the page opens with. Without an overview it opens with the first series. */
    public Page overview(Block... blocks) {
        overview.add(toJson(List.of(blocks)));
        overviewChart = overviewChart.or(() -> Block.firstChart(List.of(blocks)));
        return this;
    }

    /**
     * Adds a series; its blocks are made at once, unless the page is full.
     *
     * @param headline a few words under its label in the list
     * @param attention whether it is flagged and listed first
     */
    public Page series(String label, String headline, boolean attention, Supplier<List<Block>> blocks) {
        seriesCount++;
        attentionCount += attention ? 1 : 0;
        if (!withoutSheets
                && entries.size() < MAX_SHEETS + (attention ? RESERVE_FOR_ATTENTION : 0)
                && sheets.byteCount() < MAX_BYTES + (attention ? RESERVE_BYTES : 0)) {
            List<Block> made = blocks.get();
            if (sheetChart.isEmpty()) {
                sheetChart = Block.firstChart(made);
                chartedSeries = label;
            }
            store(label, headline, attention, toJson(made));
        } else {
            full = true;
        }
        return this;
    }

    /** Does the work on a series' blocks now, on any thread, so that {@link #series} only has to store them. */
    public Supplier<List<Block>> prepare(Supplier<List<Block>> blocks) {
        if (full) {
            return blocks;
        }
        List<Block> made = blocks.get();
        List<Block> prepared = List.of(new Written(toJson(made), Block.firstChart(made)));
        return () -> prepared;
    }

    /** Adds a series for which there is only the cause of its failure to show. */
    public Page failedSeries(String label, String problem) {
        return series(label, "Failed", true, () -> List.of(Text.notice(Tone.BAD, problem)));
    }

    /** One page with all the overviews, and for each series its blocks from every page. */
    public static Page merge(String title, List<Page> pages) {
        Page merged = new Page(title);
        Map<String, List<Entry>> byLabel = new LinkedHashMap<>();
        for (Page page : pages) {
            merged.overview.addAll(page.overview);
            if (merged.firstChart().isEmpty()) {
                merged.overviewChart = page.overviewChart;
                merged.sheetChart = page.sheetChart;
                merged.chartedSeries = page.chartedSeries;
            }
            merged.seriesCount = Math.max(merged.seriesCount, page.seriesCount);
            merged.attentionCount = Math.max(merged.attentionCount, page.attentionCount);
            page.entries.forEach(entry -> byLabel.computeIfAbsent(entry.label(), label -> new ArrayList<>())
                    .add(entry));
        }
        byLabel.forEach((label, parts) -> {
            Entry leading = parts.stream().filter(Entry::attention).findFirst().orElse(parts.get(0));
            merged.entries.add(new Entry(
                    label,
                    leading.headline(),
                    leading.attention(),
                    () -> join(parts.stream().map(part -> part.sheet().get()).toList())));
        });
        merged.seriesCount = Math.max(merged.seriesCount, byLabel.size());
        merged.attentionCount = Math.max(merged.attentionCount, (int)
                merged.entries.stream().filter(Entry::attention).count());
        return merged;
    }

    /** The overview's first chart, or else that of the first series that has one. */
    @Internal
    public Optional<Chart> firstChart() {
        return overviewChart.or(() -> sheetChart);
    }

    /** The label of the series that {@link #firstChart} shows; empty for the overview's chart. */
    @Internal
    public String seriesOfFirstChart() {
        return overviewChart.isPresent() ? "" : chartedSeries;
    }

    /** Writes the whole self-contained page, in UTF-8, and leaves the stream open. */
    public void writeHtml(OutputStream out) throws IOException {
        writeHtml(out, 1);
    }

    /** The same, with the sheets compressed on several threads. */
    public void writeHtml(OutputStream out, int threads) throws IOException {
        Json head = new Json()
                .open("page")
                .key("title")
                .text(title)
                .key("seriesCount")
                .integer(seriesCount);
        head.key("attentionCount").integer(attentionCount).key("overview").raw("[" + join(overview) + "]");
        PageWriter.write(out, head, entries, threads);
    }

    private void store(String label, String headline, boolean attention, String blocks) {
        int index = sheets.add(blocks.getBytes(StandardCharsets.US_ASCII));
        entries.add(
                new Entry(label, headline, attention, () -> new String(sheets.get(index), StandardCharsets.US_ASCII)));
    }

    private static String toJson(List<Block> blocks) {
        Json json = new Json();
        for (int i = 0; i < blocks.size(); i++) {
            blocks.get(i).write(json.raw(i == 0 ? "" : ","));
        }
        return json.toString();
    }

    private static String join(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(","));
    }
}
