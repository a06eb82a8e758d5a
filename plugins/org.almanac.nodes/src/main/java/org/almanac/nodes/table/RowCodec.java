package org.almanac.nodes.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows as bytes. Each cell starts with a letter for its type. Model ports store their keys in this form. */
public final class RowCodec {
    private static final int LARGEST_FIXED_CELL = 17;

    private ByteBuffer out = ByteBuffer.allocate(256);

    public static byte[] encode(Row row) {
        RowCodec codec = new RowCodec();
        codec.add(row);
        return codec.drain();
    }

    public static Row decode(byte[] bytes) {
        return decodeAll(bytes).get(0);
    }

    public static List<Row> decodeAll(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        List<Row> rows = new ArrayList<>();
        while (in.hasRemaining()) {
            @Nullable Object[] cells = new Object[in.getInt()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = readCell(in);
            }
            rows.add(Row.of(cells));
        }
        return rows;
    }

    public void add(Row row) {
        room(Integer.BYTES).putInt(row.size());
        for (int i = 0; i < row.size(); i++) {
            writeCell(row.get(i));
        }
    }

    public int byteCount() {
        return out.position();
    }

    /** The rows added since the last call. */
    public byte[] drain() {
        byte[] bytes = Arrays.copyOf(out.array(), out.position());
        out.clear();
        return bytes;
    }

    private void writeCell(@Nullable Object cell) {
        room(LARGEST_FIXED_CELL);
        if (cell == null) {
            out.put((byte) '?');
        } else if (cell instanceof Double number) {
            out.put((byte) 'D').putDouble(number);
        } else if (cell instanceof String text) {
            out.put((byte) 'T');
            writeText(text);
        } else if (cell instanceof Integer number) {
            out.put((byte) 'I').putInt(number);
        } else if (cell instanceof Long number) {
            out.put((byte) 'L').putLong(number);
        } else if (cell instanceof Boolean flag) {
            out.put((byte) (flag ? '1' : '0'));
        } else if (cell instanceof LocalDate date) {
            out.put((byte) 'd').putLong(date.toEpochDay());
        } else if (cell instanceof LocalDateTime time) {
            out.put((byte) 't')
                    .putLong(time.toLocalDate().toEpochDay())
                    .putLong(time.toLocalTime().toNanoOfDay());
        } else if (cell instanceof ZonedDateTime time) {
            out.put((byte) 'z').putLong(time.toEpochSecond()).putInt(time.getNano());
            writeText(time.getZone().getId());
        } else {
            throw new IllegalArgumentException("Cannot store a cell of " + cell.getClass());
        }
    }

    private static @Nullable Object readCell(ByteBuffer in) {
        return switch (in.get()) {
            case '?' -> null;
            case 'D' -> in.getDouble();
            case 'T' -> readText(in);
            case 'I' -> in.getInt();
            case 'L' -> in.getLong();
            case '1' -> true;
            case '0' -> false;
            case 'd' -> LocalDate.ofEpochDay(in.getLong());
            case 't' -> LocalDateTime.of(LocalDate.ofEpochDay(in.getLong()), LocalTime.ofNanoOfDay(in.getLong()));
            case 'z' -> Instant.ofEpochSecond(in.getLong(), in.getInt()).atZone(ZoneId.of(readText(in)));
            default -> throw new IllegalArgumentException("Not a stored row");
        };
    }

    private void writeText(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    private static String readText(ByteBuffer in) {
        int length = in.getInt();
        int start = in.position();
        in.position(start + length);
        return new String(in.array(), in.arrayOffset() + start, length, StandardCharsets.UTF_8);
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
        }
        return out;
    }
}
