package org.almanac.knime.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.ForeignTime;
import org.almanac.nodes.table.TableSpec;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataTableSpecCreator;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.DoubleCell;

/**
 * Converts table specs during one call of a node. It remembers the KNIME types behind {@code OTHER} columns, so a
 * column that the node passes on keeps its type, under whatever name. A column of the first table that comes out again
 * keeps its colours, sizes, shapes and format, and its domain where that still holds.
 */
public final class TableSpecs {
    private static final String OTHER_TYPE = "almanac.knime.type";

    private final boolean passesRowsOn;
    private final List<DataType> otherTypes = new ArrayList<>();
    private final Map<String, DataColumnSpec> firstColumns = new HashMap<>();
    private Optional<DataTableSpec> firstTable = Optional.empty();

    public TableSpecs() {
        this(false);
    }

    /** @param passesRowsOn what the node says of itself */
    public TableSpecs(boolean passesRowsOn) {
        this.passesRowsOn = passesRowsOn;
    }

    public TableSpec fromKnime(DataTableSpec spec) {
        if (firstTable.isEmpty()) {
            firstTable = Optional.of(spec);
            spec.stream().forEach(column -> firstColumns.put(column.getName(), column));
        }
        return new TableSpec(spec.stream().map(this::fromKnime).toList());
    }

    private Column fromKnime(DataColumnSpec column) {
        Map<String, String> properties = new HashMap<>();
        for (String key : Collections.list(column.getProperties().properties())) {
            properties.put(key, column.getProperties().getProperty(key));
        }
        ColumnType type = Cells.typeOf(column.getType());
        if (type == ColumnType.OTHER) {
            if (!otherTypes.contains(column.getType())) {
                otherTypes.add(column.getType());
            }
            properties.put(OTHER_TYPE, Integer.toString(otherTypes.indexOf(column.getType())));
            TimeCells.kindOf(column.getType()).ifPresent(kind -> properties.put(ForeignTime.PROPERTY, kind.name()));
        }
        return new Column(column.getName(), type, properties);
    }

    public DataTableSpec toKnime(TableSpec spec) {
        boolean sameRows = passesRowsOn && spec.names().containsAll(firstColumns.keySet());
        DataColumnSpec[] columns =
                spec.columns().stream().map(column -> toKnime(column, sameRows)).toArray(DataColumnSpec[]::new);
        return firstTable
                .filter(table -> sameRows)
                .map(table -> new DataTableSpecCreator(table)
                        .dropAllColumns()
                        .addColumns(columns)
                        .createSpec())
                .orElseGet(() -> new DataTableSpec(columns));
    }

    private DataColumnSpec toKnime(Column column, boolean sameRows) {
        Map<String, String> properties = new TreeMap<>(column.properties());
        properties.remove(ForeignTime.PROPERTY);
        String otherType = properties.remove(OTHER_TYPE);
        DataType type = Cells.knimeType(column.type()).orElseGet(() -> otherTypes.get(Integer.parseInt(otherType)));
        DataColumnSpec source = firstColumns.get(column.name());
        DataColumnSpecCreator creator;
        if (source != null && (source.getType().equals(type) || becomesDouble(source, column))) {
            creator = new DataColumnSpecCreator(source);
            creator.setType(type);
            creator.setDomain(domain(source, column, sameRows));
        } else {
            creator = new DataColumnSpecCreator(column.name(), type);
        }
        creator.setProperties(new DataColumnProperties(properties));
        return creator.createSpec();
    }

    private static boolean becomesDouble(DataColumnSpec source, Column column) {
        return column.type() == ColumnType.DOUBLE
                && Cells.typeOf(source.getType()).isWholeNumber();
    }

    /** No node changes a key. Times that are text are spelled anew by every node. */
    private static DataColumnDomain domain(DataColumnSpec source, Column column, boolean sameRows) {
        boolean holds =
                sameRows ? !(Role.TIME.marks(column) && column.type() == ColumnType.TEXT) : Role.KEY.marks(column);
        DataColumnDomain domain = source.getDomain();
        if (holds && !becomesDouble(source, column)) {
            return domain;
        } else if (holds
                && domain.getLowerBound() instanceof DoubleValue lower
                && domain.getUpperBound() instanceof DoubleValue upper) {
            return new DataColumnDomainCreator(
                            new DoubleCell(lower.getDoubleValue()), new DoubleCell(upper.getDoubleValue()))
                    .createDomain();
        }
        return new DataColumnDomainCreator().createDomain();
    }
}
