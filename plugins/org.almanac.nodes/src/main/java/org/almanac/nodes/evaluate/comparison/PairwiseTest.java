package org.almanac.nodes.evaluate.comparison;

import org.almanac.core.evaluate.Comparison;

/**
 * The test of one pair of models.
 *
 * @param firstLeads whether the first has the smaller loss
 * @param decisiveP the p-value, adjusted or not, on which the verdict rests
 * @param significantAlone whether it would be significant if it were the only comparison
 */
record PairwiseTest(
        String first,
        String second,
        boolean firstLeads,
        Comparison test,
        double adjustedP,
        double decisiveP,
        boolean significant,
        boolean significantAlone) {

    String leader() {
        return firstLeads ? first : second;
    }

    String trailer() {
        return firstLeads ? second : first;
    }

    String verdict(boolean oneSided) {
        if (test.status() != Comparison.Status.TESTED) {
            return test.status() == Comparison.Status.IDENTICAL ? "identical" : "Not testable. " + test.note();
        }
        if (significant) {
            return leader() + " is more accurate than " + trailer() + ", by more than chance explains.";
        }
        if (significantAlone) {
            return leader() + " did better than " + trailer() + ". Taken alone the difference is significant, but not"
                    + " after allowing for the number of comparisons (Holm).";
        }
        return leader() + " did better than " + trailer()
                + (oneSided && !firstLeads
                        ? ", so nothing suggests that " + first + " is better."
                        : ", but the difference may be chance.");
    }
}
