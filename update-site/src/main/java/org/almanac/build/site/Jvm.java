package org.almanac.build.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A Java installation, and the options with which to start it. */
record Jvm(Path home, List<String> options) {
    /** These runs are short: starting fast matters more than peak speed. */
    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** The Java that runs the build. */
    static final Jvm OWN = new Jvm(Path.of(System.getProperty("java.home")), QUICK_START);

    private static final int TIMEOUT_MINUTES = 60;

    /** Runs a program to its end. If it fails, the exception holds what it printed. */
    void run(Path log, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(home.resolve("bin").resolve("java").toString());
        command.addAll(options);
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
                String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
                throw new IOException("A program failed, and wrote to " + log + ":\n" + output);
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
