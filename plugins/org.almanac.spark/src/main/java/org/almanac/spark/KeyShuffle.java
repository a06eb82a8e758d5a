package org.almanac.spark;

import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.almanac.nodes.internal.parts.Router;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Brings all rows of a series into one partition, in the order that they had, as sums and "first" depend on it. Rows
 * cross in blocks, whose addresses sort by partition, source and sequence.
 */
final class KeyShuffle extends Partitioner {
    private static final long serialVersionUID = 1;
    private static final int PART_DIGITS = 8;

    private final int parts;

    private KeyShuffle(int parts) {
        this.parts = parts;
    }

    /** @param keyColumns by port; empty for an input that is not read */
    static JavaRDD<byte[]> of(Map<Integer, SparkTable> inputs, IntFunction<Optional<int[]>> keyColumns, int parts) {
        return inputs.entrySet().stream()
                .flatMap(
                        input -> keyColumns
                                .apply(input.getKey())
                                .map(keys -> addressed(input.getValue(), input.getKey(), keys, parts))
                                .stream())
                .reduce(JavaPairRDD::union)
                .orElseThrow()
                .repartitionAndSortWithinPartitions(new KeyShuffle(parts))
                .values();
    }

    private static JavaPairRDD<String, byte[]> addressed(SparkTable table, int port, int[] keys, int parts) {
        return JavaPairRDD.fromJavaRDD(table.rows()
                .mapPartitionsWithIndex(
                        (source, rows) -> addressed(new Router(rows, port, keys, parts), source), false));
    }

    private static Iterator<Tuple2<String, byte[]>> addressed(Router router, int source) {
        HexFormat hex = HexFormat.of();
        return new Iterator<>() {
            private int sequence;

            @Override
            public boolean hasNext() {
                return router.hasNext();
            }

            @Override
            public Tuple2<String, byte[]> next() {
                Router.Parcel parcel = router.next();
                return new Tuple2<>(
                        hex.toHexDigits(parcel.part()) + hex.toHexDigits(source) + hex.toHexDigits(sequence++),
                        parcel.piece());
            }
        };
    }

    @Override
    public int numPartitions() {
        return parts;
    }

    @Override
    public int getPartition(Object address) {
        return HexFormat.fromHexDigits((String) address, 0, PART_DIGITS);
    }
}
