package org.almanac.core.auto;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.almanac.core.DataException;

/** Keeps a fault in one candidate from failing the series. */
final class MemberFaults {
    private MemberFaults() {}

    /** The cause as whole sentences. A fault of ours, as against one of the data, also gets a remark. */
    static String describe(RuntimeException fault, Contender contender, List<Remark> remarks) {
        if (fault instanceof CancellationException) {
            throw fault;
        } else if (fault instanceof DataException) {
            return String.valueOf(fault.getMessage());
        }
        remarks.add(new Remark(
                Remark.Kind.CAUTION,
                "The model \"" + contender.title() + "\" hit an internal error and was left out; the others make the"
                        + " forecast. Please report it."));
        return "Almanac hit an internal error (" + fault + ").";
    }
}
