package org.almanac.core.families;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.arima.ArimaOrder;
import org.almanac.core.arima.ArimaSpec;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.autoregression.LagSpec;
import org.almanac.core.baseline.BaselineSpec;
import org.almanac.core.elman.ElmanSpec;
import org.almanac.core.ets.EtsSpec;
import org.almanac.core.ets.HoltWintersSpec;
import org.almanac.core.intermittent.IntermittentSpec;
import org.almanac.core.internal.effects.EffectsSpec;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.structural.CycleRange;
import org.almanac.core.structural.StructuralSpec;
import org.almanac.core.structural.Trend;
import org.almanac.core.tbats.TbatsSpec;
import org.almanac.core.theta.ThetaSpec;
import org.almanac.core.transform.Transform;
import org.junit.jupiter.api.Named;

/** The specs over which the contract and property tests run. {@code FAMILY=regex} in the environment picks some. */
public final class AllFamilies {
    private AllFamilies() {}

    public static List<Named<ModelSpec>> specs() {
        List<Named<ModelSpec>> specs = new ArrayList<>();
        // ARIMA and transforms
        specs.add(Named.of("arima", ArimaSpec.AUTOMATIC));
        specs.add(Named.of("arima-fourier", ArimaSpec.FOURIER));
        specs.add(Named.of("arima airline", ArimaSpec.of(ArimaOrder.of(0, 1, 1).withSeasonal(0, 1, 1))));
        specs.add(Named.of("arima log", Transform.LOG.withBiasCorrection(true).around(ArimaSpec.AUTOMATIC)));
        specs.add(Named.of("arima Guerrero", Transform.GUERRERO.around(ArimaSpec.AUTOMATIC)));
        specs.add(Named.of("arima profile likelihood", Transform.PROFILE_LIKELIHOOD.around(ArimaSpec.AUTOMATIC)));

        // Exponential smoothing, Theta and baselines
        for (BaselineSpec.Method method : BaselineSpec.Method.values()) {
            BaselineSpec baseline = new BaselineSpec(method);
            specs.add(Named.of(baseline.id(), baseline));
        }
        specs.add(Named.of("ets", EtsSpec.AUTOMATIC));
        specs.add(Named.of("robust-ets", EtsSpec.AUTOMATIC.withRobust(true)));
        specs.add(Named.of("holt-winters", HoltWintersSpec.AUTOMATIC));
        specs.add(Named.of(
                "holt-winters-first-values", HoltWintersSpec.AUTOMATIC.withStart(HoltWintersSpec.Start.FIRST_VALUES)));
        specs.add(Named.of("theta", ThetaSpec.CLASSIC));
        specs.add(Named.of("theta-dynamic", ThetaSpec.DYNAMIC));

        // Effects
        specs.add(Named.of("ets with effects", new EffectsSpec(EtsSpec.AUTOMATIC)));

        // TBATS
        specs.add(Named.of("tbats", TbatsSpec.AUTOMATIC));

        // Structural models
        specs.add(Named.of("structural", StructuralSpec.DEFAULT));
        specs.add(Named.of(
                "structural with dummies and a cycle",
                StructuralSpec.DEFAULT
                        .withTrend(Trend.LOCAL_TREND)
                        .withSeasonality(StructuralSpec.Seasonality.DUMMY)
                        .withCycle(CycleRange.AUTOMATIC)));

        // Elman networks
        specs.add(Named.of("elman", ElmanSpec.DEFAULT));
        specs.add(Named.of("elman as published", ElmanSpec.PUBLISHED));

        // Automatic forecasts
        specs.add(Named.of("auto", AutoSpec.DEFAULT));
        specs.add(Named.of(
                "auto fast, best",
                AutoSpec.DEFAULT.withEffort(AutoSpec.Effort.FAST).withStrategy(AutoSpec.Strategy.BEST)));
        for (ModelSpec member :
                List.of(LagSpec.VALUES, LagSpec.CHANGES, IntermittentSpec.CROSTON_SBA, IntermittentSpec.TSB)) {
            specs.add(Named.of(member.id(), member));
        }

        String wanted = System.getenv().getOrDefault("FAMILY", ".*");
        return specs.stream().filter(spec -> spec.getName().matches(wanted)).toList();
    }
}
