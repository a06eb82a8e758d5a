package org.almanac.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.almanac.cli.host.Console;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.files.FileProblems;
import org.almanac.nodes.spool.Relay;
import org.almanac.nodes.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a CSV, TSV or xlsx file into a typed table. The content, not the file's name, tells which it is. */
public final class TableFile {
    private static final int HEAD_LINES = 200;
    private static final int PROGRESS_LINES = 1 << 16;

    private final ReadOptions options;
    private final Console console;
    private final int threads;
    private final boolean typedByHand;
    private final List<Line> head = new ArrayList<>();
    private @Nullable TableBuilder builder;

    private TableFile(ReadOptions options, Console console, int threads, boolean typedByHand) {
        this.typedByHand = typedByHand;
        this.options = options;
        this.console = console;
        this.threads = threads;
    }

    public static Table read(Path file, ReadOptions options, Console console, int threads) {
        return read(file, options, console, threads, false);
    }

    /** @param typedByHand whether to read it as a {@link TypedTable} */
    public static Table read(Path file, ReadOptions options, Console console, int threads, boolean typedByHand) {
        console.say("Reading " + file);
        try {
            if (Files.isDirectory(file)) {
                throw new DataException("This is a folder. Name a CSV, TSV or xlsx file.");
            }
            TableFile reader = new TableFile(options, console, threads, typedByHand);
            return Files.isRegularFile(file) ? reader.readFile(file) : reader.readPipe(file);
        } catch (DataException e) {
            throw new DataException("Cannot read " + file + ". " + e.getMessage(), e);
        } catch (IOException e) {
            throw FileProblems.cannot("read", file, e);
        } catch (UncheckedIOException e) {
            throw FileProblems.cannot("read", file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Detection reads a file more than once, which a pipe does not allow. */
    private Table readPipe(Path pipe) throws IOException {
        try (InputStream in = Files.newInputStream(pipe)) {
            Path copy = Files.createTempFile("almanac", ".input");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return readFile(copy);
        }
    }

    private Table readFile(Path file) throws IOException {
        byte[] start = TextFile.head(file);
        if (TextFile.startsWith(start, "d0cf11e0")) {
            throw new DataException(
                    "This is an old Excel workbook (xls), or one with a password. Save it as plain xlsx or CSV.");
        }
        if (TextFile.startsWith(start, "504b0304")) {
            SheetLines.read(file, options.sheet(), console::note, this::add);
            return finish(true);
        }
        if (options.sheet().isPresent()) {
            console.note(file + " is not a workbook, so --sheet does not apply to it.");
        }
        TextFile text = TextFile.detect(file, options.encoding(), console::note);
        CsvLines lines = CsvLines.of(text, options.separator(), options.headerLine());
        boolean aligned = lines.separator().equals(AlignedLines.SEPARATOR);
        if (aligned) {
            AlignedLines.of(CsvLines.sample(text)).read(text, console::note, this::add);
        } else {
            Relay.run(threads, lines::read, (Line line) -> line.cells().length, this::add);
        }
        return finish(aligned || lines.separator().equals(","));
    }

    private Table finish(boolean pointIsUsual) {
        return typedByHand
                ? TypedTable.of(head, options.headerLine(), console::note)
                : builder().finish(pointIsUsual, threads);
    }

    private void add(Line line) {
        if (line.extent() == 0) {
            return;
        }
        if (head.size() == 1
                && head.get(0).isComment()
                && line.isComment()
                && options.headerLine().isEmpty()) {
            // Comments may outnumber the lines that are looked at.
            head.clear();
        }
        if (builder == null
                && (typedByHand
                        || head.size() < HEAD_LINES
                        || line.number() <= options.headerLine().orElse(0))) {
            head.add(line);
        } else {
            builder().add(line);
        }
        if (line.number() % PROGRESS_LINES == 0) {
            console.progress("Line " + line.number());
        }
    }

    private TableBuilder builder() {
        if (head.isEmpty()) {
            throw new DataException("It is empty. It needs a line of column names, and the data under it.");
        }
        if (builder == null) {
            builder = new TableBuilder(head, options, console::note);
        }
        return builder;
    }
}
