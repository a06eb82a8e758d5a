package org.almanac.core.auto;

import java.util.Objects;
import org.almanac.core.arima.ArimaSpec;
import org.almanac.core.autoregression.LagSpec;
import org.almanac.core.baseline.BaselineSpec;
import org.almanac.core.elman.ElmanSpec;
import org.almanac.core.ets.EtsSpec;
import org.almanac.core.intermittent.IntermittentSpec;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.structural.StructuralSpec;
import org.almanac.core.tbats.TbatsSpec;
import org.almanac.core.theta.ThetaSpec;
import org.almanac.core.transform.Transform;
import org.jspecify.annotations.Nullable;

/** A model that can be a candidate. Saved models hold these names. */
public enum Contender {
    LAST_VALUE("Last value", "repeats the latest value", new BaselineSpec(BaselineSpec.Method.NAIVE)),
    SEASONAL_LAST_VALUE(
            "Seasonal last value", "repeats the latest season", new BaselineSpec(BaselineSpec.Method.SEASONAL_NAIVE)),
    DRIFT("Drift", "continues the average change so far", new BaselineSpec(BaselineSpec.Method.DRIFT)),
    THETA("Theta", "follows the recent level and part of the long trend", ThetaSpec.DYNAMIC),
    CLASSIC_THETA("Classic Theta", "follows the recent level and half of the long trend", ThetaSpec.CLASSIC),
    ETS("Exponential smoothing", "follows level, trend and season, recent values most", EtsSpec.AUTOMATIC),
    ROBUST_ETS("Robust smoothing", "smooths while ignoring odd values", EtsSpec.AUTOMATIC.withRobust(true)),
    ARIMA("ARIMA", "learns how each value depends on earlier ones", ArimaSpec.AUTOMATIC),
    LOG_ARIMA("ARIMA on logs", "is ARIMA for changes in per cent", Transform.LOG.around(ArimaSpec.AUTOMATIC)),
    TBATS("TBATS", "fits smooth seasons, also long ones or several", TbatsSpec.AUTOMATIC),
    STRUCTURAL("Structural", "tracks a trend and a season that slowly change", StructuralSpec.DEFAULT),
    ELMAN("Elman network", "is a small neural network that learns from the latest values", ElmanSpec.DEFAULT),
    LAGGED_VALUES("Lagged values", "weighs the latest values and those a season ago", LagSpec.VALUES),
    LAGGED_CHANGES("Lagged changes", "weighs the latest changes and those a season ago", LagSpec.CHANGES),
    CROSTON_SBA("Croston-SBA", "tracks the size of demands and the time between them", IntermittentSpec.CROSTON_SBA),
    TSB("TSB", "tracks the size and chance of a demand, and fades when none comes", IntermittentSpec.TSB),
    BOOSTED("Boosted trees", "learns from all series of the table how such a series goes on", null);

    private final String title;
    private final String idea;

    @SuppressWarnings("ImmutableEnumChecker") // Specs are immutable by their contract.
    private final @Nullable ModelSpec spec;

    Contender(String title, String idea, @Nullable ModelSpec spec) {
        this.title = title;
        this.idea = idea;
        this.spec = spec;
    }

    public String id() {
        return switch (this) {
            case LOG_ARIMA -> "log-arima";
            case CLASSIC_THETA -> "classic-theta";
            case BOOSTED -> "boosted";
            default -> spec().id();
        };
    }

    public String title() {
        return title;
    }

    /** What it does, in plain words that continue the title. */
    public String idea() {
        return idea;
    }

    ModelSpec spec() {
        return Objects.requireNonNull(spec, "Only a table gives this model");
    }

    boolean learnsAcrossSeries() {
        return spec == null;
    }

    boolean isYardstick() {
        return this == LAST_VALUE || this == SEASONAL_LAST_VALUE;
    }
}
