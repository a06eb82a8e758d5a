package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in an empty project, with stand-ins for Maven and Java that tell how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAR = "plugins/org.almanac.cli/target/almanac.jar";

    private static final String DIST = "plugins/org.almanac.cli/src/dist/";

    @TempDir
    private Path folder;

    private Path project;

    @BeforeEach
    void layOut() throws IOException {
        project = Files.createDirectory(folder.toRealPath().resolve("my project"));
        Files.createFile(project.resolve("pom.xml"));
        for (String module : List.of("core", "nodes", "cli")) {
            Files.createDirectories(project.resolve("plugins/org.almanac." + module + "/src/main"));
            Files.createFile(project.resolve("plugins/org.almanac." + module + "/pom.xml"));
        }
        assertTrue(Files.isExecutable(Cli.PROJECT.resolve("almanac")));
        Files.createDirectory(project.resolve(DIST));
        for (String file : List.of("almanac", DIST + "almanac", DIST + "java-options.txt")) {
            Files.copy(Cli.PROJECT.resolve(file), project.resolve(file));
        }
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("link"), Path.of("../my project/almanac"));
        standIn("mvn", "echo noise; touch " + JAR);
        standIn("java", "printf '%s\\n' \"$@\"; exit 2");
    }

    @Test
    void buildsOnlyWhenNeededAndPassesEverythingOn() throws Exception {
        Cli first = launch().says("Building");
        assertEquals(2, first.code());
        assertTrue(first.out().startsWith("-XX:"), first.out());
        assertTrue(
                first.out().contains("\n-XX:+UseParallelGC\n") && !first.out().contains("MaxNewSize"), first.out());
        assertTrue(first.out().endsWith("-Xmx1g\n-Da=*\n-jar\n" + project.resolve(JAR) + "\nforecast\nmy file.csv\n"));
        assertEquals(new Cli(2, first.out(), ""), launch());
        Files.setLastModifiedTime(project.resolve(JAR), FileTime.fromMillis(0));
        launch().says("Building");
    }

    @Test
    void onlyAShortRunGoesWithoutTheOptimisingCompiler() throws Exception {
        String quick = "-XX:TieredStopAtLevel=1";
        Path file = Files.write(folder.resolve("my file.csv"), new byte[1000]);
        assertTrue(launch("--model", "ets").out().contains(quick));
        assertFalse(launch().out().contains(quick));
        Files.write(file, new byte[9_000_000]);
        assertFalse(launch("--model=ets").out().contains(quick));
    }

    @Test
    void onlyASmallInputOnAKnownJavaGetsTheOptionsForIt() throws Exception {
        String small = "-XX:-C1ProfileBranches";
        Path file = Files.write(folder.resolve("my file.csv"), new byte[9_000_000]);
        assertFalse(launch().out().contains(small));
        Files.write(file, new byte[1000]);
        assertTrue(launch().out().contains(small));
        standIn("java", "if [ \"$1\" = -fullversion ]; then echo 'java full version \"26+1\"'; else echo \"$@\"; fi");
        launch().succeeds();
        assertFalse(launch().out().contains(small));
    }

    @Test
    void aForecastWithoutAFileReachesJava() throws Exception {
        assertTrue(call(List.of("forecast")).out().endsWith("\nforecast\n"));
    }

    @Test
    void neitherBuildsNorDownloadsSpark() throws Exception {
        standIn("mvn", "echo \"$@\" >arguments; touch " + JAR);
        launch().says("Building");
        assertTrue(Files.readString(project.resolve("arguments"))
                .contains("--projects plugins/org.almanac.cli --also-make package"));
        for (String module :
                List.of(".", "plugins/org.almanac.core", "plugins/org.almanac.nodes", "plugins/org.almanac.cli")) {
            String pom = Files.readString(Cli.PROJECT.resolve(module).resolve("pom.xml"));
            assertFalse(pom.replaceAll("<module>.*</module>", "").contains("spark"), module);
        }
        Files.createFile(Files.createDirectories(project.resolve("plugins/org.almanac.spark/src/main"))
                .resolve("New.java"));
        assertEquals("", launch().err());
    }

    @Test
    void aFailedBuildShowsItsCauseAndRunsNothing() throws Exception {
        standIn("mvn", "echo cannot find symbol; exit 1");
        launch().fails(1, "cannot find symbol", "the build failed");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392-b08, true", "9+181, true", "11.0.2+9, true", "16, true", "17+35, false", "25.0.1+8, false"})
    void anOldJavaIsNamed(String version, boolean tooOld) throws Exception {
        standIn("java", "if [ $1 = -fullversion ]; then echo 'openjdk full version \"" + version + "\"' >&2; fi");
        if (tooOld) {
            launch().fails(1, version + ", which is too old", "Install Java 17");
        } else {
            launch().succeeds();
        }
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Files.delete(folder.resolve("bin/java"));
        launch().fails(1, "cannot find " + folder.resolve("bin/java"), "JAVA_HOME");
    }

    private void standIn(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
        assertTrue(file.toFile().setExecutable(true));
    }

    private Cli launch(String... options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("forecast", "my file.csv"));
        arguments.addAll(List.of(options));
        return call(arguments);
    }

    private Cli call(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("bash", "bin/link"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("ALMANAC_OPTS", "-Xmx1g -Da=*");
        return Cli.of(builder);
    }
}
