package org.almanac.nodes.models.auto;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.series.SeriesTable;

/** Some series of a table, chosen by their keys alone, so that neither the order of the rows nor their parts matter. */
record SeriesSample(List<Lot> lots) {
    private static final Comparator<Lot> ORDER =
            Comparator.comparingLong(Lot::rank).thenComparing(Lot::label);

    private record Lot(long rank, String label) {
        static Lot of(String label) {
            return new Lot(new SplittableRandom(label.hashCode()).nextLong(), label);
        }
    }

    /** The positions of those that are in this part. */
    static int[] draw(SeriesTable table, int size, Pooling pooling) {
        List<Lot> lots = pooling.pool(
                        "Choosing a sample",
                        SeriesSample.class,
                        () -> first(size, IntStream.range(0, table.count()).mapToObj(i -> Lot.of(table.label(i)))),
                        (some, more) -> first(size, Stream.concat(some.lots.stream(), more.lots.stream())))
                .lots;
        Set<String> labels = lots.stream().map(Lot::label).collect(Collectors.toSet());
        return IntStream.range(0, table.count())
                .filter(i -> labels.contains(table.label(i)))
                .toArray();
    }

    private static SeriesSample first(int size, Stream<Lot> lots) {
        return new SeriesSample(lots.sorted(ORDER).limit(size).toList());
    }
}
