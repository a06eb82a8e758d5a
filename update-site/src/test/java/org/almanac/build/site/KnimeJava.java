package org.almanac.build.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** Finds the Java on which an installation runs. From KNIME 5.10 on, that which builds Almanac may be too old. */
final class KnimeJava {
    private static final Version FIRST_ON_JAVA_21 = new Version(5, 10, 0);
    private static final Pattern RELEASE = Pattern.compile("JAVA_VERSION=\"(\\d+)");
    /** On macOS the runtime is in {@code jre/Contents/Home} of its bundle. */
    private static final int RUNTIME_DEPTH = 4;

    private KnimeJava() {}

    /** The home of the Java that was named, else of the installation's own, else of the one that runs the build. */
    static Path choose(Path installation, Version knime, Optional<Path> named, Path ofBuild) throws IOException {
        int needed = knime.compareTo(FIRST_ON_JAVA_21) >= 0 ? 21 : 17;
        List<Path> candidates = new ArrayList<>();
        if (named.isPresent()) {
            candidates.add(named.get());
        } else {
            candidates.addAll(shippedWith(installation));
            candidates.add(ofBuild);
        }
        List<String> refused = new ArrayList<>();
        for (Path home : candidates) {
            int release = release(home);
            if (release >= needed) {
                return home;
            }
            refused.add(home + (release == 0 ? " is no home of a Java" : " is Java " + release));
        }
        throw new IOException("KNIME " + knime.getMajor() + "." + knime.getMinor() + " needs Java " + needed
                + " or later, but " + String.join(", and ", refused)
                + ". Name the folder of one, which holds bin and lib, with -Dknime.java=DIR.");
    }

    private static List<Path> shippedWith(Path installation) throws IOException {
        List<Path> homes = new ArrayList<>();
        for (Path bundle : Folders.children(installation.resolve("plugins"))) {
            if (bundle.getFileName().toString().startsWith("org.knime.binary.jre")) {
                try (Stream<Path> paths = Files.walk(bundle, RUNTIME_DEPTH)) {
                    paths.filter(KnimeJava::isHome).forEach(homes::add);
                }
            }
        }
        return homes;
    }

    private static boolean isHome(Path folder) {
        return Files.isRegularFile(folder.resolve("release"))
                && Stream.of("bin/java", "bin/java.exe").map(folder::resolve).anyMatch(Files::isRegularFile);
    }

    private static int release(Path home) throws IOException {
        Matcher version = RELEASE.matcher(isHome(home) ? Files.readString(home.resolve("release")) : "");
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }
}
