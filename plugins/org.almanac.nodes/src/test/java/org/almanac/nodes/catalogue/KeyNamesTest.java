package org.almanac.nodes.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's key may be named like a column that the nodes add. */
class KeyNamesTest {
    private static final Table SALES = Tables.monthly(Map.of("a", Tables.seasonal(30, 1), "b", Tables.seasonal(30, 2)));

    static List<String> nodes() {
        return Catalogue.nodes().stream().map(node -> node.info().id()).toList();
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void theNameOfAKeyChangesNoResult(String id) {
        Node<?> node = Catalogue.byId(id).orElseThrow();
        List<Row> expected = results(node, "product");
        assertEquals(expected, results(node, "status"));
        assertEquals(expected, results(node, "model"));
    }

    private static List<Row> results(Node<?> node, String key) {
        List<Column> columns = new ArrayList<>(SALES.spec().columns());
        columns.set(0, columns.get(0).withName(key));
        Table renamed = Tables.of(new TableSpec(columns), Tables.rows(SALES));
        Table series = new TestRun()
                .run(new SeriesBuilderNode(), Map.of("keys", List.of(key)), renamed)
                .table(0);
        return new TestRun()
                .run(node, Map.of(), EveryNode.inputs(node, series)).outputs().stream()
                        .filter(Table.class::isInstance)
                        .flatMap(table -> Tables.rows((Table) table).stream()
                                .map(row -> withoutKeyName(row, ((Table) table).spec(), key)))
                        .toList();
    }

    /** The level of a table with totals names the key on purpose. */
    private static Row withoutKeyName(Row row, TableSpec spec, String key) {
        Object[] cells = row.cells().toArray();
        TotalColumns.levelIn(spec)
                .ifPresent(level -> cells[level] =
                        TotalColumns.level(List.of(key)).equals(cells[level]) ? "the key" : cells[level]);
        return Row.of(cells);
    }
}
