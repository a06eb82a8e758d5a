package org.almanac.cli.output;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.almanac.cli.host.Overrides;
import org.almanac.nodes.internal.files.FileRequest;

/**
 * Places the file that a node asks for. It goes where the user typed it, or else to its own place, or else among the
 * results, which every run replaces.
 *
 * @param ownPlace where KNIME would put the file, if it is to go there
 */
public record RequestedFiles(OutputFiles files, Path results, Overrides typed, Function<Path, Optional<Path>> ownPlace)
        implements Function<FileRequest, Path> {
    @Override
    public Path apply(FileRequest request) {
        Optional<Path> place = typed.has("file") ? Optional.of(request.path()) : ownPlace.apply(request.path());
        Path target =
                place.orElseGet(() -> results.resolve(request.path().toString().replaceAll(".*[/\\\\]", "")));
        if (place.isPresent() || typed.has("ifExists")) {
            request.refuseExisting(target);
        }
        return files.writeNew(target, request.content());
    }
}
