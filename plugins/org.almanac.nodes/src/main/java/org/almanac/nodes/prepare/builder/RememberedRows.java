package org.almanac.nodes.prepare.builder;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/**
 * Rows that remember the series that were built from them, for a host that gives them, with the same events, to Series
 * Builder and then to Auto Forecast. The second gets the first one's result, without its warnings.
 */
@Internal
public final class RememberedRows implements Table {
    private record Memory(BuilderSettings settings, Result result, Map<Row, Set<Built.Concern>> concerns) {}

    private final Table rows;
    private @Nullable Memory memory;

    public RememberedRows(Table rows) {
        this.rows = rows;
    }

    Result build(
            BuilderSettings settings,
            BiConsumer<Row, Set<Built.Concern>> listener,
            Function<BiConsumer<Row, Set<Built.Concern>>, Result> work) {
        Memory known = memory;
        if (known == null || !known.settings().equals(settings)) {
            Map<Row, Set<Built.Concern>> concerns = new LinkedHashMap<>();
            known = new Memory(settings, work.apply(concerns::put), concerns);
            memory = known;
        }
        known.concerns().forEach(listener);
        return known.result();
    }

    @Override
    public TableSpec spec() {
        return rows.spec();
    }

    @Override
    public long rowCount() {
        return rows.rowCount();
    }

    @Override
    public RowCursor rows() {
        return rows.rows();
    }
}
