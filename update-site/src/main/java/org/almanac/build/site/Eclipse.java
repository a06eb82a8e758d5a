package org.almanac.build.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An Eclipse installation whose applications are run without a window, each in a JVM of its own. */
record Eclipse(Path home, Jvm jvm) {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String FRAMEWORK_EXTENSION = "org.eclipse.osgi.compatibility.state";
    private static final Map<String, String> STARTED = Map.of(
            "org.apache.felix.scr", "@2:start",
            "org.eclipse.equinox.common", "@2:start",
            "org.eclipse.core.runtime", "@4:start");

    /** Lays out an installation from a folder of bundle jars. */
    static Eclipse assemble(Path jars, Path home) throws IOException {
        Folders.empty(home);
        List<String> bundles = new ArrayList<>();
        for (Path jar : Folders.children(jars)) {
            BundleFile bundle = BundleFile.read(jar);
            Path copy = bundle.copyInto(home.resolve("plugins"));
            if (!List.of(FRAMEWORK, FRAMEWORK_EXTENSION).contains(bundle.name())) {
                bundles.add("reference:file:" + copy.getFileName() + STARTED.getOrDefault(bundle.name(), ""));
            }
        }
        Files.write(
                Files.createDirectory(home.resolve("configuration")).resolve("config.ini"),
                List.of(
                        "osgi.bundles=" + String.join(",", bundles),
                        "osgi.framework.extensions=" + FRAMEWORK_EXTENSION));
        return new Eclipse(home, Jvm.OWN);
    }

    /** Runs an application to its end. If it fails, the exception holds what it printed. */
    void run(String application, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-data", home.resolve("workspace").toString(), "-application", application));
        command.addAll(List.of(arguments));
        jvm.run(home.resolve(application + ".log"), command);
    }

    private Path launcher() throws IOException {
        return Folders.children(home.resolve("plugins")).stream()
                .filter(path -> path.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow(() -> new IOException(home + " has no Equinox launcher in its plugins folder."));
    }
}
