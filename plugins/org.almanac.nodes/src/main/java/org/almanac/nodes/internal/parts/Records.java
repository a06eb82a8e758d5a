package org.almanac.nodes.internal.parts;

import org.almanac.core.families.StoredTypes;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.core.store.RecordCodec;
import org.almanac.nodes.spool.Spool;

/** All that travels between machines is a record, in the form that model files have. */
public final class Records {
    private static final RecordCodec CODEC = StoredTypes.codec();

    private Records() {}

    public static <T, R extends Record> byte[] encode(T value, StoredAs<T, R> form) {
        return encode(form.store().apply(value), form.type());
    }

    public static <T, R extends Record> T decode(byte[] bytes, StoredAs<T, R> form) {
        return form.load().apply(decode(bytes, form.type()));
    }

    public static <R extends Record> byte[] encode(R record, Class<R> type) {
        return CODEC.write(record, type);
    }

    public static <R extends Record> R decode(byte[] bytes, Class<R> type) {
        return CODEC.read(bytes, type);
    }

    /** A spool of this one record. */
    public static <R extends Record> Spool spool(R record, Class<R> type) {
        Spool spool = new Spool();
        spool.add(encode(record, type));
        return spool;
    }
}
