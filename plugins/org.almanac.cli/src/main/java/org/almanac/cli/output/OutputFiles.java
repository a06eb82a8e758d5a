package org.almanac.cli.output;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.files.FileContent;
import org.almanac.nodes.internal.files.FileProblems;
import org.almanac.nodes.internal.files.FileRequest;
import org.almanac.nodes.settings.SettingException;

/**
 * The files of one run. Each is written under a hidden name beside its place, and all take their places together in
 * {@link #commit}. A run that fails or is interrupted before then leaves earlier output as it was.
 */
public final class OutputFiles implements AutoCloseable {
    private final List<Path> inputs;
    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final List<Path> obsolete = new ArrayList<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean finished;

    /** @param inputs files that must not be written over */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Makes sure that a file can be written. Called before long work, it spares the user a late failure. */
    public synchronized Path reserve(Path target) {
        if (finished) {
            throw new CancellationException("Interrupted");
        }
        Path draft = drafts.get(target);
        try {
            if (draft == null) {
                checkReplaceable(target);
                createParent(target.toAbsolutePath());
                draft = Files.createFile(target.resolveSibling("." + target.getFileName() + "."
                        + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part"));
                drafts.put(target, draft);
            }
            return draft;
        } catch (IOException e) {
            throw FileProblems.cannot("write", target, e);
        }
    }

    public void write(Path target, FileContent content) {
        try (FileOutputStream file = open(target)) {
            OutputStream out = new BufferedOutputStream(file, 1 << 16);
            content.writeTo(out);
            out.flush();
            file.getFD().sync();
        } catch (IOException e) {
            throw FileProblems.cannot("write", target, e);
        }
    }

    /** Writes a file that a node asked for at the given place, which no other file of the run may have. */
    public Path writeNew(Path target, FileContent content) {
        Path place = target.toAbsolutePath().normalize();
        if (reserved().stream()
                .anyMatch(other -> other.toAbsolutePath().normalize().equals(place))) {
            throw new DataException("Two nodes would write " + target + ". Give one of them another file.");
        }
        write(target, content);
        return place;
    }

    private synchronized List<Path> reserved() {
        return List.copyOf(drafts.keySet());
    }

    /** Has {@link #commit} remove what an earlier run wrote there, which would not match the new files. */
    public synchronized void supersede(Path target) {
        if (Files.isRegularFile(target) && !isInput(target)) {
            obsolete.add(target);
        }
    }

    /** Returns the files that were written. An interrupt waits for it to end. */
    public synchronized List<Path> commit() {
        if (finished) {
            throw new CancellationException("Interrupted");
        }
        List<Path> written = reserved();
        for (Path target : written) {
            FileRequest.replace(reserve(target), target);
        }
        obsolete.forEach(file -> file.toFile().delete());
        newFolders.clear();
        return written;
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized FileOutputStream open(Path target) throws IOException {
        return new FileOutputStream(reserve(target).toFile());
    }

    private void checkReplaceable(Path target) {
        if (isInput(target)) {
            throw new SettingException(
                    "The result would replace the input file " + target + ". Choose another folder with --out.");
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new DataException("Cannot write " + target + ": something other than a file has that name.");
        }
    }

    private boolean isInput(Path target) {
        try {
            for (Path input : inputs) {
                if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw FileProblems.cannot("write", target, e);
        }
    }

    private void createParent(Path file) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            if (Files.exists(folder)) {
                throw new SettingException(folder + " is a file, and results need a folder. Choose one with --out.");
            }
            createParent(folder);
            Files.createDirectories(folder);
            newFolders.push(folder);
        }
    }

    private synchronized void discard() {
        finished = true;
        drafts.values().forEach(draft -> draft.toFile().delete());
        newFolders.forEach(folder -> folder.toFile().delete());
    }
}
