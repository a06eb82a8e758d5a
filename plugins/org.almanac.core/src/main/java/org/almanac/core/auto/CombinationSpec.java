package org.almanac.core.auto;

import java.util.List;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;
import org.jspecify.annotations.Nullable;

/**
 * Reads the history and estimates the effects and members of a combination again, and keeps the members' forms, their
 * weights and the calibration.
 *
 * @param steps those of the model that gave this form, for their rules and calibration
 */
public record CombinationSpec(
        List<Part> parts,
        List<Double> periods,
        @Nullable Calibration calibration,
        boolean allowNegative,
        @Internal @Nullable Steps steps)
        implements ModelSpec {

    @EarlierForm
    public CombinationSpec(
            List<Part> parts, List<Double> periods, @Nullable Calibration calibration, boolean allowNegative) {
        this(parts, periods, calibration, allowNegative, null);
    }

    /** A member before it is estimated. */
    public record Part(Contender contender, double weight, ModelSpec form) {}

    @Override
    public String id() {
        return AutoSpec.ID;
    }

    @Override
    public boolean usesRegressors() {
        return true;
    }

    @Override
    public FittedModel fit(TimeSeries series) {
        AutoRules rules = steps == null ? AutoRules.DEFAULT : steps.rules();
        Profile profile = Profile.of(series.withPeriods(periods), rules, allowNegative, TableEvidence.NONE);
        PreparedSeries prepared = profile.series();
        List<AutoParameters.Member> members = parts.stream()
                .map(part -> new AutoParameters.Member(
                        part.contender(),
                        part.weight(),
                        part.form().fit(prepared.seenBy(part.contender())).parameters()))
                .toList();
        Steps fresh = prepared.steps();
        if (steps != null && steps.demand() != null) {
            fresh = fresh.withDemand(new Steps.SkewedDemand(
                    Combination.of(prepared, members).demandShape(),
                    steps.demand().calibration()));
        }
        Findings findings = Findings.untested(List.of(), profile.outliers(), profile.remarks());
        return new AutoParameters(
                        prepared.preparation(), members, calibration, allowNegative, series.length(), findings, fresh)
                .applyTo(series);
    }
}
