package org.almanac.nodes.internal.parts;

import java.util.List;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;

/**
 * One record of a part: rows of an input or output, something that is kept between rounds, or a round's answer.
 *
 * @param rows how many an input's piece holds
 */
public record Piece(String name, int rows, byte[] bytes) {
    static final String SUMMARY = "summary";
    static final String REFUSAL = "refusal";

    static String input(int port) {
        return "input " + port;
    }

    static String output(int port) {
        return "output " + port;
    }

    public static Piece decode(byte[] stored) {
        return Records.decode(stored, Piece.class);
    }

    byte[] encode() {
        return Records.encode(this, Piece.class);
    }

    /** Whether it is meant for the coordinator. */
    public boolean isAnswer() {
        return name.equals(SUMMARY) || name.equals(REFUSAL);
    }

    /** None unless it belongs to that output. */
    public List<Row> rowsOf(int output) {
        return name.equals(output(output)) ? RowCodec.decodeAll(bytes) : List.of();
    }
}
