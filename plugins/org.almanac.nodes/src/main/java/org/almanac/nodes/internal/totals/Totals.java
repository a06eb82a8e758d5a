package org.almanac.nodes.internal.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.Cancellation;
import org.almanac.nodes.series.KeyIndex;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;

/**
 * The series of a table, numbered in order of first appearance: which are totals, and which bottom series each one
 * sums. Keys match whatever their types, so the store 7 of a table of actual values finds the store "7". Immutable.
 */
public final class Totals {
    private final KeyIndex keys;
    private final List<String> levels;
    private final List<BitSet> summed;
    private final int[][] members;

    /** For each way of summing, the totals by the cells that they keep. */
    private final Map<BitSet, Map<Row, Integer>> byKept = new LinkedHashMap<>();

    private Totals(KeyIndex keys, List<String> keyNames, List<String> levels) {
        this.keys = keys;
        this.levels = levels;
        summed = new ArrayList<>();
        for (int series = 0; series < keys.count(); series++) {
            BitSet own = new BitSet();
            Row key = keys.key(series);
            for (int k = 0; k < key.size() && !levels.get(series).isEmpty(); k++) {
                own.set(k, TotalColumns.isSummed(key.text(k), keyNames.get(k), levels.get(series)));
            }
            summed.add(own);
            if (!own.isEmpty()) {
                byKept.computeIfAbsent(own, unseen -> new HashMap<>()).put(kept(key, own), series);
            }
        }
        members = findMembers();
    }

    /**
     * Reads a table of forecasts, or a summary. One without a level column has bottom series only.
     *
     * @param keyColumns the positions of the keys, without the level
     */
    public static Totals read(Table table, int[] keyColumns) {
        OptionalInt level = TotalColumns.levelIn(table.spec());
        KeyIndex keys = new KeyIndex();
        List<String> levels = new ArrayList<>();
        table.forEach(row -> {
            if (keys.add(row.select(keyColumns)) == levels.size()) {
                Cancellation.check();
                levels.add(level.isPresent() ? row.text(level.getAsInt()).intern() : "");
            }
        });
        return new Totals(
                keys,
                Arrays.stream(keyColumns)
                        .mapToObj(column -> table.spec().column(column).name())
                        .toList(),
                levels);
    }

    /** Series of which none is a total. */
    public static Totals none(List<Row> series) {
        KeyIndex keys = new KeyIndex();
        series.forEach(keys::add);
        return new Totals(keys, List.of(), Collections.nCopies(keys.count(), ""));
    }

    private int[][] findMembers() {
        List<IntStream.Builder> found =
                Stream.generate(IntStream::builder).limit(count()).toList();
        for (int series = 0; series < count(); series++) {
            if (!isTotal(series)) {
                found.get(series).add(series);
                for (int total : totalsOver(key(series))) {
                    found.get(total).add(series);
                }
            }
        }
        return found.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    private static Row kept(Row key, BitSet summed) {
        return KeyIndex.spelled(key.select(
                IntStream.range(0, key.size()).filter(k -> !summed.get(k)).toArray()));
    }

    /** Totals and bottom series together. */
    public int count() {
        return keys.count();
    }

    public boolean hasTotals() {
        return !byKept.isEmpty();
    }

    public Row key(int series) {
        return keys.key(series);
    }

    public OptionalInt find(Row key) {
        return keys.find(key);
    }

    public boolean isTotal(int series) {
        return !summed.get(series).isEmpty();
    }

    /** Whether the series is a total over the key at this place among the keys. */
    public boolean sums(int series, int key) {
        return summed.get(series).get(key);
    }

    /** The cell of the level column; empty if the table has none. */
    public String level(int series) {
        return levels.get(series);
    }

    /** The bottom series of the table that a total sums, in order. A bottom series is its own only member. */
    public int[] members(int series) {
        return members[series].clone();
    }

    /** The totals that take in the bottom series with this key, which need not be in the table itself. */
    public int[] totalsOver(Row bottomKey) {
        return byKept.entrySet().stream()
                .mapToInt(way -> way.getValue().getOrDefault(kept(bottomKey, way.getKey()), -1))
                .filter(total -> total >= 0)
                .toArray();
    }

    /** The total of everything. */
    public OptionalInt grandTotal() {
        return IntStream.range(0, count())
                .filter(series -> isTotal(series)
                        && summed.get(series).cardinality() == key(series).size())
                .findFirst();
    }
}
