package org.almanac.cli.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.almanac.cli.host.Assignment;
import org.almanac.cli.host.Host;
import org.almanac.cli.output.OutputFiles;
import org.almanac.cli.output.TableFormat;
import org.almanac.cli.workflow.SavedNode.Link;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.settings.SettingException;

/** Runs a saved workflow from its first node, whatever state it was saved in. */
public final class WorkflowRun {
    private record Done(List<PortData> outputs, FlowVariables variables) {}

    private WorkflowRun() {}

    /**
     * Returns the files written.
     *
     * @param outChosen whether the user named the folder, which then takes the files of all writers
     */
    public static List<Path> run(
            Path workflow, List<Assignment> assignments, Path out, boolean outChosen, TableFormat format, Host host) {
        try (WorkflowFiles source = WorkflowFiles.open(workflow);
                OutputFiles files = new OutputFiles(List.of(source.home()))) {
            if (source.contains(out)) {
                throw new SettingException("The results would go to " + out + ", inside the workflow, which a run"
                        + " never changes. Choose another folder with --out.");
            }
            SavedWorkflow saved = SavedWorkflow.read(source);
            Map<Long, Step> steps =
                    Planner.plan(saved.nodes(), assignments, new Site(host, source, files, out, outChosen, format));
            executeAll(saved, steps, host);
            return files.commit();
        }
    }

    static void executeAll(SavedWorkflow saved, Map<Long, Step> steps, Host host) {
        Map<Long, Done> done = new HashMap<>();
        for (SavedNode node : saved.nodes()) {
            Step step = Objects.requireNonNull(steps.get(node.id()));
            if (!(step instanceof AlmanacStep)) {
                host.console().say(node.label());
            }
            done.put(node.id(), node.named(() -> execute(node, step, done, saved.variables())));
        }
    }

    private static Done execute(SavedNode node, Step step, Map<Long, Done> done, Map<String, Object> ofWorkflow) {
        List<List<PortData>> inputs = new ArrayList<>();
        step.inputs().forEach(port -> inputs.add(new ArrayList<>()));
        List<FlowVariables> branches = new ArrayList<>();
        for (Link link : node.links()) {
            Done source = Objects.requireNonNull(done.get(link.source()));
            branches.add(source.variables());
            if (link.port() > 0) {
                inputs.get(step.inputAt(link.port())).add(source.outputs().get(link.sourcePort() - 1));
            }
        }
        FlowVariables variables = new FlowVariables(ofWorkflow, branches);
        return new Done(step.run(inputs, variables).outputs(), variables);
    }
}
