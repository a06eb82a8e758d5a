package org.almanac.core.store;

import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.almanac.core.internal.store.Shared;
import org.almanac.core.internal.store.SharedRecords;
import org.jspecify.annotations.Nullable;

/** Writes one value in {@link RecordCodec}'s format. */
final class RecordWriter {
    private final Map<Class<?>, String> namesByType;
    private final @Nullable SharedRecords shared;
    private ByteBuffer out = ByteBuffer.allocate(4096);

    RecordWriter(Map<Class<?>, String> namesByType, @Nullable SharedRecords shared) {
        this.shared = shared;
        this.namesByType = namesByType;
    }

    byte[] toBytes(Object value, Type declared) {
        write(value, declared);
        return Arrays.copyOf(out.array(), out.position());
    }

    private void write(@Nullable Object value, Type declared) {
        if (value == null) {
            room(1).put(Tag.NULL);
        } else if (value instanceof Boolean flag) {
            room(2).put(Tag.BOOLEAN).put((byte) (flag ? 1 : 0));
        } else if (value instanceof Integer number) {
            room(5).put(Tag.INT).putInt(number);
        } else if (value instanceof Long number) {
            room(9).put(Tag.LONG).putLong(number);
        } else if (value instanceof Double number) {
            room(9).put(Tag.DOUBLE).putDouble(number);
        } else if (value instanceof String text) {
            room(1).put(Tag.TEXT);
            writeText(text);
        } else if (value instanceof Enum<?> constant) {
            write(constant.name(), String.class);
        } else if (value instanceof double[] numbers) {
            room(5 + numbers.length * Double.BYTES).put(Tag.DOUBLES).putInt(numbers.length);
            for (double number : numbers) {
                out.putDouble(number);
            }
        } else if (value instanceof float[] numbers) {
            room(5 + numbers.length * Float.BYTES).put(Tag.FLOATS).putInt(numbers.length);
            for (float number : numbers) {
                out.putFloat(number);
            }
        } else if (value instanceof Map<?, ?> map) {
            room(5).put(Tag.MAP).putInt(map.size());
            map.forEach((key, mapped) -> {
                write(key, RecordShape.elementType(declared));
                write(mapped, RecordShape.valueType(declared));
            });
        } else if (value instanceof byte[] bytes) {
            room(5 + bytes.length).put(Tag.BYTES).putInt(bytes.length).put(bytes);
        } else if (value instanceof List<?> list) {
            writeSequence(list.toArray(), declared);
        } else if (value.getClass().isArray()) {
            writeSequence(value, declared);
        } else {
            writeRecord(value, RecordShape.rawClass(declared));
        }
    }

    private void writeSequence(Object array, Type declared) {
        int length = Array.getLength(array);
        room(5).put(Tag.SEQUENCE).putInt(length);
        for (int i = 0; i < length; i++) {
            write(Array.get(array, i), RecordShape.elementType(declared));
        }
    }

    private void writeRecord(Object value, Class<?> declared) {
        String typeName = declared.isRecord() ? "" : namesByType.get(value.getClass());
        if (typeName == null) {
            throw new IllegalArgumentException(value.getClass() + " has no registered name to be stored under");
        }
        if (shared != null && value instanceof Shared record) {
            room(1).put(Tag.SHARED);
            writeText(typeName);
            writeText(shared.add(record, () -> new RecordWriter(namesByType, null).toBytes(value, value.getClass())));
            return;
        }
        List<RecordShape.Part> parts = RecordShape.of(value.getClass()).parts();
        room(1).put(Tag.RECORD);
        writeText(typeName);
        writeLength(parts.size());
        for (RecordShape.Part part : parts) {
            writeText(part.name());
            try {
                write(part.accessor().invoke(value), part.type());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void writeText(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        writeLength(bytes.length);
        room(bytes.length).put(bytes);
    }

    /** One byte below 128, as nearly all names are; otherwise -1 and four more. */
    private void writeLength(int length) {
        if (length <= Byte.MAX_VALUE) {
            room(1).put((byte) length);
        } else {
            room(5).put((byte) -1).putInt(length);
        }
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(Math.max(2 * out.capacity(), out.position() + bytes))
                    .put(out.flip());
        }
        return out;
    }
}
