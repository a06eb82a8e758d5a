package org.almanac.nodes.internal.dialog;

import org.almanac.nodes.api.InputSpecs;

/** A settings record, or a group in one, whose column settings may be left to the node. */
public interface GuessesColumns {
    /**
     * Must come from the code that the node runs.
     *
     * @throws org.almanac.core.DataException where the node would
     */
    UsedColumns usedColumns(InputSpecs inputs);
}
