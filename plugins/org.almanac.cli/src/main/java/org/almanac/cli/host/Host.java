package org.almanac.cli.host;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeRunner;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.files.FileRequest;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** Executes nodes, with their tables spooled to disk and their progress on the console. */
public record Host(
        Console console,
        int threads,
        Predicate<String> warns,
        Set<Integer> unreadOutputs,
        Function<FileRequest, Path> files) {
    public Host(Console console, int threads) {
        this(console, threads, message -> true, Set.of(), file -> file.writeIn(Path.of("")));
    }

    /** A host that gives each warning once, for nodes that do some of the same work. */
    public Host withoutRepeats() {
        Set<String> given = new HashSet<>();
        return new Host(console, threads, given::add, unreadOutputs, files);
    }

    /** A host that gives no warning, and reads every output. */
    public Host quiet() {
        return new Host(console, threads, message -> false, Set.of(), files);
    }

    /** A host that decides where the files go that a node asks for. */
    public Host writingBy(Function<FileRequest, Path> writer) {
        return new Host(console, threads, warns, unreadOutputs, writer);
    }

    /** A host that lets nodes skip the work for some output ports. */
    public Host ignoring(int... outputs) {
        return new Host(console, threads, warns, IntStream.of(outputs).boxed().collect(Collectors.toSet()), files);
    }

    /** @param label how the console names this execution */
    public Result execute(String label, Node<?> node, Map<String, ?> settings, List<List<PortData>> inputs) {
        console.say(label);
        return OptionNames.explaining(
                node, () -> NodeRunner.execute(node, settings, new Inputs(inputs), execution(node)));
    }

    public Execution execution(Node<?> node) {
        return new Execution() {
            @Override
            public TableWriter newTable(TableSpec spec) {
                return SpooledTable.writer(spec);
            }

            @Override
            public void progress(double fraction, String message) {
                console.progress((int) (100 * fraction) + "% " + message);
            }

            @Override
            public void checkCancelled() {
                Cancellation.check();
            }

            @Override
            public void warn(String message) {
                if (warns.test(message)) {
                    console.warn(OptionNames.addTo(message, node));
                }
            }

            @Override
            public void nothingToDo(String cause) {
                throw new DataException(cause);
            }

            @Override
            public int threads() {
                return threads;
            }

            @Override
            public boolean isRead(int output) {
                return !unreadOutputs.contains(output);
            }

            @Override
            public Path write(FileRequest file) {
                return files.apply(file);
            }
        };
    }
}
