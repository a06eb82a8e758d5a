package org.almanac.nodes.internal.parts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;

/** Packs rows into pieces for the parts. All rows of a key go to one part, in their order, whatever the key's types. */
public final class Router implements Iterator<Router.Parcel> {
    private static final int MOST_BYTES_HELD = 1 << 24;
    private static final int PIECE_BYTES = 1 << 16;

    public record Parcel(int part, byte[] piece) {}

    private static final class Batch {
        private final RowCodec codec = new RowCodec();
        private int rows;
    }

    private final Iterator<Row> rows;
    private final int port;
    private final int[] keyColumns;
    private final int parts;
    private final Map<Integer, Batch> batches = new TreeMap<>();
    private final Deque<Parcel> ready = new ArrayDeque<>();
    private long held;

    public Router(Iterator<Row> rows, int port, int[] keyColumns, int parts) {
        this.rows = rows;
        this.port = port;
        this.keyColumns = keyColumns.clone();
        this.parts = parts;
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && rows.hasNext()) {
            add(rows.next());
        }
        if (ready.isEmpty()) {
            sendAll();
        }
        return !ready.isEmpty();
    }

    @Override
    public Parcel next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void add(Row row) {
        int part = KeyHash.share(row.select(keyColumns), parts);
        Batch batch = batches.computeIfAbsent(part, absent -> new Batch());
        held -= batch.codec.byteCount();
        batch.codec.add(row);
        batch.rows++;
        held += batch.codec.byteCount();
        if (held >= MOST_BYTES_HELD) {
            sendAll();
        } else if (batch.codec.byteCount() >= PIECE_BYTES) {
            send(part, batch);
            batches.remove(part);
        }
    }

    private void sendAll() {
        batches.forEach(this::send);
        batches.clear();
    }

    private void send(int part, Batch batch) {
        held -= batch.codec.byteCount();
        ready.add(new Parcel(part, new Piece(Piece.input(port), batch.rows, batch.codec.drain()).encode()));
    }
}
