package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.almanac.core.internal.Internal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The released Java API stays as it is, and grows only on purpose; see docs/saved-work.md. */
class JavaApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/api/released.txt");
    private static final Path ADDED = Path.of("src/test/resources/api/added.txt");

    private static Map<String, Set<String>> released;
    private static List<Class<?>> types;

    @BeforeAll
    static void list() throws Exception {
        released = ApiListing.parse(Files.readAllLines(RELEASED));
        types = ApiListing.publicTypes();
    }

    @Test
    void whatWasReleasedIsUnchanged() {
        Map<String, Set<String>> current = new TreeMap<>();
        types.forEach(type -> current.put(ApiListing.name(type), ApiListing.signatures(type)));
        assertEquals(
                List.of(),
                breaks(released, current),
                "Code written against a release needs these. Keep them, and add beside them. A record that gains a"
                        + " component keeps its old constructor, and an interface gains only default methods.");
    }

    @Test
    void newPublicTypesAreListedOnPurpose() throws Exception {
        Set<String> added = new TreeSet<>();
        types.stream().filter(type -> !isInternal(type)).map(ApiListing::name).forEach(added::add);
        added.removeAll(released.keySet());
        assertEquals(
                new TreeSet<>(Files.readAllLines(ADDED)),
                added,
                "A public type is a promise. Make it package-private, move it to an internal package, or mark it"
                        + " @Internal. If Java users need it, name it in " + ADDED + ".");
    }

    @Test
    void tellsABreakFromAnAddition() {
        Map<String, Set<String>> before = Map.of(
                "Gone", Set.of("record"),
                "Model", Set.of("interface", "abstract int size()", "abstract int count()", "int order()"));
        Map<String, Set<String>> after = Map.of(
                "Model",
                        Set.of("interface", "int size()", "abstract int count()", "long order()", "abstract int lag()"),
                "New", Set.of("record"));
        assertEquals(
                List.of("Gone is gone", "Model lost: int order()", "Model now demands: abstract int lag()"),
                breaks(new TreeMap<>(before), after));
    }

    private static List<String> breaks(Map<String, Set<String>> before, Map<String, Set<String>> after) {
        List<String> breaks = new ArrayList<>();
        before.forEach((type, promised) -> {
            Set<String> present = after.get(type);
            if (present == null) {
                breaks.add(type + " is gone");
                return;
            }
            promised.stream()
                    .filter(line ->
                            !present.contains(line) && !present.contains(line.replaceFirst("abstract |final ", "")))
                    .forEach(line -> breaks.add(type + " lost: " + line));
            // Nobody else can have extended a sealed type or an enum.
            boolean open = promised.stream().noneMatch(line -> line.startsWith("sealed ") || line.equals("enum"));
            present.stream()
                    .filter(line -> open
                            && line.contains("abstract ")
                            && !line.endsWith(" default")
                            && !promised.contains(line))
                    .forEach(line -> breaks.add(type + " now demands: " + line));
        });
        return breaks;
    }

    private static boolean isInternal(Class<?> type) {
        return type != null && (type.isAnnotationPresent(Internal.class) || isInternal(type.getEnclosingClass()));
    }
}
