package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.cli.testing.Cli;
import org.almanac.cli.testing.Zips;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked away from the project, through the launcher of the system that runs the test. */
class CommandLineZipIT {
    private static final Path ZIP = Path.of("target/almanac-command-line.zip");

    @TempDir
    private static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path tools = folder.resolve("My Tools (x86) & more");
        Zips.unpack(ZIP, tools);
        try (Stream<Path> children = Files.list(tools)) {
            home = children.findFirst().orElseThrow();
        }
        assertTrue(home.resolve("almanac").toFile().setExecutable(true));
    }

    @Test
    void forecastsAndPassesOnExitCodes() throws Exception {
        Files.copy(home.resolve("examples/coffee-2025-09.csv"), folder.resolve("my sales.csv"));
        launch("forecast", "my sales.csv", "--model", "theta", "--country", "DE", "--out", "my plan")
                .succeeds();
        assertEquals(
                240,
                Cli.column(folder.resolve("my plan/forecast.csv"), "forecast").size());
        launch("forecast-workbook-writer", "my plan/forecast.csv", "--out", "my plan")
                .succeeds()
                .says("forecast-2025-10.xlsx");
        launch("forecast", "absent.csv").fails(1, "no such file");
        launch("forecast", "my sales.csv", "--horizon", "-5").fails(2, "--horizon");
    }

    @Test
    void eachLauncherHasTheFormThatItsSystemNeeds() throws IOException {
        assertFalse(Files.readString(home.resolve("almanac")).contains("\r"));
        assertFalse(Files.readString(home.resolve("almanac.cmd"))
                .replace("\r\n", "")
                .contains("\n"));
        try (FileSystem zip = FileSystems.newFileSystem(ZIP, Map.of("enablePosixFileAttributes", true))) {
            assertTrue(
                    Files.getPosixFilePermissions(zip.getPath(home.getFileName().toString(), "almanac"))
                            .contains(PosixFilePermission.OTHERS_EXECUTE));
        }
    }

    @Test
    void namesTheLicenceOfEveryLibrary() throws IOException {
        List<String> words =
                List.of(Files.readString(home.resolve("README.txt")).split("[\\s,]+", -1));
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            List<String> libraries = jars.map(
                            jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                    .filter(name -> !name.startsWith("org.almanac."))
                    .toList();
            assertTrue(libraries.contains("picocli"));
            libraries.forEach(name -> assertTrue(words.contains(name), name + " is not in src/dist/README.txt"));
        }
        assertTrue(Files.readString(home.resolve("licences/commons-csv/META-INF/LICENSE.txt"))
                .contains("Apache License"));
    }

    private static Cli launch(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(
                0,
                home.resolve(OS.WINDOWS.isCurrentOs() ? "almanac.cmd" : "almanac")
                        .toString());
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return Cli.of(builder);
    }
}
