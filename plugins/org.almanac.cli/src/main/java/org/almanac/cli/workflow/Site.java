package org.almanac.cli.workflow;

import java.nio.file.Path;
import java.util.Optional;
import org.almanac.cli.host.Host;
import org.almanac.cli.output.OutputFiles;
import org.almanac.cli.output.TableFormat;

/**
 * What the steps of one run share.
 *
 * @param out the folder for results
 * @param outChosen whether the user named that folder, which then takes the files of all writers
 */
record Site(Host host, WorkflowFiles workflow, OutputFiles files, Path out, boolean outChosen, TableFormat format) {
    /** Where KNIME would put a node's file, unless that is inside the workflow or the user chose a folder. */
    Optional<Path> ownPlace(Path file) {
        return Optional.of(workflow.home().resolve("data").resolve(file).normalize())
                .filter(place -> !outChosen && !workflow.contains(place));
    }
}
