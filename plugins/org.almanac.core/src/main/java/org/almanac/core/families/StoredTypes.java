package org.almanac.core.families;

import java.util.Map;
import java.util.TreeMap;
import org.almanac.core.arima.ArimaParameters;
import org.almanac.core.arima.ArimaSpec;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.auto.CombinationSpec;
import org.almanac.core.autoregression.LagParameters;
import org.almanac.core.autoregression.LagSpec;
import org.almanac.core.baseline.BaselineParameters;
import org.almanac.core.baseline.BaselineSpec;
import org.almanac.core.elman.ElmanParameters;
import org.almanac.core.elman.ElmanSpec;
import org.almanac.core.elman.WeeklyMeanParameters;
import org.almanac.core.elman.WeeklyMeanSpec;
import org.almanac.core.ets.EtsParameters;
import org.almanac.core.ets.EtsSpec;
import org.almanac.core.ets.HoltWintersSpec;
import org.almanac.core.intermittent.IntermittentParameters;
import org.almanac.core.intermittent.IntermittentSpec;
import org.almanac.core.internal.boosted.BoostedParameters;
import org.almanac.core.internal.boosted.BoostedSpec;
import org.almanac.core.internal.boosted.BoostedTrees;
import org.almanac.core.internal.effects.EffectsParameters;
import org.almanac.core.internal.effects.EffectsSpec;
import org.almanac.core.store.RecordCodec;
import org.almanac.core.structural.StructuralParameters;
import org.almanac.core.structural.StructuralSpec;
import org.almanac.core.tbats.TbatsParameters;
import org.almanac.core.tbats.TbatsSpec;
import org.almanac.core.theta.ThetaParameters;
import org.almanac.core.theta.ThetaSpec;
import org.almanac.core.transform.TransformedParameters;
import org.almanac.core.transform.TransformedSpec;

/**
 * The name under which each spec and each kind of parameters is saved. Saved workflows hold these names and the
 * records' component names, so a release freezes both.
 */
public final class StoredTypes {
    private StoredTypes() {}

    public static RecordCodec codec() {
        return new RecordCodec(all());
    }

    public static Map<String, Class<? extends Record>> all() {
        Map<String, Class<? extends Record>> types = new TreeMap<>();
        // Transforms
        types.put("transformed", TransformedSpec.class);
        types.put("transformed-parameters", TransformedParameters.class);

        // Calendar and regressor effects
        types.put("effects", EffectsSpec.class);
        types.put("effects-parameters", EffectsParameters.class);

        // ARIMA
        types.put("arima", ArimaSpec.class);
        types.put("arima-parameters", ArimaParameters.class);

        // Exponential smoothing, Theta and baselines
        types.put("baseline", BaselineSpec.class);
        types.put("baseline-parameters", BaselineParameters.class);
        types.put("ets", EtsSpec.class);
        types.put("holt-winters", HoltWintersSpec.class);
        types.put("ets-parameters", EtsParameters.class);
        types.put("theta", ThetaSpec.class);
        types.put("theta-parameters", ThetaParameters.class);

        // TBATS
        types.put("tbats", TbatsSpec.class);
        types.put("tbats-parameters", TbatsParameters.class);

        // Structural models
        types.put("structural", StructuralSpec.class);
        types.put("structural-parameters", StructuralParameters.class);

        // Elman networks
        types.put("elman", ElmanSpec.class);
        types.put("elman-parameters", ElmanParameters.class);
        types.put("elman-weekly-mean", WeeklyMeanSpec.class);
        types.put("elman-weekly-mean-parameters", WeeklyMeanParameters.class);

        // Boosted trees
        types.put("boosted", BoostedSpec.class);
        types.put("boosted-trees", BoostedTrees.class);
        types.put("boosted-parameters", BoostedParameters.class);

        // Automatic forecasts
        types.put("auto", AutoSpec.class);
        types.put("combination", CombinationSpec.class);
        types.put("auto-parameters", AutoParameters.class);
        types.put("intermittent", IntermittentSpec.class);
        types.put("intermittent-parameters", IntermittentParameters.class);
        types.put("lagged", LagSpec.class);
        types.put("lagged-parameters", LagParameters.class);

        return types;
    }
}
