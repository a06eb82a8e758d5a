package org.almanac.cli.workflow;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.files.FileProblems;

/** Where a workflow's files are. An archive is read in place, so no entry of it ever reaches the disk. */
final class WorkflowFiles implements AutoCloseable {
    static final String MAIN_FILE = "workflow.knime";
    private static final int MAX_ARCHIVE_DEPTH = 8;

    /** The folder or archive on disk. */
    private final Path home;
    /** The folder of the main file, on disk or in the archive. */
    private final Path root;

    private WorkflowFiles(Path home, Path root) {
        this.home = home;
        this.root = root;
    }

    static WorkflowFiles open(Path given) {
        try {
            Path real = given.toRealPath();
            Path home = real.endsWith(MAIN_FILE) ? real.resolve("..").normalize() : real;
            if (!Files.isDirectory(home)) {
                return new WorkflowFiles(home, rootIn(FileSystems.newFileSystem(home), given));
            }
            if (!Files.isRegularFile(home.resolve(MAIN_FILE))) {
                throw new DataException(given + " is not a KNIME workflow: it has no " + MAIN_FILE + ".");
            }
            return new WorkflowFiles(home, home);
        } catch (ProviderNotFoundException | ZipException e) {
            throw new DataException(
                    given + " is not a KNIME workflow: it is no zip archive, is damaged, or has an entry that points"
                            + " out of it. Give a workflow's folder, or export it again as a .knwf file.",
                    e);
        } catch (IOException e) {
            throw FileProblems.cannot("read", given, e);
        }
    }

    private static Path rootIn(FileSystem archive, Path given) throws IOException {
        try (Stream<Path> entries = Files.walk(archive.getPath("/"), MAX_ARCHIVE_DEPTH)) {
            List<Path> roots = entries.filter(entry -> entry.endsWith(MAIN_FILE))
                    .map(Path::getParent)
                    .sorted(Comparator.comparingInt(Path::getNameCount))
                    .toList();
            if (!roots.isEmpty() && roots.stream().allMatch(root -> root.startsWith(roots.get(0)))) {
                return roots.get(0);
            }
        }
        archive.close();
        throw new DataException(given + " must hold exactly one KNIME workflow. Export one as a .knwf file.");
    }

    Path home() {
        return home;
    }

    Config settings(String relative) {
        Path file = root.resolve(relative).normalize();
        if (!file.startsWith(root)) {
            throw new DataException("The workflow names a settings file outside its own folder: " + relative + ".");
        }
        return Config.read(file);
    }

    /** The file that a reader's or writer's saved location stands for. */
    Path locate(Config location) {
        String path = location.find("path").orElse("");
        if (path.isBlank()) {
            throw new DataException("No file is chosen. Choose one in KNIME, or with --set NODE.file=PATH.");
        }
        String system = location.text("file_system_type");
        String base = location.find("file_system_specifier").orElse("");
        if (system.equals("LOCAL")) {
            return Path.of(path);
        }
        String relative = path.replace('\\', '/').replaceFirst("^/+", "");
        return switch (system.equals("RELATIVE") ? base : "") {
            case "knime.workflow" -> fromWorkflow(relative);
            case "knime.workflow.data" -> fromWorkflow("data/" + relative);
            case "knime.mountpoint", "knime.space" ->
                workspace(path).resolve(relative).normalize();
            default ->
                throw new DataException("\"" + path + "\" is on a file system (" + system
                        + ") that only KNIME can reach. Name a local file with --set NODE.file=PATH.");
        };
    }

    /** Whether writing there would change the workflow. */
    boolean contains(Path file) {
        if (!file.getFileSystem().equals(home.getFileSystem())) {
            return true;
        }
        Path absolute = file.toAbsolutePath();
        for (Path existing = absolute; existing != null; existing = existing.getParent()) {
            try {
                return existing.toRealPath()
                        .resolve(existing.relativize(absolute))
                        .normalize()
                        .startsWith(home);
            } catch (NoSuchFileException notYet) {
                // Links can only be in the part that exists.
            } catch (IOException e) {
                throw FileProblems.cannot("write", file, e);
            }
        }
        return false;
    }

    /** A path that leaves an archived workflow goes where it would if the workflow stood in the archive's place. */
    private Path fromWorkflow(String relative) {
        Path file = home.resolve(relative).normalize();
        return file.startsWith(home) ? root.resolve(home.relativize(file).toString()) : file;
    }

    private Path workspace(String path) {
        for (Path folder = home.getParent(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve(".metadata"))) {
                return folder;
            }
        }
        throw new DataException("\"" + path + "\" is relative to a KNIME workspace, and the workflow is in none."
                + " Name the file with --set NODE.file=PATH.");
    }

    @Override
    public void close() {
        if (!root.equals(home)) {
            try {
                root.getFileSystem().close();
            } catch (IOException e) {
                throw FileProblems.cannot("close", home, e);
            }
        }
    }
}
