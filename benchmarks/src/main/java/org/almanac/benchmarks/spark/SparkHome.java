package org.almanac.benchmarks.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.benchmarks.support.Machine;

/** A Spark installation that is put together from its Maven artifacts, and listens on the loopback address alone. */
public record SparkHome(String version) {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    private static final Path JAR = Machine.inCheckout("plugins/org.almanac.spark/target/almanac-spark.jar");

    /** Builds Almanac's jar for Spark. */
    public static void buildJar() {
        maven(
                "-Dquick",
                "-DskipTests",
                "-Dmaven.test.skip",
                "--projects",
                "plugins/org.almanac.spark",
                "--also-make",
                "package");
    }

    private static void maven(String... arguments) {
        List<String> command = Stream.concat(Stream.of("mvn", "--batch-mode", "--quiet"), Stream.of(arguments))
                .toList();
        output(new ProcessBuilder(command).directory(Machine.inCheckout("").toFile()));
    }

    private static String output(ProcessBuilder builder) {
        try {
            Process process = builder.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(builder.command() + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String scala() {
        return version.startsWith("3.") ? "2.12" : "2.13";
    }

    private Path folder() {
        Path folder = Machine.inCheckout("benchmarks/target/spark-" + version).toAbsolutePath();
        Path release = folder.resolve("RELEASE");
        if (!Files.exists(release)) {
            maven(
                    "--file",
                    "benchmarks/spark-home/pom.xml",
                    "-Dspark=" + version,
                    "-Dscala=" + scala(),
                    "-DincludeScope=runtime",
                    "-DoutputDirectory=" + folder.resolve("jars"),
                    "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies");
            try {
                Files.writeString(release, "Spark " + version + "\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    /** The executors get the collector and the compiler's options that the command line has. */
    private static String launcherOptions() {
        try (Stream<String> lines =
                Files.lines(Machine.inCheckout("plugins/org.almanac.cli/src/dist/java-options.txt"))) {
            return lines.filter(line -> line.matches("(compiler|collector|young)=.*"))
                    .map(line -> line.substring(line.indexOf('=') + 1))
                    .collect(Collectors.joining(" "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The process that {@code spark-submit} would become: like that script, this asks Spark's launcher for it.
     *
     * @param small whether the run is over before Java's optimising compiler would pay
     */
    ProcessBuilder submit(String master, Path scratch, boolean small, List<String> arguments) {
        Path home = folder();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                home.resolve("jars") + "/*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master,
                "--driver-memory",
                "1g",
                "--executor-memory",
                "2g"));
        Stream.of(
                        "spark.ui.enabled=false",
                        "spark.master.rest.enabled=false",
                        "spark.driver.host=" + LOOPBACK,
                        "spark.driver.bindAddress=" + LOOPBACK,
                        "spark.local.dir=" + scratch,
                        "spark.executor.extraJavaOptions=" + (small ? QUICK_START : launcherOptions()))
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        if (small) {
            command.addAll(List.of("--driver-java-options", QUICK_START));
        }
        command.add(JAR.toAbsolutePath().toString());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        scala(),
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK,
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return builder.command(Stream.of(output(builder).split("\0"))
                .filter(word -> !word.isBlank())
                .map(String::strip)
                .toList());
    }
}
