package org.almanac.cli.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.almanac.cli.command.Commands;
import org.almanac.cli.host.Console;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line, inside the test's JVM. */
public record Cli(int code, String out, String err) {
    /** Tests run in their module's folder. */
    public static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

    /** A list stands for its items. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Commands.run(
                words(List.of(arguments)).toList(), new PrintWriter(out), new Console(new PrintWriter(err), false));
        return new Cli(code, out.toString(), err.toString());
    }

    /** The same in a process of its own, whose output must be short. */
    public static Cli of(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, err);
    }

    private static Stream<String> words(Object item) {
        return item instanceof List<?> list ? list.stream().flatMap(Cli::words) : Stream.of(item.toString());
    }

    public Cli succeeds() {
        assertEquals(0, code, err);
        return this;
    }

    public Cli says(String... phrases) {
        for (String phrase : phrases) {
            assertTrue(err.contains(phrase), () -> "Expected " + phrase + " in: " + err);
        }
        return this;
    }

    public void fails(int expectedCode, String... phrases) {
        assertEquals(expectedCode, code, err);
        assertEquals("", out);
        assertFalse(err.contains("Exception"), err);
        says(phrases);
    }

    public static List<String> column(Path csv, String name) throws IOException {
        try (CSVParser parser = CSVFormat.RFC4180.builder().setHeader().get().parse(Files.newBufferedReader(csv))) {
            return parser.stream().map((CSVRecord record) -> record.get(name)).toList();
        }
    }

    /** A checksum of every file at or under a path. */
    public static Map<Path, Integer> fingerprint(Path root) throws IOException {
        Map<Path, Integer> sums = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                sums.put(
                        root.relativize(path), Files.isDirectory(path) ? 0 : Arrays.hashCode(Files.readAllBytes(path)));
            }
        }
        return sums;
    }
}
