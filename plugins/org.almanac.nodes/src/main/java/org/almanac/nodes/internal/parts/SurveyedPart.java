package org.almanac.nodes.internal.parts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.nodes.internal.pooling.Evidence;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** One part of a table, with the evidence of the whole table, so that all parts read times and numbers alike. */
public record SurveyedPart(Table own, Table evidence) implements Table {
    private record Survey(Map<Integer, Specimens.Stored> byColumn) {}

    /**
     * A table that is not split is its own evidence.
     *
     * @param numbers the positions of the values and regressors; a negative one is passed over
     */
    public static Table of(Table own, int time, IntStream numbers, Pooling pooling) {
        if (!pooling.isSplit()) {
            return own;
        }
        TableSpec spec = own.spec();
        int[] positions = IntStream.concat(IntStream.of(time), numbers.filter(position -> position >= 0))
                .toArray();
        Supplier<Map<Integer, Specimens>> empty = () -> {
            Map<Integer, Specimens> columns = new TreeMap<>();
            IntStream.of(positions)
                    .forEach(position -> columns.put(position, new Specimens(spec.column(position), position == time)));
            return columns;
        };
        Map<Integer, Specimens> all = pooling.pool(
                "Surveying the cells",
                new StoredAs<Map<Integer, Specimens>, Survey>(
                        Survey.class, SurveyedPart::stored, survey -> merge(empty.get(), survey)),
                () -> survey(own, empty.get()),
                (some, more) -> merge(some, stored(more)));
        return new SurveyedPart(own, evidence(spec, all));
    }

    private static Map<Integer, Specimens> survey(Table table, Map<Integer, Specimens> columns) {
        long[] number = {0};
        table.forEach(row -> {
            columns.forEach((position, specimens) -> specimens.add(row.get(position), number[0]));
            number[0]++;
        });
        return columns;
    }

    private static Survey stored(Map<Integer, Specimens> columns) {
        return new Survey(
                columns.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue()
                        .stored())));
    }

    private static Map<Integer, Specimens> merge(Map<Integer, Specimens> columns, Survey other) {
        columns.forEach((position, specimens) ->
                specimens.merge(Objects.requireNonNull(other.byColumn().get(position))));
        return columns;
    }

    /** A short column repeats its last cell, as a missing one would mean something. */
    private static Table evidence(TableSpec spec, Map<Integer, Specimens> columns) {
        Map<Integer, List<Specimens.Specimen>> lists = new TreeMap<>();
        columns.forEach((position, specimens) -> lists.put(position, specimens.list()));
        int length = lists.values().stream().mapToInt(List::size).max().orElse(0);
        Spool blocks = new Spool();
        for (int row = 0; row < length; row++) {
            @Nullable Object[] cells = new Object[spec.size()];
            long[] occurrences = new long[spec.size()];
            for (Map.Entry<Integer, List<Specimens.Specimen>> column : lists.entrySet()) {
                List<Specimens.Specimen> list = column.getValue();
                Specimens.Specimen specimen = list.get(Math.min(row, list.size() - 1));
                cells[column.getKey()] = specimen.cell();
                occurrences[column.getKey()] =
                        row < list.size() ? specimen.seen().count() : 0;
            }
            blocks.add(RowCodec.encode(Evidence.row(cells, occurrences)));
        }
        return SpooledTable.of(Evidence.spec(spec), blocks, length);
    }

    @Override
    public TableSpec spec() {
        return own.spec();
    }

    @Override
    public long rowCount() {
        return own.rowCount();
    }

    @Override
    public RowCursor rows() {
        return own.rows();
    }
}
