package org.almanac.core.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.almanac.core.internal.store.EarlierForm;

/**
 * The reflective view of a record class, looked up once.
 *
 * @param constructors of the current and the earlier forms, by their number of components
 */
record RecordShape(List<Part> parts, Map<Integer, Constructor<?>> constructors) {
    record Part(String name, Type type, Method accessor) {}

    private static final ClassValue<RecordShape> CACHE = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            if (components == null) {
                throw new IllegalArgumentException(type + " cannot be stored, as it is no record");
            }
            List<Part> parts = new ArrayList<>();
            for (RecordComponent component : components) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                parts.add(new Part(component.getName(), component.getGenericType(), accessor));
            }
            return new RecordShape(parts, constructors(type, components));
        }
    };

    private static Map<Integer, Constructor<?>> constructors(Class<?> type, RecordComponent[] components) {
        Class<?>[] all = Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Map<Integer, Constructor<?>> constructors = new HashMap<>();
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            Class<?>[] taken = constructor.getParameterTypes();
            if (Arrays.equals(taken, all) || constructor.isAnnotationPresent(EarlierForm.class)) {
                if (!Arrays.equals(taken, Arrays.copyOf(all, taken.length))) {
                    throw new IllegalArgumentException(constructor + " must take the record's first components");
                }
                constructor.setAccessible(true);
                constructors.put(taken.length, constructor);
            }
        }
        return constructors;
    }

    static RecordShape of(Class<?> type) {
        return CACHE.get(type);
    }

    static Class<?> rawClass(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    static Type valueType(Type map) {
        return ((ParameterizedType) map).getActualTypeArguments()[1];
    }

    /** The key type of a map, or the element type of a list or array type. */
    static Type elementType(Type type) {
        return type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[0]
                : rawClass(type).getComponentType();
    }
}
