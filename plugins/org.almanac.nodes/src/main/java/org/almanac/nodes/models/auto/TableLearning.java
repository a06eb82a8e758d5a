package org.almanac.nodes.models.auto;

import java.util.Optional;
import org.almanac.core.auto.AutoFit;
import org.almanac.core.auto.AutoFitter;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.auto.TableWeights;
import org.almanac.core.internal.history.TableEnds;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.history.TableEndsPass;
import org.almanac.nodes.series.KeyedSeries;

/** What Auto Forecast learns from the whole table before it fits each series. */
final class TableLearning {
    private final AutoSpec spec;

    private final TableEnds ends;

    TableLearning(AutoSpec spec, TableEnds ends) {
        this.spec = spec;

        this.ends = ends;
    }

    void learn(Execution execution) {}

    /** Safe on any thread. */
    AutoFit fit(int position, KeyedSeries series) {
        AutoFitter fitter =
                new AutoFitter(spec, series.series(), TableEndsPass.evidence(ends, series), Optional.empty());
        return fitter.fit(fitter.backtest(), TableWeights.NONE);
    }
}
