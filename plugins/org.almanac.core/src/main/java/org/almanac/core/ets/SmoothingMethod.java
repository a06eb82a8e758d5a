package org.almanac.core.ets;

import java.util.List;
import org.almanac.core.model.Criterion;
import org.almanac.core.model.ModelSpec;

/** What ETS and Holt-Winters each bring to the {@link EtsFitter} that they share. */
interface SmoothingMethod {
    Variant variant();

    /** The forms to choose among, simplest first. */
    List<EtsForm> forms();

    Smoothing fixed();

    Criterion criterion();

    Selection selection();

    Estimator estimator(ScaledSeries sample);

    /** The longest whole period that the recursion carries itself; longer ones are adjusted for. */
    default int longestPeriod() {
        return 24;
    }

    String name(EtsForm form);

    /** The spec that fits just this form. */
    ModelSpec only(EtsForm form);
}
