package org.almanac.nodes.internal.embed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/**
 * The view of a model port. A summary means running the model over its series again, so many series are shown in parts,
 * each made when the reader asks for it.
 */
public final class ModelView {
    /** The folder in which {@link #index} looks for each {@link #part}. */
    public static final String PARTS = "series";

    static final int PART_SIZE = 200;

    private static final Pattern FROM = Pattern.compile("from-(\\d{1,9})\\.html");
    private static final Pattern FIND = Pattern.compile("find-((?:[0-9a-f]{2}){1,400})\\.html");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private final ModelPort port;
    private List<String> searchTexts = List.of();

    public ModelView(ModelPort port) {
        this.port = port;
    }

    /** What is known before the Learner has run. */
    public static String of(ModelPortSpec spec) {
        return html(new Page("Model " + spec.model())
                .overview(
                        new Facts().add("Model", spec.model()),
                        columns(spec),
                        Text.paragraph("Execute the node to see the model of each series.")));
    }

    public String index() {
        return port.seriesCount() <= PART_SIZE
                ? page(range(0), "")
                : NodeViews.resource("parts.html")
                        .replace("{count}", Integer.toString(port.seriesCount()))
                        .replace("{size}", Integer.toString(PART_SIZE));
    }

    /** Empty if the name is none that the index asks for. */
    public Optional<String> part(String name) {
        Matcher from = FROM.matcher(name);
        Matcher find = FIND.matcher(name);
        if (from.matches()) {
            return Optional.of(page(range(Integer.parseInt(from.group(1))), ""));
        }
        return find.matches()
                ? Optional.of(found(new String(HexFormat.of().parseHex(find.group(1)), StandardCharsets.UTF_8)))
                : Optional.empty();
    }

    private int[] range(int from) {
        return IntStream.range(from, Math.min(port.seriesCount(), from + PART_SIZE))
                .toArray();
    }

    private String found(String query) {
        List<String> words = List.of(folded(query).split("\\s+", -1));
        List<String> texts = searchTexts();
        int[] matches = IntStream.range(0, texts.size())
                .filter(index -> words.stream().allMatch(texts.get(index)::contains))
                .limit(PART_SIZE + 1)
                .toArray();
        return matches.length > PART_SIZE
                ? page(Arrays.copyOf(matches, PART_SIZE), "These are the first " + PART_SIZE + " with these words.")
                : page(matches, matches.length == 0 ? "No series has all these words in its keys." : "");
    }

    /** Reading all keys takes seconds, so only the first search does it. */
    private synchronized List<String> searchTexts() {
        if (searchTexts.isEmpty()) {
            String value = valueName();
            searchTexts = IntStream.range(0, port.seriesCount())
                    .mapToObj(index -> folded(
                            SeriesTable.label(SeriesModel.read(port, index).key(), value)))
                    .toList();
        }
        return searchTexts;
    }

    private static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    private String valueName() {
        return SeriesLayout.of(port.spec().columns()).value().name();
    }

    private String page(int[] series, String notice) {
        Page page = new Page("Model " + port.spec().model());
        Grid summaries = new Grid("Summary of each series", SeriesSummary.HEADER);
        String value = valueName();
        for (int index : series) {
            SeriesSummary.add(SeriesModel.read(port, index), value, summaries, page);
        }
        page.overview(new Facts().add("Model", port.spec().model()).add("Series", port.seriesCount()));
        if (!notice.isEmpty()) {
            page.overview(Text.notice(Tone.PLAIN, notice));
        }
        return html(page.overview(columns(port.spec()), summaries));
    }

    private static Grid columns(ModelPortSpec spec) {
        Grid grid = new Grid("Columns", "Column", "Role", "Type");
        for (Role role : Role.values()) {
            role.in(spec.columns()).forEach(column -> grid.row(column.name(), words(role), typeOf(column)));
        }
        return grid;
    }

    private static String typeOf(Column column) {
        return column.type().isWholeNumber()
                ? "whole number"
                : column.type().isNumber() ? "number" : words(column.type());
    }

    private static String words(Enum<?> constant) {
        return constant.name()
                .toLowerCase(Locale.ROOT)
                .replace("date_time", "date and time")
                .replace('_', ' ');
    }

    private static String html(Page page) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            page.writeHtml(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
