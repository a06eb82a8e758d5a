package org.almanac.nodes.internal.parts;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.almanac.core.DataException;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.pooling.Keeping;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.internal.temp.TempFiles;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.SpooledTable;

/**
 * Runs a node on one part, up to the summary that a {@link Round} asks for. What earlier rounds settled or kept is not
 * worked out again. The result depends on the round and the pieces alone, so a part that is lost can be run anew.
 */
public final class PartRun implements Pooling {
    private final Round round;
    private final Consumer<Piece> made;
    private final Holdings holdings = new Holdings();
    private final StepNames steps = new StepNames();

    /** Ends the node once it has given the summary. */
    private static final class Answered extends CancellationException {
        private static final long serialVersionUID = 1;
    }

    private PartRun(Round round, Consumer<Piece> made) {
        this.round = round;
        this.made = made;
    }

    /**
     * @param cancellation throws a {@link CancellationException} if the run is no longer wanted
     * @param made takes the new pieces
     */
    public static void run(
            Node<?> node, byte[] round, Iterator<byte[]> pieces, Runnable cancellation, Consumer<byte[]> made) {
        PartRun run = new PartRun(Records.decode(round, Round.class), piece -> made.accept(piece.encode()));
        TempFiles files = TempFiles.open();
        try {
            pieces.forEachRemaining(piece -> run.holdings.add(Piece.decode(piece)));
            run.execute(node, cancellation);
        } catch (Answered done) {
            // The rest of the node waits for the other parts.
        } catch (DataException refusal) {
            run.made.accept(new Piece(
                    Piece.REFUSAL, 0, String.valueOf(refusal.getMessage()).getBytes(StandardCharsets.UTF_8)));
        } finally {
            files.close();
        }
    }

    private void execute(Node<?> node, Runnable cancellation) {
        Job job = round.job();
        // The coordinator gives the warnings.
        Result result = job.execute(node, holdings, new PartExecution(job, this, warning -> {}, cancellation));
        if (!round.asked().isEmpty()) {
            throw outOfStep("its end");
        }
        for (int port : job.outputs()) {
            add(Piece.output(port), SpooledTable.blocksOf(result.table(port)));
        }
    }

    private void add(String name, Spool spool) {
        for (int i = 0; i < spool.size(); i++) {
            made.accept(new Piece(name, 0, spool.get(i)));
        }
    }

    private IllegalStateException outOfStep(String reached) {
        return new IllegalStateException("A part of the table reached " + reached + " instead of " + round.asked());
    }

    @Override
    public boolean isSplit() {
        return true;
    }

    @Override
    public <S> S pool(String name, StoredAs<S, ?> form, Supplier<S> own, BinaryOperator<S> merge) {
        String step = steps.next(name);
        byte[] settled = round.settled().get(step);
        if (settled != null) {
            return Records.decode(settled, form);
        } else if (!step.equals(round.asked())) {
            throw outOfStep(step);
        }
        made.accept(new Piece(Piece.SUMMARY, 0, Records.encode(own.get(), form)));
        throw new Answered();
    }

    @Override
    public <R> R decide(String name, StoredAs<R, ?> form, Supplier<R> work) {
        String step = steps.next(name);
        byte[] settled = round.settled().get(step);
        return settled == null ? steps.within(step, work) : Records.decode(settled, form);
    }

    @Override
    public <T> T keep(String name, Keeping<T> keeping, Supplier<T> work) {
        String step = steps.next(name);
        if (holdings.has(step)) {
            return keeping.load(index -> holdings.spool(step + "#" + index));
        }
        T value = steps.within(step, work);
        made.accept(new Piece(step, 0, new byte[0]));
        List<Spool> spools = keeping.store(value);
        for (int index = 0; index < spools.size(); index++) {
            add(step + "#" + index, spools.get(index));
        }
        return value;
    }
}
