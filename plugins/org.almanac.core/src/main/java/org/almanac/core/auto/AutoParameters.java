package org.almanac.core.auto;

import java.util.List;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.core.internal.table.TableLearning;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.TimeSeries;
import org.jspecify.annotations.Nullable;

/**
 * A fitted combination.
 *
 * @param members heaviest first; their weights add up to 1
 * @param calibration null where the intervals are those of skewed demand, or the one member's own
 * @param trainingLength how many points the series had when it was fitted
 * @param steps null in a model of format 1
 */
public record AutoParameters(
        Preparation preparation,
        List<Member> members,
        @Nullable Calibration calibration,
        boolean allowNegative,
        int trainingLength,
        Findings findings,
        @Internal @Nullable Steps steps)
        implements ModelParameters, TableLearning {

    @EarlierForm
    public AutoParameters(
            Preparation preparation,
            List<Member> members,
            @Nullable Calibration calibration,
            boolean allowNegative,
            int trainingLength,
            Findings findings) {
        this(preparation, members, calibration, allowNegative, trainingLength, findings, null);
    }

    /** One of the models that are combined. */
    public record Member(Contender contender, double weight, ModelParameters parameters) {}

    /** Keeps the series' own scale. Has no effect on a model that keeps its own intervals. */
    public AutoParameters withPooled(Calibration pooled) {
        return calibration == null
                ? this
                : new AutoParameters(
                        preparation,
                        members,
                        pooled.withScale(calibration.scale()),
                        allowNegative,
                        trainingLength,
                        findings,
                        steps);
    }

    @Internal
    @Override
    public Optional<ModelParameters> forNewSeries(List<String> keys, int laterBy) {
        return steps != null && steps.table() instanceof TableLearning learned
                ? learned.forNewSeries(keys, laterBy)
                : Optional.empty();
    }

    AutoParameters withSteps(Steps other) {
        return new AutoParameters(preparation, members, calibration, allowNegative, trainingLength, findings, other);
    }

    @Override
    public FittedModel applyTo(TimeSeries series) {
        return new AutoModel(this, series);
    }
}
