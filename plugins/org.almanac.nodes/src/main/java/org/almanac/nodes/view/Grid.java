package org.almanac.nodes.view;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A table on a page. Numbers are rounded for reading, and long tables open folded. The reader sorts it by any column
 * and saves it as CSV; rows open in the order added.
 */
public final class Grid extends Block {
    private record Toned(Tone tone, Object value) {}

    private record Graded(Tone tone, String text, int rank) {}

    private record Share(String type, double share) {}

    private final Json head;
    private final List<String> header;
    private final List<String> rows = new ArrayList<>();

    public Grid(String title, List<String> header) {
        this.header = List.copyOf(header);
        head = new Json().open("grid").key("title").text(title).key("header").list(this.header, Json::text);
    }

    public Grid(String title, String... header) {
        this(title, List.of(header));
    }

    /** A cell with a coloured background. */
    public static Object toned(Tone tone, Object value) {
        return new Toned(tone, value);
    }

    /** A word on a coloured badge, which sorts by its rank. */
    @Internal
    public static Object graded(Tone tone, String text, int rank) {
        return new Graded(tone, text, rank);
    }

    /** Shows 0.123 as 12.3%, and NaN as nothing. */
    @Internal
    public static Object percent(double share) {
        return new Share("percent", share);
    }

    /** The same with its sign: +12.3%. */
    @Internal
    public static Object change(double share) {
        return new Share("change", share);
    }

    /** A small chart of the latest history and the forecast that follows it. */
    @Internal
    public static Object spark(double[] history, double[] forecast) {
        return Spark.of(history, forecast, new double[0]);
    }

    /** The same with the actual values of the forecast's steps. */
    @Internal
    public static Object spark(double[] history, double[] forecast, double[] actuals) {
        return Spark.of(history, forecast, actuals);
    }

    /** Adds a search box, and for each of these columns, counted from 0, a list of its values to filter by. */
    @Internal
    public Grid filteredBy(List<Integer> columns) {
        head.key("filters").list(columns, (json, column) -> json.integer(column));
        return this;
    }

    /** Gives the numbers of these columns, counted from 0, the same decimals. */
    @Internal
    public Grid alike(List<Integer> columns) {
        head.key("alike").list(columns, (json, column) -> json.integer(column));
        return this;
    }

    /** Opens sorted by the column, counted from 0, the largest first. */
    @Internal
    public Grid largestFirst(int column) {
        head.key("largestFirst").integer(column);
        return this;
    }

    /** Opens with so many rows, and shows more on request. */
    @Internal
    public Grid foldedTo(int rowCount) {
        head.key("folded").integer(rowCount);
        return this;
    }

    public Grid row(@Nullable Object... cells) {
        rows.add(cells(cells).raw("]").toString());
        return this;
    }

    /** A row that leads to the sheet with that label. It has a cell for every column. */
    @Internal
    public Grid seriesRow(String label, @Nullable Object... cells) {
        if (cells.length != header.size()) {
            throw new IllegalArgumentException(cells.length + " cells under " + header);
        }
        rows.add(cells(cells)
                .raw(",")
                .open("link")
                .key("label")
                .text(label)
                .close()
                .raw("]")
                .toString());
        return this;
    }

    private static Json cells(@Nullable Object[] cells) {
        Json json = new Json().raw("[");
        for (int i = 0; i < cells.length; i++) {
            writeCell(json.raw(i == 0 ? "" : ","), cells[i]);
        }
        return json;
    }

    static void writeCell(Json json, @Nullable Object cell) {
        if (cell == null) {
            json.raw("null");
        } else if (cell instanceof Toned toned) {
            writeCell(json.open("toned").key("tone").text(toned.tone().name()).key("value"), toned.value());
            json.close();
        } else if (cell instanceof Graded graded) {
            json.open("graded")
                    .key("tone")
                    .text(graded.tone().name())
                    .key("value")
                    .text(graded.text());
            json.key("rank").integer(graded.rank()).close();
        } else if (cell instanceof Share share) {
            json.open(share.type()).key("value").number(100 * share.share()).close();
        } else if (cell instanceof Spark spark) {
            json.open("spark").key("lines").text(spark.lines()).close();
        } else if (cell instanceof Number number) {
            json.number(number.doubleValue());
        } else {
            json.text(cell.toString());
        }
    }

    @Override
    void write(Json json) {
        json.raw(head.toString()).key("rows").list(rows, Json::raw).close();
    }
}
