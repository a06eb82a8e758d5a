package org.almanac.nodes.models.auto;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.parts.Records;
import org.almanac.nodes.internal.pooling.Keeping;
import org.almanac.nodes.prepare.builder.BuilderSettings;
import org.almanac.nodes.prepare.builder.Built;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** The tables of Series Builder, and its concerns about the series that have any. */
record BuiltSeries(Table series, Table report, Table futureRows, Map<Row, Set<Built.Concern>> concerns) {
    private record Shape(TableSpec spec, long rows) {}

    private record Concerned(byte[] key, List<Built.Concern> concerns) {}

    private record Stored(List<Shape> tables, List<Concerned> concerns) {}

    private static final Keeping<BuiltSeries> KEEPING = new Keeping<>() {
        @Override
        public List<Spool> store(BuiltSeries built) {
            List<Table> tables = List.of(built.series, built.report, built.futureRows);
            Stored stored = new Stored(
                    tables.stream()
                            .map(table -> new Shape(table.spec(), table.rowCount()))
                            .toList(),
                    built.concerns.entrySet().stream()
                            .map(entry -> new Concerned(RowCodec.encode(entry.getKey()), List.copyOf(entry.getValue())))
                            .toList());
            return Stream.concat(
                            Stream.of(Records.spool(stored, Stored.class)),
                            tables.stream().map(SpooledTable::blocksOf))
                    .toList();
        }

        @Override
        public BuiltSeries load(IntFunction<Spool> spools) {
            Stored stored = Records.decode(spools.apply(0).get(0), Stored.class);
            IntFunction<Table> table = i -> SpooledTable.of(
                    stored.tables().get(i).spec(),
                    spools.apply(i + 1),
                    stored.tables().get(i).rows());
            Map<Row, Set<Built.Concern>> concerns = new HashMap<>();
            stored.concerns().forEach(one -> concerns.put(RowCodec.decode(one.key()), Set.copyOf(one.concerns())));
            return new BuiltSeries(table.apply(0), table.apply(1), table.apply(2), concerns);
        }
    };

    static BuiltSeries of(BuilderSettings settings, Inputs inputs, Execution execution) {
        return execution.pooling().keep("series", KEEPING, () -> {
            Map<Row, Set<Built.Concern>> concerns = new HashMap<>();
            Result built = new SeriesBuilderNode().execute(settings, inputs, execution, concerns::put);
            SeriesBuilderNode.whyNoSeries(built).ifPresent(execution::nothingToDo);
            return new BuiltSeries(
                    built.table(0), built.table(1), built.table(SeriesBuilderNode.FUTURE_OUTPUT), concerns);
        });
    }
}
