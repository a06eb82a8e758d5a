package org.almanac.cli.workflow;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.cli.host.Assignment;
import org.almanac.cli.host.Overrides;
import org.almanac.cli.output.NodeFiles;
import org.almanac.cli.output.RequestedFiles;
import org.almanac.cli.workflow.FlowVariables.Binding;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.embed.NodeViews;
import org.almanac.nodes.internal.files.FileRequest;
import org.almanac.nodes.internal.ports.ChosenOutputs;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.SettingsSchema;

/** One of Almanac's nodes. A value from --set outranks a flow variable, which outranks the saved value. */
final class AlmanacStep implements Step {
    private final Node<?> node;
    private final SavedNode saved;
    private final Site site;
    private final Path folder;
    private final SettingsSchema<?> schema;
    private final Map<String, Object> savedValues = new LinkedHashMap<>();
    private final Overrides overrides;
    private final ChosenOutputs outputs;
    private final List<Binding> controlled;

    AlmanacStep(Node<?> node, SavedNode saved, List<Assignment> assignments, Site site) {
        this.node = node;
        this.saved = saved;
        this.site = site;
        folder = site.out().resolve(saved.id() + "-" + node.info().id());
        outputs = new ChosenOutputs(node.info().outputs(), saved.addedPorts());
        schema = SettingsSchema.of(node.settingsType());
        for (String key : saved.model().keys()) {
            if (!key.endsWith("_Internals") && !key.equals(NodeViews.SHOW_VIEW)) {
                requireKnown(key);
                savedValues.put(key, saved.model().value(key).orElseThrow(() -> Config.unreadable(key)));
            }
        }
        savedValues.putAll(schema.completeSaved(savedValues));
        overrides = new Overrides(node);
        assignments.forEach(assignment -> overrides.set(assignment.key(), assignment.value()));
        List<Binding> used = FlowVariables.used(saved).stream()
                .filter(binding -> !binding.key().equals(NodeViews.SHOW_VIEW))
                .toList();
        used.forEach(this::requireWholeSetting);
        FlowVariables.exposed(saved).forEach(this::requireWholeSetting);
        controlled =
                used.stream().filter(binding -> !overrides.has(binding.key())).toList();
        if (controlled.isEmpty()) {
            overrides.check(savedValues);
        }
        NodeFiles.names(onCanvas(), site.format()).forEach(name -> site.files().reserve(folder.resolve(name)));
    }

    @Override
    public List<Port> inputs() {
        return node.info().inputs();
    }

    @Override
    public List<Port> outputs() {
        return outputs.ports();
    }

    private NodeInfo onCanvas() {
        return node.info().withOutputs(outputs().toArray(Port[]::new));
    }

    @Override
    public Result run(List<List<PortData>> inputs, FlowVariables variables) {
        Map<String, Object> base = new LinkedHashMap<>(savedValues);
        controlled.forEach(binding -> base.put(binding.key(), variables.get(binding.variable())));
        Map<String, Object> settings = overrides.apply(base, inputs, site.host().console()::note);
        int[] absent = IntStream.range(0, outputs.declared().size())
                .filter(output -> !outputs.has(output))
                .toArray();
        Result all = site.host().ignoring(absent).writingBy(this::write).execute(saved.label(), node, settings, inputs);
        Result result = new Result(outputs.select(all.outputs()), all.view(), all.flowVariables());
        NodeFiles.write(onCanvas(), inputs, result, site.host(), site.format(), folder, site.files());
        for (Binding binding : FlowVariables.exposed(saved)) {
            variables.push(
                    binding.variable(),
                    settings.getOrDefault(
                            binding.key(), schema.field(binding.key()).defaultValue()));
        }
        result.flowVariables().forEach(variables::push);
        return result;
    }

    private Path write(FileRequest file) {
        if (overrides.has("file") && site.workflow().contains(file.path())) {
            throw new SettingException(file.path() + " is inside the workflow, which a run never changes.");
        }
        return new RequestedFiles(site.files(), site.out(), overrides, site::ownPlace).apply(file);
    }

    private void requireWholeSetting(Binding binding) {
        Config.refuseIf(binding.path().size() > 1, "a flow variable for a part of the setting " + binding.path());
        requireKnown(binding.key());
    }

    private void requireKnown(String key) {
        if (schema.fields().stream().noneMatch(field -> field.key().equals(key))) {
            throw new DataException("This Almanac does not know the saved setting \"" + key
                    + "\". The workflow may come from a newer one: update Almanac.");
        }
    }
}
