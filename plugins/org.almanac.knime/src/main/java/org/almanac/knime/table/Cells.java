package org.almanac.knime.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.almanac.nodes.settings.ColumnKind;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.ForeignTime;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;

/** Converts types and cells. Types that nodes do not understand are {@code OTHER}, and their cells pass as they are. */
public final class Cells {
    private record Kind(ColumnType type, DataType knimeType, Class<? extends DataValue> value) {}

    // KNIME's types overlap (a truth value is also a whole number), so the narrower ones come first.
    private static final List<Kind> KINDS = List.of(
            new Kind(ColumnType.BOOLEAN, BooleanCell.TYPE, BooleanValue.class),
            new Kind(ColumnType.INT, IntCell.TYPE, IntValue.class),
            new Kind(ColumnType.LONG, LongCell.TYPE, LongValue.class),
            new Kind(ColumnType.DOUBLE, DoubleCell.TYPE, DoubleValue.class),
            new Kind(ColumnType.DATE, LocalDateCellFactory.TYPE, LocalDateValue.class),
            new Kind(ColumnType.DATE_TIME, LocalDateTimeCellFactory.TYPE, LocalDateTimeValue.class),
            new Kind(ColumnType.ZONED_DATE_TIME, ZonedDateTimeCellFactory.TYPE, ZonedDateTimeValue.class),
            new Kind(ColumnType.TEXT, StringCell.TYPE, StringValue.class));

    private Cells() {}

    /** A JSON or SMILES cell can be read as text too, but would not come out as what it was. */
    static boolean holds(DataType type, Class<? extends DataValue> value) {
        boolean mixed = type.getCellClass() == null;
        return mixed ? type.isCompatible(value) : value.equals(type.getPreferredValueClass());
    }

    public static ColumnType typeOf(DataType knimeType) {
        return KINDS.stream()
                .filter(kind -> holds(knimeType, kind.value()))
                .map(Kind::type)
                .findFirst()
                .orElse(ColumnType.OTHER);
    }

    /** Whether a dialog offers a column of this type for a setting of that kind. */
    public static boolean offers(ColumnKind kind, DataType knimeType) {
        return kind.accepts(typeOf(knimeType))
                || (kind == ColumnKind.TIME && TimeCells.kindOf(knimeType).isPresent());
    }

    static Optional<DataType> knimeType(ColumnType type) {
        return KINDS.stream()
                .filter(kind -> kind.type() == type)
                .map(Kind::knimeType)
                .findFirst();
    }

    static @Nullable Object read(DataCell cell, ColumnType type) {
        if (cell.isMissing()) {
            return null;
        }
        return switch (type) {
            case TEXT -> ((StringValue) cell).getStringValue();
            case INT -> ((IntValue) cell).getIntValue();
            case LONG -> ((LongValue) cell).getLongValue();
            case DOUBLE -> ((DoubleValue) cell).getDoubleValue();
            case BOOLEAN -> ((BooleanValue) cell).getBooleanValue();
            case DATE -> ((LocalDateValue) cell).getLocalDate();
            case DATE_TIME -> ((LocalDateTimeValue) cell).getLocalDateTime();
            case ZONED_DATE_TIME -> ((ZonedDateTimeValue) cell).getZonedDateTime();
            case OTHER -> TimeCells.read(cell);
        };
    }

    static DataCell write(@Nullable Object value, ColumnType type) {
        if (value == null) {
            return DataType.getMissingCell();
        }
        return switch (type) {
            case TEXT -> new StringCell((String) value);
            case INT -> new IntCell((Integer) value);
            case LONG -> new LongCell((Long) value);
            case DOUBLE -> new DoubleCell((Double) value);
            case BOOLEAN -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
            case DATE -> LocalDateCellFactory.create((LocalDate) value);
            case DATE_TIME -> LocalDateTimeCellFactory.create((LocalDateTime) value);
            case ZONED_DATE_TIME -> ZonedDateTimeCellFactory.create((ZonedDateTime) value);
            case OTHER -> (DataCell) (value instanceof ForeignTime time ? time.cell() : value);
        };
    }
}
