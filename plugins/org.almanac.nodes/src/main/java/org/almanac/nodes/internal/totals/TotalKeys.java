package org.almanac.nodes.internal.totals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.core.internal.totals.Hierarchy;
import org.almanac.nodes.series.KeyIndex;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableWriter;
import org.jspecify.annotations.Nullable;

/** The keys and levels of a {@link Hierarchy}'s series, as tables spell them. Immutable. */
public final class TotalKeys {
    private final List<String> names;
    private final Hierarchy hierarchy;
    private final KeyIndex keys = new KeyIndex();
    private final List<String> levels = new ArrayList<>();

    /** @param bottom the keys of the series to sum */
    public TotalKeys(List<Row> bottom, List<String> names) {
        this.names = List.copyOf(names);
        List<Row> spelled = bottom.stream().map(KeyIndex::spelled).toList();
        hierarchy = Hierarchy.of(spelled.stream().map(Row::cells).toList(), names);
        List<String> marks = IntStream.range(0, names.size())
                .mapToObj(k -> TotalColumns.markAmong(
                        spelled.stream().map(key -> key.text(k)).collect(Collectors.toSet())))
                .toList();
        for (int series = 0; series < hierarchy.count(); series++) {
            Row example = spelled.get(isTotal(series) ? hierarchy.members(series)[0] : series);
            @Nullable Object[] cells = new Object[names.size()];
            List<String> kept = new ArrayList<>();
            for (int k = 0; k < cells.length; k++) {
                cells[k] = hierarchy.keeps(series, k) ? example.get(k) : marks.get(k);
                if (hierarchy.keeps(series, k)) {
                    kept.add(names.get(k));
                }
            }
            keys.add(Row.of(cells));
            levels.add(TotalColumns.level(kept).intern());
        }
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public List<String> names() {
        return names;
    }

    public int count() {
        return hierarchy.count();
    }

    public int totalCount() {
        return count() - hierarchy.bottomCount();
    }

    /** The series at a place in a table, where the totals come first. */
    public int listedAt(int place) {
        return (place + hierarchy.bottomCount()) % count();
    }

    public boolean isTotal(int series) {
        return series >= hierarchy.bottomCount();
    }

    public boolean isGrandTotal(int series) {
        return series == hierarchy.bottomCount();
    }

    public Row key(int series) {
        return keys.key(series);
    }

    /** The number of a key that is among these. */
    public int find(Row key) {
        return keys.find(key).orElseThrow();
    }

    public String label(int series) {
        return SeriesTable.label(key(series), TotalColumns.TOTAL);
    }

    public String level(int series) {
        return levels.get(series);
    }

    public String bottomLevel() {
        return TotalColumns.level(names);
    }

    /** Adds its level to each row, which starts with one of these keys. */
    public TableWriter withLevels(TableWriter table) {
        return TotalColumns.withLevels(table, names.size(), key -> level(find(key)));
    }
}
