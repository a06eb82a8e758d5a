package org.almanac.build.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where the build has left what the tests need. */
final class Built {
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path PROJECT = TARGET.getParent().getParent();
    static final String FEATURE = "org.almanac.feature.feature.group";
    static final String DIRECTOR = "org.eclipse.equinox.p2.director";

    static final String SOURCE_FEATURE = "org.almanac.feature.source.feature.group";

    private Built() {}

    /** The zipped site in a folder, as users add it to KNIME. */
    static String site(Path folder) {
        return "jar:" + folder.resolve(SiteBuilder.ZIP).toUri() + "!/";
    }

    /** Installs from the zipped site in a folder into a new, empty Eclipse. */
    static void install(Path folder, String units, Path home, String... options)
            throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("-repository", site(folder), "-installIU", units, "-profile", "test"));
        arguments.addAll(List.of("-destination", home.toString(), "-bundlepool", home.toString()));
        arguments.addAll(List.of(options));
        new Eclipse(folder.resolve("p2"), Jvm.OWN).run(DIRECTOR, arguments.toArray(String[]::new));
    }

    static Path jar(String artifact) {
        return TARGET.resolve("jars").resolve(artifact + ".jar");
    }
}
