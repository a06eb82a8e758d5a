package org.almanac.build.site;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the annotations on a class and its members say, defaults included. A default is not compiled into the class, so
 * it matters exactly where the class says something else with KNIME's annotations than with our declarations.
 */
final class AnnotationValues {
    private final Map<String, String> values = new TreeMap<>();

    private AnnotationValues(Class<?> type) throws IllegalAccessException {
        List<AnnotatedElement> places = Stream.of(
                        new AnnotatedElement[] {type}, type.getDeclaredFields(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .toList();
        for (AnnotatedElement place : places) {
            for (Annotation annotation : place.getDeclaredAnnotations()) {
                add(place + " @" + annotation.annotationType().getSimpleName(), annotation);
            }
        }
    }

    /** Takes the same class twice: loaded with our declarations, and loaded with KNIME. */
    static List<String> differences(Class<?> withDeclarations, Class<?> withKnime) throws IllegalAccessException {
        Map<String, String> real = new AnnotationValues(withKnime).values;
        return new AnnotationValues(withDeclarations)
                .values.entrySet().stream()
                        .filter(meant -> !meant.getValue().equals(real.get(meant.getKey())))
                        .map(meant -> meant.getKey() + " should be " + meant.getValue() + ", but is really "
                                + real.getOrDefault(meant.getKey(), "absent"))
                        .toList();
    }

    private void add(String path, Object value) throws IllegalAccessException {
        if (value instanceof Annotation annotation) {
            for (Method element : annotation.annotationType().getDeclaredMethods()) {
                try {
                    add(path + "." + element.getName(), element.invoke(annotation));
                } catch (InvocationTargetException noValue) {
                    values.put(path + "." + element.getName(), "without a value");
                }
            }
        } else if (value.getClass().isArray()) {
            values.put(path + ".length", Integer.toString(Array.getLength(value)));
            for (int i = 0; i < Array.getLength(value); i++) {
                add(path + "[" + i + "]", Array.get(value, i));
            }
        } else {
            values.put(path, "\"" + (value instanceof Enum<?> constant ? constant.name() : value) + "\"");
        }
    }
}
