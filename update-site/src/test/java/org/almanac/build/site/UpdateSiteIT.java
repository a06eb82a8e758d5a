package org.almanac.build.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.almanac.build.probe.FitProbe;
import org.almanac.build.probe.HolidayProbe;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.launch.Framework;

/** Uses the site as KNIME would, with real p2 and real Equinox but without KNIME. */
class UpdateSiteIT {
    @Test
    void theNodesInstallAndFitAModelInEquinox(@TempDir Path home) throws Exception {
        Built.install(Built.TARGET, "org.almanac.nodes", home);

        Framework equinox = new Equinox(Map.of(
                Constants.FRAMEWORK_STORAGE,
                home.resolve("storage").toString(),
                "osgi.compatibility.bootdelegation",
                "false"));
        equinox.start();
        try {
            List<String> installed = new ArrayList<>();
            for (Path jar : Folders.children(home.resolve("plugins"))) {
                installed.add(equinox.getBundleContext()
                        .installBundle(jar.toUri().toString())
                        .getSymbolicName());
            }
            assertEquals(List.of("org.almanac.core", "org.almanac.nodes"), installed);
            Bundle probe = equinox.getBundleContext().installBundle("probe", probeBundle());
            probe.start();

            Callable<?> fit = (Callable<?>)
                    probe.loadClass(FitProbe.class.getName()).getConstructor().newInstance();

            assertEquals(new FitProbe().call(), fit.call());
            assertThrows(ClassNotFoundException.class, () -> probe.loadClass("org.apache.commons.math3.util.Pair"));
            checkHolidays(probe);
        } finally {
            equinox.stop();
            equinox.waitForStop(TimeUnit.SECONDS.toMillis(30));
        }
    }

    private static void checkHolidays(Bundle probe) throws IOException, ReflectiveOperationException {
        Object holidays =
                probe.loadClass(HolidayProbe.class.getName()).getConstructor().newInstance();
        Method lineOf = Function.class.getMethod("apply", Object.class);
        List<String> lines = Files.readAllLines(
                        Built.PROJECT.resolve("plugins/org.almanac.nodes/src/test/resources/reference/days-off.txt"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertTrue(lines.size() >= 10);
        for (String line : lines) {
            assertEquals(line, lineOf.invoke(holidays, line.substring(0, line.indexOf(' '))));
        }
        assertEquals(new HolidayProbe().apply("SA"), lineOf.invoke(holidays, "Saudi Arabia"));
        assertThrows(ClassNotFoundException.class, () -> probe.loadClass("de.focus_shift.jollyday.core.Holiday"));
    }

    @Test
    void bothFeaturesHaveACategoryAndTermsAndNameNoPathOfThisMachine() throws IOException {
        String xml = content();
        List<String> units = List.of(xml.split("<unit ", -1));
        for (String feature : List.of(Built.FEATURE, Built.SOURCE_FEATURE)) {
            String unit = units.stream()
                    .filter(text -> text.startsWith("id='" + feature + "'"))
                    .collect(Collectors.joining());
            assertTrue(
                    Pattern.compile("<copyright[^>]*>\\s*Copyright")
                            .matcher(unit)
                            .find(),
                    unit);
            assertTrue(unit.contains("GNU General Public License"), unit);
            assertEquals(
                    1,
                    units.stream()
                            .filter(text -> text.contains("org.eclipse.equinox.p2.type.category")
                                    && text.contains("name='" + feature + "'"))
                            .count());
        }
        assertFalse(xml.contains("file:"), xml);
    }

    /** p2 offers an update only for a higher version, and the first release's qualifier was the time of its build. */
    @Test
    void everythingHasOneVersionAboveAnyBuildOfTheFirstRelease() throws IOException {
        List<Version> versions = Pattern.compile(
                        "<unit id='org\\.almanac\\.(?:core|nodes|knime|feature)[^']*' version='([^']+)'")
                .matcher(content())
                .results()
                .map(unit -> Version.parseVersion(unit.group(1)))
                .distinct()
                .toList();

        assertEquals(1, versions.size(), versions.toString());
        assertTrue(versions.get(0).compareTo(new Version(1, 0, 1)) >= 0, versions.toString());
        assertTrue(versions.get(0).getQualifier().matches("v\\d{14}"), versions.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.almanac.core", "org.almanac.nodes", "org.almanac.knime"})
    void everyClassHasItsSource(String name) throws IOException {
        String version = BundleFile.read(Built.jar(name)).version();
        Path plugins = Built.TARGET.resolve("repository/plugins");
        Path sources = plugins.resolve(name + ".source_" + version + ".jar");
        assertEquals(
                name + ";version=\"" + version + "\";roots:=\".\"",
                BundleFile.read(sources).headers().getValue("Eclipse-SourceBundle"));
        try (ZipFile classes = new ZipFile(
                        plugins.resolve(name + "_" + version + ".jar").toFile());
                ZipFile java = new ZipFile(sources.toFile())) {
            List<String> wanted = classes.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> entry.endsWith(".class"))
                    .map(entry -> entry.replaceFirst("[$.].*", ".java"))
                    .toList();
            assertFalse(wanted.isEmpty());
            assertEquals(
                    List.of(),
                    wanted.stream()
                            .filter(entry -> java.getEntry(entry) == null)
                            .toList());
        }
    }

    private static String content() throws IOException {
        try (ZipFile content =
                new ZipFile(Built.TARGET.resolve("repository/content.jar").toFile())) {
            return new String(
                    content.getInputStream(content.getEntry("content.xml")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theAdapterIsShippedWithoutTheDeclarationsOfKnime() throws IOException {
        List<Path> shipped = Folders.children(Built.TARGET.resolve("repository/plugins"));
        assertEquals(6, shipped.size(), shipped.toString());
        for (Path path : shipped) {
            try (ZipFile jar = new ZipFile(path.toFile())) {
                assertTrue(jar.stream().noneMatch(entry -> entry.getName().startsWith("org/knime")), path.toString());
            }
        }
    }

    private static InputStream probeBundle() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        manifest.getMainAttributes().putValue(Constants.BUNDLE_SYMBOLICNAME, "probe");
        manifest.getMainAttributes().putValue(Constants.REQUIRE_BUNDLE, "org.almanac.core,org.almanac.nodes");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Class<?> type : List.of(FitProbe.class, HolidayProbe.class)) {
                String entry = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new ZipEntry(entry));
                Files.copy(Built.TARGET.resolve("test-classes").resolve(entry), jar);
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
