package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real KNIME saved these workflows and their expected tables, which their Table Difference Checkers compare. */
class TestflowsTest {
    @ParameterizedTest
    @MethodSource("workflows")
    void runsWithoutChangingTheWorkflow(Path relative, @TempDir Path out) throws IOException {
        Path workflow = Cli.PROJECT.resolve(relative);
        Map<Path, Integer> before = Cli.fingerprint(workflow);
        Cli.run("run", workflow, "--out", out).succeeds();
        assertEquals(before, Cli.fingerprint(workflow));
    }

    static List<Path> workflows() throws IOException {
        List<Path> workflows = new ArrayList<>();
        for (String folder : List.of("testflows", "examples")) {
            try (Stream<Path> paths = Files.walk(Cli.PROJECT.resolve(folder))) {
                paths.filter(path -> Files.exists(path.resolve("workflow.knime"))
                                || path.toString().endsWith(".knwf"))
                        .sorted()
                        .forEach(path -> workflows.add(Cli.PROJECT.relativize(path)));
            }
        }
        // TwoMonthsTest runs this one.
        workflows.remove(Path.of("examples/two-months.knwf"));
        assertFalse(workflows.isEmpty());
        return workflows;
    }
}
