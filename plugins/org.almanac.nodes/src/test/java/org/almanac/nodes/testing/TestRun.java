package org.almanac.nodes.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeRunner;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.files.FileRequest;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** Executes nodes as a host does, and keeps their warnings. */
public class TestRun implements Execution {
    private final List<String> warnings = new ArrayList<>();
    private final int threads;

    public TestRun() {
        this(2);
    }

    public TestRun(int threads) {
        this.threads = threads;
    }

    /** Inputs go by position: null skips an optional port, and a repeatable port takes all that are left. */
    public Result run(Node<?> node, Map<String, ?> settings, PortData... inputs) {
        List<List<PortData>> byPort = new ArrayList<>();
        int next = 0;
        for (Port port : node.info().inputs()) {
            List<PortData> connected = new ArrayList<>();
            int end = port.count() == Port.Count.REPEATABLE ? inputs.length : Math.min(next + 1, inputs.length);
            for (; next < end; next++) {
                if (inputs[next] != null) {
                    connected.add(inputs[next]);
                }
            }
            byPort.add(connected);
        }
        return NodeRunner.execute(node, settings, new Inputs(byPort), this);
    }

    public static String html(Result result) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            result.view().orElseThrow().writeHtml(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** A file with no place of its own is written to nowhere. */
    @Override
    public Path write(FileRequest file) {
        if (file.path().isAbsolute()) {
            return Execution.super.write(file);
        }
        try {
            file.content().writeTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.path();
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public TableWriter newTable(TableSpec spec) {
        return SpooledTable.writer(spec);
    }

    @Override
    public void progress(double fraction, String message) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw new AssertionError("Progress of " + fraction);
        }
    }

    @Override
    public void checkCancelled() {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public int threads() {
        return threads;
    }
}
