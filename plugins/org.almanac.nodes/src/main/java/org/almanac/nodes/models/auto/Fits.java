package org.almanac.nodes.models.auto;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.almanac.core.auto.AutoFit;
import org.almanac.core.auto.IntervalPool;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.nodes.internal.parts.Records;
import org.almanac.nodes.internal.pooling.Keeping;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.Moment;
import org.jspecify.annotations.Nullable;

/** The models of all series, off the heap, and what they give towards the intervals of the whole table. */
final class Fits {
    /** @param latest the end of the series that ends last */
    record Totals(IntervalPool errors, Optional<Moment> latest) {
        private record Stored(byte[] errors, @Nullable Moment latest) {}

        static final StoredAs<Totals, ?> FORM = new StoredAs<Totals, Stored>(
                Stored.class,
                totals -> new Stored(Records.encode(totals.errors, IntervalPool.FORM), totals.latest.orElse(null)),
                stored -> new Totals(
                        Records.decode(stored.errors(), IntervalPool.FORM), Optional.ofNullable(stored.latest())));

        Totals merge(Totals other) {
            return new Totals(
                    errors.merge(other.errors),
                    Stream.concat(latest.stream(), other.latest.stream()).max(Comparator.comparingLong(Moment::clock)));
        }
    }

    /** One series' model, encoded. */
    record One(byte[] stored, Totals totals) {}

    private record Kept(byte[] totals, List<byte[]> shared) {}

    static final Keeping<Fits> KEEPING = new Keeping<>() {
        @Override
        public List<Spool> store(Fits fits) {
            return List.of(
                    fits.models,
                    Records.spool(
                            new Kept(Records.encode(fits.totals, Totals.FORM), fits.shared.blocks()), Kept.class));
        }

        @Override
        public Fits load(IntFunction<Spool> spools) {
            Kept stored = Records.decode(spools.apply(1).get(0), Kept.class);
            Fits fits = new Fits(spools.apply(0));
            fits.totals = Records.decode(stored.totals(), Totals.FORM);
            stored.shared().forEach(fits.shared::addBlock);
            return fits;
        }
    };

    private final Spool models;
    private final SharedRecords shared = new SharedRecords();
    private Totals totals = new Totals(new IntervalPool(), Optional.empty());

    Fits(Spool models) {
        this.models = models;
    }

    /** Safe on any thread. */
    One encode(KeyedSeries series, AutoFit fit) {
        return new One(
                SeriesModel.of(series, fit.parameters()).encode(shared),
                new Totals(
                        IntervalPool.of(fit),
                        Optional.of(series.axis().moment(series.series().length() - 1))));
    }

    void add(One one) {
        models.add(one.stored());
        totals = totals.merge(one.totals());
    }

    void addFailed(Row key, String problem) {
        models.add(SeriesModel.failed(key, problem).encode());
    }

    Totals totals() {
        return totals;
    }

    long byteCount(int index) {
        return models.byteCount(index);
    }

    /** Safe on any thread. */
    SeriesModel get(int index) {
        return ModelPort.decode(models.get(index), SeriesModel.class, shared);
    }
}
