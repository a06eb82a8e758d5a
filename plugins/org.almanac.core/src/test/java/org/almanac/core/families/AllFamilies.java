package org.almanac.core.families;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

        specs.addAll(constantsOfOtherFamilies(specs));
        String wanted = System.getenv().getOrDefault("FAMILY", ".*");
        return specs.stream().filter(spec -> spec.getName().matches(wanted)).toList();
    }

    /** A family whose package has no variant above is tested on the public constants of its registered specs. */
    private static List<Named<ModelSpec>> constantsOfOtherFamilies(List<Named<ModelSpec>> listed) {
        Set<Package> covered = listed.stream()
                .map(spec -> spec.getPayload().getClass().getPackage())
                .collect(Collectors.toSet());
        return StoredTypes.all().values().stream()
                .filter(type -> ModelSpec.class.isAssignableFrom(type) && !covered.contains(type.getPackage()))
                .flatMap(type -> Stream.of(type.getFields()).filter(field -> field.getType() == type))
                .map(AllFamilies::named)
                .toList();
    }

    private static Named<ModelSpec> named(Field constant) {
        try {
            ModelSpec spec = (ModelSpec) constant.get(null);
            return Named.of(spec.id(), spec);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
