package org.almanac.build.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.catalogue.Catalogue;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The checks that only a KNIME installation can make. Those inside KNIME are in {@code src/knime-checks}. */
class RealKnimeIT {
    private static final Path WORK = Built.TARGET.resolve("knime-checks");
    private static final Path CHECKS = Path.of("src", "knime-checks");

    @TestFactory
    List<DynamicTest> checks() throws Exception {
        Optional<Path> home = KnimeInstallation.configured();
        if (home.isEmpty()) {
            System.out.println("The checks against real KNIME did not run: set KNIME_HOME or -Dknime.home=DIR.");
            Assumptions.abort();
        }
        List<BackEnd> backEnds = BackEnd.configured();
        KnimeInstallation knime =
                new KnimeInstallation(home.get(), Folders.empty(WORK).resolve("knime"));
        knime.installAlmanac();
        List<Path> classPath = knime.classPath();
        knime.add(compileChecks(classPath));

        List<DynamicTest> tests = new ArrayList<>();
        tests.add(DynamicTest.dynamicTest("The declarations hold", () -> checkDeclarations(knime, classPath)));
        for (BackEnd backEnd : backEnds) {
            run(knime, backEnd).forEach(line -> tests.add(reported(backEnd, line)));
        }
        List<String> problems = codingProblems(knime.log());
        tests.add(DynamicTest.dynamicTest("KNIME finds no coding problem", () -> assertEquals(List.of(), problems)));
        return tests;
    }

    private static List<String> run(KnimeInstallation knime, BackEnd backEnd) throws IOException, InterruptedException {
        Path results = WORK.resolve("results-" + backEnd + ".txt");
        int scale = Integer.getInteger("knime.scale", 0);
        String filter = System.getProperty("knime.checks", "");
        List<String> options = new ArrayList<>(backEnd.jvmOptions());
        options.addAll(List.of("-Xmx2g", "-Dknime.scale=" + scale, "-Dknime.checks=" + filter));
        if (scale == 0) {
            // KNIME validates descriptions and reports coding problems only when assertions are on.
            options.add("-ea");
            options.addAll(Jvm.QUICK_START);
        }
        knime.withOptions(options).run("org.almanac.checks.application", Built.PROJECT.toString(), results.toString());
        List<String> lines = Files.readAllLines(results);
        assertFalse(lines.isEmpty(), "No check has a name that matches \"" + filter + "\"");
        return lines;
    }

    /** KNIME also logs problems of its own nodes; ours name a factory or a description of ours. */
    private static List<String> codingProblems(String log) {
        List<String> names = Catalogue.nodes().stream()
                .map(Node::info)
                .flatMap(info -> Stream.of(
                        " " + info.factoryClassName().replaceFirst(".*\\.", ""),
                        "'" + info.name() + "'",
                        "org.almanac."))
                .toList();
        return log.lines()
                .filter(line ->
                        line.contains("CODING PROBLEM") && names.stream().anyMatch(line::contains))
                .toList();
    }

    /** A line holds the name of a check, {@code ok} or {@code failed}, a remark, and the time that it took. */
    private static DynamicTest reported(BackEnd backEnd, String line) {
        String[] parts = line.split("\t", -1);
        String name = parts[0] + " (" + backEnd + ")";
        return DynamicTest.dynamicTest(name, () -> {
            assertEquals("ok", parts[1], name + ": " + parts[2]);
            if (!parts[2].isEmpty()) {
                System.out.println(name + ": " + parts[2]);
            }
        });
    }

    /** On KNIME's Java, since ours may be too old to load its classes. */
    private static void checkDeclarations(KnimeInstallation knime, List<Path> classPath)
            throws IOException, InterruptedException {
        Path list = Files.write(
                WORK.resolve("class-path.txt"),
                classPath.stream().map(Path::toString).toList());
        new Jvm(knime.java(), Jvm.QUICK_START)
                .run(
                        WORK.resolve("declarations.log"),
                        List.of(
                                "-cp",
                                Built.TARGET.resolve("test-classes").toString(),
                                DeclarationCheck.class.getName(),
                                Built.jar("knime-api").toString(),
                                Built.jar("org.almanac.knime").toString(),
                                list.toString()));
    }

    /** The checks reach far into KNIME, so they are compiled against the installation and need no declarations. */
    private static Path compileChecks(List<Path> classPath) throws IOException {
        Path bundle = WORK.resolve("bundle");
        Folders.copy(CHECKS.resolve("resources"), bundle);
        Sources.compile(Folders.files(CHECKS.resolve("java")), classPath, bundle);
        return bundle;
    }
}
