package org.almanac.core.store;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.almanac.core.internal.store.SharedRecords;
import org.jspecify.annotations.Nullable;

/** Reads one value in {@link RecordCodec}'s format, trusting no length or name in it. */
final class RecordReader {
    private static final int MAX_DEPTH = 100;

    private final Map<String, Class<? extends Record>> typesByName;
    private final ByteBuffer in;
    private final SharedRecords shared;
    private int depth;

    RecordReader(Map<String, Class<? extends Record>> typesByName, byte[] bytes, SharedRecords shared) {
        this.typesByName = typesByName;
        this.in = ByteBuffer.wrap(bytes);
        this.shared = shared;
    }

    <T> T readWhole(Class<T> declared) throws IOException {
        Object value = read(declared);
        if (value == null || !declared.isInstance(value) || in.hasRemaining()) {
            throw new IOException("it holds something else than expected");
        }
        return declared.cast(value);
    }

    private @Nullable Object read(Type declared) throws IOException {
        Class<?> type = RecordShape.rawClass(declared);
        return switch (in.get()) {
            case Tag.NULL -> null;
            case Tag.BOOLEAN -> in.get() != 0;
            case Tag.INT -> in.getInt();
            case Tag.LONG -> in.getLong();
            case Tag.DOUBLE -> in.getDouble();
            case Tag.TEXT -> type.isEnum() ? constant(type, readText()) : readText();
            case Tag.DOUBLES -> readDoubles();
            case Tag.FLOATS -> readFloats();
            case Tag.MAP -> readMap(declared, type);
            case Tag.BYTES -> readBytes();
            case Tag.SEQUENCE -> readSequence(declared, type);
            case Tag.RECORD -> readRecord(readType(type));
            case Tag.SHARED -> readShared(readType(type));
            default -> throw new IOException("it holds an unknown kind of value");
        };
    }

    private static Object constant(Class<?> type, String name) throws IOException {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new IOException("the option \"" + name + "\" is unknown");
    }

    private byte[] readBytes() throws IOException {
        byte[] bytes = new byte[checked(in.getInt(), 1)];
        in.get(bytes);
        return bytes;
    }

    private double[] readDoubles() throws IOException {
        double[] numbers = new double[checked(in.getInt(), Double.BYTES)];
        in.asDoubleBuffer().get(numbers);
        in.position(in.position() + numbers.length * Double.BYTES);
        return numbers;
    }

    private float[] readFloats() throws IOException {
        float[] numbers = new float[checked(in.getInt(), Float.BYTES)];
        in.asFloatBuffer().get(numbers);
        in.position(in.position() + numbers.length * Float.BYTES);
        return numbers;
    }

    private Object readMap(Type declared, Class<?> type) throws IOException {
        if (type != Map.class) {
            throw new IOException("it holds a map where none belongs");
        }
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int left = checked(in.getInt(), 2); left > 0; left--) {
            map.put(read(RecordShape.elementType(declared)), read(RecordShape.valueType(declared)));
        }
        return map;
    }

    private Object readSequence(Type declared, Class<?> type) throws IOException {
        if (!type.isArray() && type != List.class) {
            throw new IOException("it holds a list where none belongs");
        }
        int length = checked(in.getInt(), 1);
        List<@Nullable Object> elements = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            elements.add(read(RecordShape.elementType(declared)));
        }
        if (!type.isArray()) {
            return Collections.unmodifiableList(elements);
        }
        Object array = Array.newInstance(type.getComponentType(), length);
        try {
            for (int i = 0; i < length; i++) {
                Array.set(array, i, elements.get(i));
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("a list holds the wrong kind of value", e);
        }
        return array;
    }

    private Class<?> readType(Class<?> declared) throws IOException {
        String typeName = readText();
        Class<?> type = declared.isRecord() ? declared : typesByName.get(typeName);
        if (type == null || !declared.isAssignableFrom(type)) {
            throw new IOException("the kind of model \"" + typeName + "\" is unknown");
        }
        return type;
    }

    private Object readShared(Class<?> type) throws IOException {
        return shared.get(
                readText(), type, block -> new RecordReader(typesByName, block, new SharedRecords()).readWhole(type));
    }

    private Object readRecord(Class<?> type) throws IOException {
        if (++depth > MAX_DEPTH) {
            throw new IOException("its parts are nested too deeply");
        }
        RecordShape shape = RecordShape.of(type);
        List<RecordShape.Part> parts = shape.parts();
        Constructor<?> constructor = shape.constructors().get(readLength());
        if (constructor == null) {
            throw new IOException("its " + type.getSimpleName() + " has other fields than expected");
        }
        @Nullable Object[] arguments = new Object[constructor.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            String name = readText();
            if (!name.equals(parts.get(i).name())) {
                throw new IOException("the field \"" + name + "\" is unknown");
            }
            arguments[i] = read(parts.get(i).type());
        }
        depth--;
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new IOException("its " + type.getSimpleName() + " holds impossible values", e);
        }
    }

    private String readText() throws IOException {
        int length = readLength();
        String text = new String(in.array(), in.position(), length, StandardCharsets.UTF_8);
        in.position(in.position() + length);
        return text;
    }

    private int readLength() throws IOException {
        byte small = in.get();
        return checked(small >= 0 ? small : in.getInt(), 1);
    }

    private int checked(int length, int bytesEach) throws IOException {
        if (length < 0 || length > in.remaining() / bytesEach) {
            throw new IOException("it ends too early");
        }
        return length;
    }
}
