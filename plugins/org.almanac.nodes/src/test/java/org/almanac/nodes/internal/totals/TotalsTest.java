package org.almanac.nodes.internal.totals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.junit.jupiter.api.Test;

class TotalsTest {
    private static final TableSpec SPEC =
            TableSpec.of(Column.text("region"), Column.text("store"), Column.text("model"), Column.text("level"));
    private static final int[] KEYS = {0, 1};

    @Test
    void totalsKnowTheirMembers() {
        Totals totals = Totals.read(
                Tables.of(
                        SPEC,
                        List.of(
                                Row.of("Total", "Total", "ets", "grand total"),
                                Row.of("Total", "Total", "arima", "grand total"),
                                Row.of("North", "Total", "ets", "region"),
                                Row.of("North", "7", "ets", "region / store"),
                                Row.of("North", null, "ets", "region / store"),
                                Row.of("South", "7", "ets", "region / store"))),
                KEYS);
        assertEquals(OptionalInt.of(0), totals.grandTotal());
        assertArrayEquals(new int[] {2, 3, 4}, totals.members(0));
        assertArrayEquals(new int[] {2, 3}, totals.members(1));
        assertArrayEquals(new int[] {4}, totals.members(4));
        assertEquals(OptionalInt.of(2), totals.find(Row.of("North", 7.0)));
        assertArrayEquals(new int[] {0, 1}, totals.totalsOver(Row.of("North", 8)));
    }

    @Test
    void aUsersValueNamedTotalIsNoSum() {
        Totals totals = Totals.read(
                Tables.of(
                        SPEC,
                        List.of(
                                Row.of("North", "Total (all)", "ets", "region"),
                                Row.of("North", "Total", "ets", "region / store"),
                                Row.of("North", "Shell", "ets", "region / store"))),
                KEYS);
        assertArrayEquals(new int[] {1, 2}, totals.members(0));
        assertFalse(totals.isTotal(1));
        assertEquals("Total (all)", TotalColumns.markAmong(Set.of("Total", "Shell")));
    }

    @Test
    void aUsersColumnNamedLevelIsNoLevel() {
        TableSpec own = TableSpec.of(Role.KEY.mark(Column.integer("level")), Column.text("model"));
        assertTrue(TotalColumns.levelIn(TableSpec.of(Column.text("level"), Column.text("model")))
                .isEmpty());
        TableSpec extended = TotalColumns.extend(own);
        assertEquals(List.of("level (input)", "model", "level"), extended.names());
        assertEquals(ColumnType.TEXT, extended.column(0).type());
        assertEquals(OptionalInt.of(2), TotalColumns.levelIn(extended));
    }
}
