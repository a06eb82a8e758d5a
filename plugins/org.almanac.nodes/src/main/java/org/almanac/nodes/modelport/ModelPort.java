package org.almanac.nodes.modelport;

import org.almanac.core.families.StoredTypes;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.store.RecordCodec;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.spool.Spool;

/** The spec that a Learner was given, and one stored model for each series, kept off the heap. */
public final class ModelPort implements PortData, AutoCloseable {
    private static final RecordCodec CODEC = StoredTypes.codec();

    private final ModelPortSpec spec;
    private final ModelSpec modelSpec;
    private final Spool entries;
    private final SharedRecords shared;

    /** Takes over the spool, which holds what {@link #encode} gave for each series. */
    public ModelPort(ModelPortSpec spec, ModelSpec modelSpec, Spool entries) {
        this(spec, modelSpec, entries, new SharedRecords());
    }

    /** For entries that were encoded with {@code shared}. */
    @Internal
    public ModelPort(ModelPortSpec spec, ModelSpec modelSpec, Spool entries, SharedRecords shared) {
        this.spec = spec;
        this.modelSpec = modelSpec;
        this.entries = entries;
        this.shared = shared;
    }

    public static <T extends Record> byte[] encode(T entry, Class<T> type) {
        return CODEC.write(entry, type);
    }

    @Internal
    public static <T extends Record> byte[] encode(T entry, Class<T> type, SharedRecords shared) {
        return CODEC.write(entry, type, shared);
    }

    public static <T extends Record> T decode(byte[] entry, Class<T> type) {
        return CODEC.read(entry, type);
    }

    @Internal
    public static <T extends Record> T decode(byte[] entry, Class<T> type, SharedRecords shared) {
        return CODEC.read(entry, type, shared);
    }

    @Override
    public ModelPortSpec spec() {
        return spec;
    }

    public ModelSpec modelSpec() {
        return modelSpec;
    }

    public int seriesCount() {
        return entries.size();
    }

    public <T extends Record> T entry(int index, Class<T> type) {
        return decode(entries.get(index), type, shared);
    }

    public long byteCount(int index) {
        return entries.byteCount(index);
    }

    /** See {@link Spool#keep}. */
    @Internal
    public void keep() {
        entries.keep();
    }

    /** Deletes the port's temporary file. Its series can no longer be read. */
    @Override
    public void close() {
        entries.close();
    }

    byte[] entryBytes(int index) {
        return entries.get(index);
    }

    SharedRecords shared() {
        return shared;
    }

    /** One line for a port's tooltip. */
    public String summary() {
        return spec.model() + " for " + seriesCount() + " series";
    }
}
