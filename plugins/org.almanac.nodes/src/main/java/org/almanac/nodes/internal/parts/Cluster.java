package org.almanac.nodes.internal.parts;

import java.util.function.Consumer;

/** Holds the parts of a table, each a list of encoded {@link Piece}s, at first those that a {@link Router} made. */
public interface Cluster {
    /**
     * Calls {@link PartRun#run} for every part, with the pieces that it holds.
     *
     * @param activity what the round is for, in words
     * @param keeps whether the parts add the pieces that they make to those that they hold, apart from answers
     * @param answers takes the pieces that are {@linkplain Piece#isAnswer answers}, in any order, on this thread
     */
    void run(String activity, byte[] round, boolean keeps, Consumer<byte[]> answers);
}
