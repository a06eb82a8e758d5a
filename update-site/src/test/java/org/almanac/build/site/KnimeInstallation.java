package org.almanac.build.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/** A scratch copy of the KNIME installation that {@code knime.home} or {@code KNIME_HOME} names. */
final class KnimeInstallation {
    private static final String WORKSPACE_SETTINGS = "workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings";
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path home;
    private final Path java;

    /** Usage statistics are switched off here, before anything can start the copy. */
    KnimeInstallation(Path original, Path home) throws IOException {
        if (!Files.exists(original.resolve(BUNDLE_LIST))) {
            throw new IOException(
                    original + " is no KNIME installation. Name the folder that holds plugins and configuration.");
        }
        Version version = version(original, "org.knime.core")
                .orElseThrow(() -> new IOException(original + " is an Eclipse without KNIME."));
        if (version(original, "org.knime.testing.application").isEmpty()) {
            throw new IOException(
                    "The testflows need the extension KNIME Testing Framework UI. Install it in " + original + ".");
        }
        this.java = KnimeJava.choose(original, version, folder(System.getProperty("knime.java")), Jvm.OWN.home());
        this.home = Folders.empty(home);
        for (String part : List.of("plugins", "features", "configuration", "p2")) {
            if (Files.exists(original.resolve(part))) {
                Folders.copy(original.resolve(part), home.resolve(part));
            }
        }
        for (String file : List.of("artifacts.xml", "knime.ini")) {
            if (Files.exists(original.resolve(file))) {
                Files.copy(original.resolve(file), home.resolve(file));
            }
        }
        Files.write(
                Files.createDirectories(home.resolve(WORKSPACE_SETTINGS)).resolve("org.knime.workbench.core.prefs"),
                List.of("eclipse.preferences.version=1", "knime.sendAnonymousStatistics=false"));
    }

    static Optional<Path> configured() {
        return folder(System.getProperty("knime.home", System.getenv("KNIME_HOME")));
    }

    private static Optional<Path> folder(@Nullable String name) {
        return Optional.ofNullable(name)
                .filter(folder -> !folder.isBlank())
                .map(folder -> Built.PROJECT.resolve(folder));
    }

    private static Optional<Version> version(Path installation, String bundle) throws IOException {
        return Files.readAllLines(installation.resolve(BUNDLE_LIST)).stream()
                .filter(line -> line.startsWith(bundle + ","))
                .map(line -> Version.parseVersion(line.split(",", -1)[1]))
                .findFirst();
    }

    /** Installs the site that was built, in place of any Almanac that the original has. */
    void installAlmanac() throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("-repository", Built.site(Built.TARGET), "-installIU", Built.FEATURE));
        if (version(home, "org.almanac.knime").isPresent()) {
            arguments.addAll(List.of("-uninstallIU", Built.FEATURE));
        }
        withOptions(Jvm.QUICK_START).run(Built.DIRECTOR, arguments.toArray(String[]::new));
    }

    Path java() {
        return java;
    }

    /** Starts like KNIME's own launcher, which opens some of the JDK's packages. */
    Eclipse withOptions(List<String> jvmOptions) throws IOException {
        List<String> all = new ArrayList<>(jvmOptions);
        all.add("-Djava.awt.headless=true");
        if (Files.exists(home.resolve("knime.ini"))) {
            Files.readAllLines(home.resolve("knime.ini")).stream()
                    .filter(line -> line.startsWith("--add-opens=")
                            || line.startsWith("--add-exports=")
                            || line.startsWith("-Djdk.xml."))
                    .forEach(all::add);
        }
        return new Eclipse(home, new Jvm(java, all));
    }

    /** Adds a bundle that is a folder, without telling p2. */
    void add(Path folder) throws IOException {
        BundleFile bundle = BundleFile.read(folder);
        Files.writeString(
                home.resolve(BUNDLE_LIST),
                String.join(",", bundle.name(), bundle.version(), folder.toUri().toString(), "4", "false\n"),
                StandardOpenOption.APPEND);
    }

    String log() throws IOException {
        return new String(
                Files.readAllBytes(home.resolve("workspace/.metadata/knime/knime.log")), StandardCharsets.UTF_8);
    }

    /** The code of all bundles as one class path. Jars within jars are unpacked for it. */
    List<Path> classPath() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Path path : bundles()) {
            String inside = BundleFile.read(path).headers().getValue("Bundle-ClassPath");
            for (String entry : (inside == null ? "." : inside).strip().split("\\s*,\\s*", -1)) {
                entries.add(entry.equals(".") ? path : nested(path, entry));
            }
        }
        return entries.stream().filter(Files::exists).toList();
    }

    /** Those that KNIME starts with: after an update, the plugins folder holds earlier versions too. */
    private List<Path> bundles() throws IOException {
        List<String> listed = Files.readAllLines(home.resolve(BUNDLE_LIST)).stream()
                .filter(line -> line.contains(","))
                .map(line -> line.replaceFirst("([^,]*),([^,]*).*", "$1_$2"))
                .toList();
        return Folders.children(home.resolve("plugins")).stream()
                .filter(path -> listed.contains(path.getFileName().toString().replaceFirst("\\.jar$", "")))
                .toList();
    }

    private Path nested(Path bundle, String entry) throws IOException {
        if (Files.isDirectory(bundle)) {
            return bundle.resolve(entry);
        }
        Path copy = home.resolve("unpacked").resolve(bundle.getFileName()).resolve(entry);
        try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
            if (Files.isRegularFile(jar.getPath(entry)) && !Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                Files.copy(jar.getPath(entry), copy);
            }
        }
        return copy;
    }
}
