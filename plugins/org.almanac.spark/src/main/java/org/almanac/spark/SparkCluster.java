package org.almanac.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.almanac.nodes.internal.parts.Cluster;
import org.almanac.nodes.internal.parts.Piece;
import org.almanac.nodes.models.auto.SplitForecast;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;

/** The parts of a table as the partitions of RDDs. Spark works a lost partition out again from their lineage. */
final class SparkCluster implements Cluster {
    private static final long MOST_BYTES_FETCHED = 1 << 24;
    private static final String DESCRIPTION = "spark.job.description";

    private final JavaSparkContext context;
    private final Consumer<String> onRound;
    private final List<JavaRDD<byte[]>> stored = new ArrayList<>();
    private JavaRDD<byte[]> held;
    private JavaRDD<byte[]> latest;

    SparkCluster(JavaRDD<byte[]> inputs, Consumer<String> onRound) {
        this.context = JavaSparkContext.fromSparkContext(inputs.context());
        this.onRound = onRound;
        this.held = inputs.persist(StorageLevel.DISK_ONLY());
        this.latest = held;
        stored.add(held);
    }

    @Override
    public void run(String activity, byte[] round, boolean keeps, Consumer<byte[]> answers) {
        onRound.accept(activity);
        Broadcast<byte[]> shared = context.broadcast(round);
        JavaRDD<byte[]> made =
                held.mapPartitions(pieces -> runPart(shared.value(), pieces)).persist(StorageLevel.DISK_ONLY());
        stored.add(made);
        String description = context.getLocalProperty(DESCRIPTION);
        context.setJobDescription("Almanac: " + activity);
        try {
            fetch(made.filter(piece -> Piece.decode(piece).isAnswer()), answers);
        } finally {
            context.setJobDescription(description);
        }
        if (keeps) {
            latest = made;
            held = held.zipPartitions(made, (earlier, added) -> Stream.concat(stream(earlier), stream(added))
                    .iterator());
        } else {
            stored.remove(made);
            made.unpersist(false);
            shared.unpersist(false);
        }
    }

    private static Iterator<byte[]> runPart(byte[] round, Iterator<byte[]> pieces) {
        TaskContext task = TaskContext.get();
        Spool made = new Spool();
        task.addTaskCompletionListener((TaskCompletionListener) done -> made.close());
        Runnable cancellation = () -> {
            if (task.isInterrupted()) {
                throw new CancellationException("Cancelled");
            }
        };
        SplitForecast.runPart(round, pieces, cancellation, made::add);
        return IntStream.range(0, made.size()).mapToObj(made::get).iterator();
    }

    /** A few partitions at a time, so that the driver's memory does not grow with their number. */
    private static void fetch(JavaRDD<byte[]> answers, Consumer<byte[]> taker) {
        List<Long> sizes = answers.mapPartitions(own -> List.of(
                                stream(own).mapToLong(answer -> answer.length).sum())
                        .iterator())
                .collect();
        int to = 0;
        while (to < sizes.size()) {
            int from = to;
            for (long bytes = 0; to < sizes.size() && bytes < MOST_BYTES_FETCHED; to++) {
                bytes += sizes.get(to);
            }
            int[] batch = IntStream.range(from, to)
                    .filter(part -> sizes.get(part) > 0)
                    .toArray();
            Arrays.stream(answers.collectPartitions(batch)).forEach(own -> own.forEach(taker));
        }
    }

    private static Stream<byte[]> stream(Iterator<byte[]> pieces) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(pieces, Spliterator.ORDERED), false);
    }

    /** Of an output, after the last round. */
    JavaRDD<Row> rows(int output) {
        return latest.flatMap(piece -> Piece.decode(piece).rowsOf(output).iterator());
    }

    void release() {
        stored.forEach(rdd -> rdd.unpersist(false));
    }
}
