package org.almanac.spark;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.table.TableSpec;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** A Dataset as the nodes see it. The rows are made anew wherever they are read, and never travel in this form. */
record SparkTable(TableSpec spec, JavaRDD<Row> rows) {
    /** Without the columns whose types have no {@link CellType}. Timestamps take the session's time zone. */
    static SparkTable of(Dataset<org.apache.spark.sql.Row> table) {
        StructField[] fields = table.schema().fields();
        List<Column> columns = new ArrayList<>();
        List<String> expressions = new ArrayList<>();
        String[] names = plainNames(fields.length);
        for (int i = 0; i < fields.length; i++) {
            Optional<CellType> type = CellType.of(fields[i].dataType());
            if (type.isPresent()) {
                columns.add(Column.of(fields[i].name(), type.get().columnType()));
                expressions.add(type.get().outOfSpark(names[i]));
            }
        }
        TableSpec spec = new TableSpec(columns);
        CellType[] types = types(spec);
        ZoneId zone = ZoneId.of(table.sparkSession().conf().get("spark.sql.session.timeZone"), ZoneId.SHORT_IDS);
        return new SparkTable(
                spec,
                table.toDF(names)
                        .selectExpr(expressions.toArray(String[]::new))
                        .javaRDD()
                        .map(crossed -> {
                            @Nullable Object[] cells = new Object[types.length];
                            for (int i = 0; i < cells.length; i++) {
                                cells[i] = types[i].toCell(crossed.get(i), zone);
                            }
                            return Row.of(cells);
                        }));
    }

    static Dataset<org.apache.spark.sql.Row> toDataset(SparkSession session, TableSpec spec, JavaRDD<Row> rows) {
        CellType[] types = types(spec);
        String[] names = plainNames(types.length);
        List<StructField> fields = IntStream.range(0, types.length)
                .mapToObj(i -> DataTypes.createStructField(names[i], types[i].crossing(), true))
                .toList();
        return session.createDataFrame(
                        rows.map(row -> RowFactory.create(
                                row.cells().stream().map(CellType::toCrossing).toArray())),
                        DataTypes.createStructType(fields))
                .selectExpr(IntStream.range(0, types.length)
                        .mapToObj(i -> types[i].intoSpark(names[i]))
                        .toArray(String[]::new))
                .toDF(spec.names().toArray(String[]::new));
    }

    /** Users' names may hold anything, so they stay out of SQL. */
    static String[] plainNames(int count) {
        return IntStream.range(0, count).mapToObj(i -> "c" + i).toArray(String[]::new);
    }

    private static CellType[] types(TableSpec spec) {
        return spec.columns().stream().map(column -> CellType.of(column.type())).toArray(CellType[]::new);
    }

    List<Row> first(int most) {
        return rows.map(RowCodec::encode).take(most).stream()
                .map(RowCodec::decode)
                .toList();
    }
}
