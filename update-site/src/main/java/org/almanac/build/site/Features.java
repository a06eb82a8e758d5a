package org.almanac.build.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays out the feature and its source feature, with their bundles, as p2's publisher reads them. */
final class Features {
    static final String ANY_VERSION = "0.0.0";

    private static final String FEATURE = "org.almanac.feature";
    private static final String SOURCE = ".source";
    private static final Pattern PLUGIN = Pattern.compile("<plugin id=\"([^\"]+)\"");

    private final Path project;
    private final Path staged;
    private final Path scratch;

    Features(Path project, Path staged, Path scratch) {
        this.project = project;
        this.staged = staged;
        this.scratch = scratch;
    }

    /** Returns the version of the features: that of their newest bundle. */
    String stage(Path jars) throws IOException {
        String xml =
                Files.readString(project.resolve("features").resolve(FEATURE).resolve("feature.xml"));
        String version = ANY_VERSION;
        for (MatchResult plugin : PLUGIN.matcher(xml).results().toList()) {
            BundleFile bundle = BundleFile.read(jars.resolve(plugin.group(1) + ".jar"));
            bundle.copyInto(staged.resolve("plugins"));
            stageSources(bundle);
            xml = withVersion(xml, bundle.name(), bundle.version());
            version = bundle.version().compareTo(version) > 0 ? bundle.version() : version;
        }
        xml = withVersion(xml, FEATURE, version);
        stageFeature(FEATURE, version, xml);
        stageFeature(FEATURE + SOURCE, version, sourceFeature(xml));
        return version;
    }

    /** Derived, so that it cannot come to list other bundles or terms than the feature. */
    private static String sourceFeature(String xml) {
        return xml.replaceAll("(<(?:feature|plugin) id=\"[^\"]+)", "$1" + SOURCE)
                .replaceFirst(" label=\"", " label=\"Source for ")
                .replaceFirst(
                        "(?s)(<description>).*?(</description>)",
                        "$1The Java sources of Almanac, for developers. The nodes run without them.$2");
    }

    private void stageFeature(String id, String version, String xml) throws IOException {
        Files.writeString(Folders.empty(scratch).resolve("feature.xml"), xml);
        pack("features", id, version);
    }

    private void stageSources(BundleFile bundle) throws IOException {
        Folders.empty(scratch);
        Path module = project.resolve("plugins").resolve(bundle.name());
        Folders.copy(module.resolve("src/main/java"), scratch);
        Path generated = module.resolve("target/generated-sources");
        for (Path root : Files.isDirectory(generated) ? Folders.children(generated) : List.<Path>of()) {
            Folders.copy(root, scratch);
        }
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", bundle.name() + SOURCE);
        headers.putValue("Bundle-Name", "Source for " + bundle.headers().getValue("Bundle-Name"));
        for (String shared : List.of("Bundle-Version", "Bundle-Vendor", "Bundle-Copyright", "Bundle-License")) {
            headers.putValue(shared, bundle.headers().getValue(shared));
        }
        headers.putValue("Eclipse-SourceBundle", bundle.name() + ";version=\"" + bundle.version() + "\";roots:=\".\"");
        Files.createDirectories(scratch.resolve("META-INF"));
        try (OutputStream out = Files.newOutputStream(scratch.resolve(JarFile.MANIFEST_NAME))) {
            manifest.write(out);
        }
        pack("plugins", bundle.name() + SOURCE, bundle.version());
    }

    private void pack(String folder, String id, String version) throws IOException {
        Files.copy(project.resolve("LICENSE"), scratch.resolve("LICENSE"));
        Folders.zip(scratch, staged.resolve(folder).resolve(id + "_" + version + ".jar"));
    }

    private static String withVersion(String xml, String id, String version) {
        return xml.replaceFirst(
                "(id=\"" + Pattern.quote(id) + "\"[^>]* version=\")[^\"]*", "$1" + Matcher.quoteReplacement(version));
    }
}
