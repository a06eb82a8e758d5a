package org.almanac.build.site;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The two ways in which KNIME stores tables. */
enum BackEnd {
    ROW("org.knime.core.data.container.BufferedTableBackend"),
    COLUMNAR("org.knime.core.data.columnar.ColumnarTableBackend");

    private final String className;

    BackEnd(String className) {
        this.className = className;
    }

    /** The one that {@code knime.backend} names, or else both. */
    static List<BackEnd> configured() {
        String name = System.getProperty("knime.backend", "");
        List<BackEnd> chosen = Arrays.stream(values())
                .filter(backEnd -> name.isEmpty() || backEnd.toString().equalsIgnoreCase(name))
                .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("knime.backend must be row or columnar, not \"" + name + "\".");
        }
        return chosen;
    }

    /** A workflow remembers its back end, so it takes force to run a testflow with the other. */
    List<String> jvmOptions() {
        return List.of("-Dknime.tablebackend=" + className, "-Dknime.tablebackend.force=true");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
