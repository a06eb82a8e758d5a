package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

/** The launcher in an empty project, with stand-ins for Maven and Java that tell how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAR = "plugins/org.almanac.cli/target/almanac.jar";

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
        Files.copy(Cli.PROJECT.resolve("almanac"), project.resolve("almanac"));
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
    void aFailedBuildShowsItsCauseAndRunsNothing() throws Exception {
        standIn("mvn", "echo cannot find symbol; exit 1");
        launch().fails(1, "cannot find symbol", "the build failed");
    }

    private void standIn(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
        assertTrue(file.toFile().setExecutable(true));
    }

    private Cli launch(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("bash", "bin/link", "forecast", "my file.csv"));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("ALMANAC_OPTS", "-Xmx1g -Da=*");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, err);
    }
}
