package org.almanac.nodes.internal.files;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.almanac.core.DataException;

/**
 * A file that a node asks its host to write.
 *
 * @param path as in the node's settings; the host knows what a relative one means
 */
public record FileRequest(Path path, boolean overwrite, FileContent content) {
    /** Writes under a hidden name first, so that a failure leaves an earlier file as it was. Returns the file. */
    public Path writeIn(Path folder) {
        Path target = folder.resolve(path).toAbsolutePath().normalize();
        refuseExisting(target);
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(target.getParent());
            try (FileOutputStream file =
                    new FileOutputStream(Files.createFile(draft).toFile())) {
                OutputStream out = new BufferedOutputStream(file);
                content.writeTo(out);
                out.flush();
                file.getFD().sync();
            }
            return replace(draft, target);
        } catch (IOException e) {
            throw FileProblems.cannot("write", target, e);
        } finally {
            draft.toFile().delete();
        }
    }

    public void refuseExisting(Path target) {
        if (!overwrite && Files.exists(target)) {
            throw new DataException(
                    target + " exists already. Choose another name, or set \"If the file exists\" to overwrite.");
        }
    }

    /** Puts a finished draft in its place, in one step. */
    public static Path replace(Path draft, Path target) {
        try {
            return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new DataException(
                    FileProblems.cannot("replace", target, e).getMessage()
                            + " If it is open in another program, such as Excel, close it and try again.",
                    e);
        }
    }
}
