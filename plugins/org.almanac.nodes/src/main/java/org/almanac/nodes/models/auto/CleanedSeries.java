package org.almanac.nodes.models.auto;

import java.nio.ByteBuffer;
import org.almanac.core.DataException;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.auto.TableTrees;
import org.almanac.core.internal.history.TableEnds;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.internal.table.SeriesSet;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.internal.history.TableEndsPass;
import org.almanac.nodes.internal.pooling.Keeping;
import org.almanac.nodes.internal.table.CommonClock;
import org.almanac.nodes.internal.table.TablePasses;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.spool.Spool;

/** The series as the trees see them. Reading a history is slow and the trees take three passes, so the values are kept. */
record CleanedSeries(AutoSpec spec, SeriesTable table, TableEnds ends, Execution execution) {
    /** The table as it could have been known before a time on the common clock. */
    SeriesSet before(long cut) {
        Spool values = execution.pooling().keep("cleaned series", Keeping.SPOOL, () -> {
            Spool spool = new Spool();
            Parallel.forEach(
                    table.count(),
                    table::byteCount,
                    execution,
                    "Reading the history of",
                    i -> clean(i, cut),
                    (bytes, i) -> spool.add(bytes));
            return spool;
        });
        return new TablePasses(table.count(), table::byteCount, i -> restore(i, values.get(i)), execution);
    }

    /** A flag for whether the series could be read, and then its values. */
    private byte[] clean(int index, long cut) {
        try {
            KeyedSeries series = table.get(index);
            // What the table says about a series' end was not known at an earlier time.
            TableEvidence evidence = cut == Long.MAX_VALUE ? TableEndsPass.evidence(ends, series) : TableEvidence.NONE;
            double[] values = TableTrees.cleaned(
                            spec, CommonClock.knownBefore(series, cut).series(), evidence)
                    .values();
            ByteBuffer bytes =
                    ByteBuffer.allocate(1 + Double.BYTES * values.length).put((byte) 1);
            bytes.asDoubleBuffer().put(values);
            return bytes.array();
        } catch (DataException reportedLater) {
            return new byte[1];
        }
    }

    private TableSeries restore(int index, byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        if (bytes.get() == 0) {
            throw new DataException("The series cannot be read.");
        }
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        KeyedSeries series = table.get(index);
        return CommonClock.place(series, series.series().slice(0, values.length).withValues(values));
    }
}
