package org.almanac.spark;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import org.almanac.nodes.table.ColumnType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * How a column passes between Spark and the nodes. Dates and timestamps cross as numbers, since the Java classes that
 * Spark would give depend on its configuration and on each machine's time zone.
 */
enum CellType {
    TEXT(ColumnType.TEXT, DataTypes.StringType, "cast(# as string)", "#"),
    INT(ColumnType.INT, DataTypes.IntegerType, "cast(# as int)", "#"),
    LONG(ColumnType.LONG, DataTypes.LongType, "cast(# as bigint)", "#"),
    DOUBLE(ColumnType.DOUBLE, DataTypes.DoubleType, "cast(# as double)", "#"),
    BOOLEAN(ColumnType.BOOLEAN, DataTypes.BooleanType, "#", "#"),
    DATE(ColumnType.DATE, DataTypes.IntegerType, "unix_date(#)", "date_from_unix_date(#)"),
    DATE_TIME(ColumnType.DATE_TIME, DataTypes.TimestampNTZType, "#", "#"),
    TIMESTAMP(ColumnType.ZONED_DATE_TIME, DataTypes.LongType, "unix_micros(#)", "timestamp_micros(#)");

    private static final int LONG_DIGITS = 18;

    private final ColumnType columnType;

    @SuppressWarnings("ImmutableEnumChecker") // Spark's types are immutable.
    private final DataType crossing;

    private final String outOfSpark;
    private final String intoSpark;

    CellType(ColumnType columnType, DataType crossing, String outOfSpark, String intoSpark) {
        this.columnType = columnType;
        this.crossing = crossing;
        this.outOfSpark = outOfSpark;
        this.intoSpark = intoSpark;
    }

    /** Empty for arrays, structs and the like. */
    static Optional<CellType> of(DataType type) {
        if (type instanceof DecimalType decimal) {
            // A long code would lose digits as a double.
            return Optional.of(decimal.scale() > 0 ? DOUBLE : decimal.precision() <= LONG_DIGITS ? LONG : TEXT);
        }
        return Optional.ofNullable(
                switch (type.typeName().split("[( ]", 2)[0]) {
                    case "string", "char", "varchar" -> TEXT;
                    case "byte", "short", "integer" -> INT;
                    case "long" -> LONG;
                    case "float", "double" -> DOUBLE;
                    case "boolean" -> BOOLEAN;
                    case "date" -> DATE;
                    case "timestamp_ntz" -> DATE_TIME;
                    case "timestamp" -> TIMESTAMP;
                    default -> null;
                });
    }

    static CellType of(ColumnType type) {
        return Arrays.stream(values())
                .filter(own -> own.columnType == type)
                .findFirst()
                .orElseThrow();
    }

    ColumnType columnType() {
        return columnType;
    }

    DataType crossing() {
        return crossing;
    }

    /** The SQL that gives a column the {@link #crossing} type. */
    String outOfSpark(String column) {
        return outOfSpark.replace("#", column);
    }

    String intoSpark(String column) {
        return intoSpark.replace("#", column);
    }

    @Nullable
    Object toCell(@Nullable Object crossed, ZoneId zone) {
        if (this == DATE && crossed instanceof Integer day) {
            return LocalDate.ofEpochDay(day);
        }
        return this == TIMESTAMP && crossed instanceof Long micros
                ? Instant.EPOCH.plus(micros, ChronoUnit.MICROS).atZone(zone)
                : crossed;
    }

    static @Nullable Object toCrossing(@Nullable Object cell) {
        if (cell instanceof LocalDate date) {
            return Math.toIntExact(date.toEpochDay());
        } else if (cell instanceof ZonedDateTime time) {
            return 1000 * time.toInstant().toEpochMilli();
        }
        return cell;
    }
}
