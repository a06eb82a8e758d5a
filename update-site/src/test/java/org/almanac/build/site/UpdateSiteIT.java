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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.almanac.build.probe.FitProbe;
import org.almanac.build.probe.HolidayProbe;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Uses the site as KNIME would, with real p2 and real Equinox but without KNIME. */
class UpdateSiteIT {
    private static final Eclipse P2 = new Eclipse(Built.TARGET.resolve("p2"), Jvm.OWN);

    @Test
    void theNodesInstallAndFitAModelInEquinox(@TempDir Path home) throws Exception {
        P2.run(
                Built.DIRECTOR,
                "-repository",
                Built.SITE,
                "-installIU",
                "org.almanac.nodes",
                "-destination",
                home.toString(),
                "-bundlepool",
                home.toString(),
                "-profile",
                "test");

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
    void theFeatureIsInACategoryAndNamesNoPathOfThisMachine() throws IOException {
        try (ZipFile content =
                new ZipFile(Built.TARGET.resolve("repository/content.jar").toFile())) {
            String xml = new String(
                    content.getInputStream(content.getEntry("content.xml")).readAllBytes(), StandardCharsets.UTF_8);
            String category = Arrays.stream(xml.split("<unit ", -1))
                    .filter(unit -> unit.contains("org.eclipse.equinox.p2.type.category"))
                    .collect(Collectors.joining());

            assertTrue(category.contains("name='" + Built.FEATURE + "'"), category);
            assertFalse(xml.contains("file:"), xml);
        }
    }

    @Test
    void theAdapterIsShippedWithoutTheDeclarationsOfKnime() throws IOException {
        List<Path> shipped = Folders.children(Built.TARGET.resolve("repository/plugins"));
        assertEquals(3, shipped.size(), shipped.toString());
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
