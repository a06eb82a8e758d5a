package org.almanac.cli.workflow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.almanac.cli.testing.Cli;
import org.almanac.cli.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs a workflow of KNIME's own four nodes, saved by KNIME 5.8, and edited copies of it. */
class KnimeNodesTest {
    private static final Path ARCHIVE = Path.of("src/test/resources/workflows/knime-nodes-5.8.knwf");
    private static final String READER = "CSV Reader (#3)";
    private static final String WRITER = "CSV Writer (#5)";

    @TempDir
    private Path folder;

    private Path workflow;
    private Path out;

    @BeforeEach
    void unpack() throws IOException {
        Zips.unpack(ARCHIVE, folder);
        workflow = folder.resolve("sample");
        out = folder.resolve("out");
    }

    @Test
    void writesKnimesTableFromFolderAndArchiveAndChangesNeither() throws IOException {
        for (Path source : List.of(workflow, ARCHIVE)) {
            Map<Path, Integer> before = Cli.fingerprint(source);
            Cli.run("run", source, "--out", out).succeeds();
            String rows = "\"2024-01-01\",\"North, East\",3,1.5,1\n\"2024-01-02\",\"South\",,2.25,0\n";
            assertEquals(
                    "\"day\",\"shop\",\"units\",\"price\",\"open\"\n" + rows.repeat(3),
                    Files.readString(out.resolve("out.csv")).replace("\r", ""));
            assertEquals(before, Cli.fingerprint(source));
            Files.delete(out.resolve("out.csv"));
        }
    }

    @Test
    void theApostropheThatGuardsAKeyIsNotPartOfIt() throws IOException {
        try (Stream<Path> files = Files.list(workflow.resolve("data"))) {
            for (Path file : files.toList()) {
                // The checker's tables have the key itself, and the input has it as a run writes it.
                String key = file.getFileName().toString().startsWith("expected") ? "-20% promo" : "'-20% promo";
                Files.writeString(file, Files.readString(file, ISO_8859_1).replace("South", key), ISO_8859_1);
            }
        }
        run().succeeds();
        assertEquals("'-20% promo", Cli.column(out.resolve("out.csv"), "shop").get(1));
    }

    @Test
    void aDifferenceFailsTheRunAndLeavesEarlierOutput() throws IOException {
        run().succeeds();
        Map<Path, Integer> before = Cli.fingerprint(out);
        replace(workflow.resolve("data/expected-near.csv"), "1\\.5", "1.5009");
        replace(workflow.resolve("data/expected-near.csv"), "South", "Ignored");
        run().succeeds();
        replace(workflow.resolve("data/expected-near.csv"), "2\\.25", "2.252");
        edit(WRITER, "column_delimiter", ";");
        run().fails(1, "Table Difference Checker (#9)", "row 2", "\"price\"", "2.252");
        assertEquals(before, Cli.fingerprint(out));
    }

    @ParameterizedTest
    @CsvSource({
        "CSV Reader (#3), filter_mode, FILES_IN_FOLDERS, files of a folder",
        "CSV Reader (#3), quote_option, KEEP_QUOTES, keeping quotes",
        "CSV Reader (#3), quote_escape_char, \\, quote escape",
        "CSV Reader (#3), append_path_column_Internals, true, path column",
        "CSV Reader (#3), file_system_type, CUSTOM_URL, --set",
        "CSV Reader (#3), factory, org.example.OtherFactory, cannot run",
        "CSV Writer (#5), write_row_header, true, RowIDs",
        "CSV Writer (#5), add_time_to_comment, true, comment header",
        "Concatenate (#4), create_new_rowids, false, RowIDs",
        "Table Difference Checker (#9), ignoreRowIds, false, RowIDs",
        "Table Difference Checker (#9), checkerFactory, a.DHashImageChecker$Factory, DHashImageChecker"
    })
    void refusesWhatItCannotDoBeforeItStarts(String node, String key, String value, String cause) throws IOException {
        edit(node, key, value);
        Cli refused = run();
        refused.fails(1, node, cause);
        assertEquals(1, refused.err().lines().count());
        assertFalse(Files.exists(out));
    }

    @Test
    void readerFollowsItsSavedSettings() throws IOException {
        Path file = Files.writeString(
                folder.resolve("new.csv"),
                "A title\nday;shop;units;price;open\nskipped;x;1;1;x\n# remark\n\n2024-01-01; \"x\" ;3;1,5;true\n"
                        + "2024-01-02;y;\"\";2,25;false\nbeyond;the;1;1;limit\n");
        for (String setting : List.of(
                "column_delimiter=;",
                "decimal_separator=,",
                "skip_lines=true",
                "skip_data_rows=true",
                "limit_data_rows=true",
                "max_rows=2")) {
            edit(READER, setting.split("=")[0], setting.split("=")[1]);
        }
        run("--set", "3.file=" + file).succeeds();
        replace(file, "price", "cost");
        run("--set", "3.file=" + file).fails(1, READER, "no column \"price\"");
    }

    @Test
    void writerKeepsItsOwnPlaceOutsideTheWorkflowAndItsPolicy() throws IOException {
        Path file = folder.resolve("elsewhere.csv");
        edit(WRITER, "path", "../../elsewhere.csv");
        edit(WRITER, "if_path_exists", "append");
        edit(WRITER, "skip_column_header_on_append", "true");
        Cli.run("run", workflow).succeeds();
        Cli.run("run", workflow).succeeds();
        assertEquals(13, Files.readAllLines(file).size());
        edit(WRITER, "if_path_exists", "fail");
        Cli.run("run", workflow).fails(1, WRITER, "not to overwrite");
        run().succeeds();
        assertEquals(7, Files.readAllLines(out.resolve("elsewhere.csv")).size());
    }

    @Test
    void neverWritesIntoTheWorkflow() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), workflow);
        Cli.run("run", workflow, "--out", link.resolve("results")).fails(2, "inside the workflow");
        run("--set", "csv-writer.file=" + workflow.resolve("data/x.csv")).fails(2, "inside the workflow");
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path secret = Files.writeString(folder.resolve("private.txt"), "not for the workflow");
        replace(
                workflow.resolve("workflow.knime"),
                "\\?>",
                "?><!DOCTYPE config [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>");
        run().fails(1, "DOCTYPE");
    }

    @Test
    void letsNothingOutOfItsFolder() throws IOException {
        Path archive = Zips.write(
                Files.createDirectory(folder.resolve("inbox")).resolve("slip.knwf"),
                Map.of("w/workflow.knime", "<config key=\"w\"/>", "../slipped.txt", "out"));
        Cli.run("run", archive, "--out", out).fails(1);
        assertFalse(Files.exists(folder.resolve("slipped.txt")));
        replace(workflow.resolve("workflow.knime"), "CSV Reader \\(#1\\)/", "../");
        run().fails(1, "outside its own folder");
    }

    @Test
    void namesDamageAndWrongUsage() throws IOException {
        run("--set", "csv-reader.file=x").fails(2, "Several nodes", "CSV Reader (#8)");
        run("--set", "4.suffix=x").fails(2, "Concatenate (#4)");
        run("--set", "horizon").fails(2, "NODE.KEY=VALUE");
        Cli.run("run", workflow.resolve("data/small.csv"), "--out", out).fails(1, "not a KNIME workflow");
        Files.writeString(workflow.resolve(WRITER).resolve("settings.xml"), "<config key=\"cut");
        run().fails(1, WRITER, "damaged");
    }

    private Cli run(String... more) {
        return Cli.run("run", workflow, "--out", out, List.of(more));
    }

    private void edit(String node, String key, String value) throws IOException {
        replace(
                workflow.resolve(node).resolve("settings.xml"),
                "(<entry key=\"" + key + "\" type=\"\\w+\" value=\")[^\"]*",
                "$1" + Matcher.quoteReplacement(value));
    }

    private static void replace(Path file, String pattern, String replacement) throws IOException {
        String before = Files.readString(file);
        String after = before.replaceAll(pattern, replacement);
        assertNotEquals(before, after, pattern);
        Files.writeString(file, after);
    }
}
