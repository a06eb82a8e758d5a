package org.almanac.nodes.internal.parts;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.almanac.core.Cancellation;
import org.almanac.core.DataException;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.pooling.Keeping;
import org.almanac.nodes.internal.pooling.Pooling;

/**
 * Runs a node on no rows at all. Wherever the node pools a summary, this asks the parts for theirs in a {@link Round}.
 * So it makes every decision about the whole table once, and gives every warning about it once.
 */
public final class Coordinator implements Pooling {
    private final Job job;
    private final Cluster cluster;
    private final StepNames steps = new StepNames();
    private final Map<String, byte[]> settled = new TreeMap<>();
    private boolean keepsNext;

    private Coordinator(Job job, Cluster cluster) {
        this.job = job;
        this.cluster = cluster;
    }

    /** Returns the outputs without rows. The parts then hold the rows, for {@link Piece#rowsOf}. */
    public static Result run(Node<?> node, Job job, Cluster cluster, Consumer<String> warnings) {
        Coordinator coordinator = new Coordinator(job, cluster);
        Result result =
                job.execute(node, new Holdings(), new PartExecution(job, coordinator, warnings, Cancellation::check));
        coordinator.keepsNext = true;
        coordinator.ask("Writing the outputs", "", summary -> {});
        return result;
    }

    private void ask(String activity, String step, Consumer<byte[]> summaries) {
        boolean keeps = keepsNext;
        keepsNext = false;
        cluster.run(activity, Records.encode(new Round(job, settled, step), Round.class), keeps, answer -> {
            Piece piece = Piece.decode(answer);
            if (piece.name().equals(Piece.REFUSAL)) {
                throw new DataException(new String(piece.bytes(), StandardCharsets.UTF_8));
            }
            summaries.accept(piece.bytes());
        });
    }

    @Override
    public boolean isSplit() {
        return true;
    }

    @Override
    public <S> S pool(String name, StoredAs<S, ?> form, Supplier<S> own, BinaryOperator<S> merge) {
        String step = steps.next(name);
        List<S> merged = new ArrayList<>(List.of(own.get()));
        ask(name, step, summary -> merged.set(0, merge.apply(merged.get(0), Records.decode(summary, form))));
        settled.put(step, Records.encode(merged.get(0), form));
        return merged.get(0);
    }

    @Override
    public <R> R decide(String name, StoredAs<R, ?> form, Supplier<R> work) {
        String step = steps.next(name);
        R decision = steps.within(step, work);
        settled.keySet().removeIf(inner -> inner.startsWith(step + "/"));
        settled.put(step, Records.encode(decision, form));
        return decision;
    }

    @Override
    public <T> T keep(String name, Keeping<T> keeping, Supplier<T> work) {
        T value = steps.within(steps.next(name), work);
        keepsNext = true;
        return value;
    }
}
