package org.almanac.core.internal.store;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The {@link Shared} records of one model port. Each is known by the digest of its bytes, so that neither references
 * nor order depend on which thread came first. Safe for concurrent use.
 */
public final class SharedRecords {
    /** Bounds the memory if every series brings an equal copy of its own. */
    private static final int MOST_INSTANCES = 256;

    public interface Decoder {
        Object decode(byte[] block) throws IOException;
    }

    private record Reference(String digest, Class<?> type) {}

    private final Map<String, byte[]> blocks = new TreeMap<>();
    private final Map<Reference, Object> records = new HashMap<>();
    private final IdentityHashMap<Shared, String> digests = new IdentityHashMap<>();

    /** Returns the digest. An instance that was added before is not encoded again. */
    public synchronized String add(Shared record, Supplier<byte[]> encoder) {
        String digest = digests.get(record);
        if (digest == null) {
            digest = addBlock(encoder.get());
            records.putIfAbsent(new Reference(digest, record.getClass()), record);
            if (digests.size() == MOST_INSTANCES) {
                digests.clear();
            }
            digests.put(record, digest);
        }
        return digest;
    }

    /** Takes one of {@link #blocks}, and returns its digest. */
    public synchronized String addBlock(byte[] block) {
        String digest = digest(block);
        blocks.putIfAbsent(digest, block);
        return digest;
    }

    /** Decodes a record when it is first asked for. */
    public synchronized Object get(String digest, Class<?> type, Decoder decoder) throws IOException {
        Reference reference = new Reference(digest, type);
        Object record = records.get(reference);
        if (record == null) {
            byte[] block = blocks.get(digest);
            if (block == null) {
                throw new IOException("a part that its series share is missing");
            }
            record = decoder.decode(block);
            records.put(reference, record);
        }
        return record;
    }

    /** In the order of their digests. */
    public synchronized List<byte[]> blocks() {
        return List.copyOf(blocks.values());
    }

    private static String digest(byte[] block) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(block));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
