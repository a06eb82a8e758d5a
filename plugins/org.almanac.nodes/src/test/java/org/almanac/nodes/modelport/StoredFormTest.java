package org.almanac.nodes.modelport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.almanac.core.families.StoredTypes;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.nodes.learn.SeriesModel;
import org.junit.jupiter.api.Test;

/** Everything that a model file can hold, as a line for each registered name, record and enum constant. */
class StoredFormTest {
    private static final Path SNAPSHOT = Path.of("src/test/resources/stored-form.txt");
    private static final String REGENERATE = "mvn package -Dquick -Dregenerate -pl plugins/org.almanac.nodes -am"
            + " -Dtest=StoredFormTest -Dsurefire.failIfNoSpecifiedTests=false";

    private final Set<String> lines = new TreeSet<>();
    private final Set<Class<?>> seen = new HashSet<>();

    @Test
    void whatSavedModelsRelyOnIsUnchanged() throws IOException {
        IntStream.rangeClosed(1, ModelFile.FORMAT_VERSION).forEach(format -> lines.add("format " + format));
        StoredTypes.all().forEach((name, type) -> lines.add("name " + name + " = " + describe(type)));
        describe(SeriesModel.class);
        for (Class<?> part : ModelFile.class.getDeclaredClasses()) {
            describe(part);
        }
        if (System.getProperty("regenerate") != null) {
            Files.writeString(SNAPSHOT, String.join("\n", lines) + "\n");
        }
        List<String> frozen = Files.readAllLines(SNAPSHOT);
        assertEquals(
                List.of(),
                frozen.stream().filter(line -> !lines.contains(line)).toList(),
                "Models that users saved hold these, and would no longer open. Undo the change, or keep the"
                        + " old form as docs/saved-work.md describes. If only a Java class was renamed, run: "
                        + REGENERATE);
        assertEquals(
                List.of(),
                lines.stream().filter(line -> !frozen.contains(line)).toList(),
                "These are new, which saved models do not mind. To add them to " + SNAPSHOT + ", run: " + REGENERATE);
    }

    private void describeForm(String name, Class<?> record, int componentCount) {
        StringJoiner components = new StringJoiner(", ", "record " + name + "(", ")");
        for (RecordComponent component : Arrays.copyOf(record.getRecordComponents(), componentCount)) {
            components.add(describe(component.getGenericType()) + " " + component.getName());
        }
        lines.add(components.toString());
    }

    /** The type's name; its own lines are added on the way. */
    private String describe(Type type) {
        if (type instanceof ParameterizedType generic) {
            assertEquals(List.class, generic.getRawType(), "Only lists can be stored");
            return "List<" + describe(generic.getActualTypeArguments()[0]) + ">";
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) {
            return describe(plain.getComponentType()) + "[]";
        }
        String name = plain.getName().replaceFirst("^(java\\.lang|org\\.almanac\\.\\w+)\\.", "");
        if (!seen.add(plain)) {
            return name;
        }
        if (plain.isRecord()) {
            describeForm(name, plain, plain.getRecordComponents().length);
            for (Constructor<?> constructor : plain.getDeclaredConstructors()) {
                if (constructor.isAnnotationPresent(EarlierForm.class)) {
                    describeForm(name, plain, constructor.getParameterCount());
                }
            }
        } else if (plain.isEnum()) {
            for (Object constant : plain.getEnumConstants()) {
                lines.add("constant " + name + "." + ((Enum<?>) constant).name());
            }
        } else {
            assertTrue(
                    name.matches("boolean|byte|int|long|double|Boolean|Integer|Long|Double|String")
                            || StoredTypes.all().values().stream().anyMatch(plain::isAssignableFrom),
                    name + " cannot be stored");
        }
        return name;
    }
}
