package org.almanac.core.ets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TapeTest {
    @Test
    void recordsTheForecastsOfTheStateEquationsAndLeavesTheDomainWithThem() {
        SplittableRandom random = new SplittableRandom(5);
        int[] outcomes = new int[2];
        for (EtsForm form : FixedModels.FORMS) {
            for (int round = 0; round < 40; round++) {
                double[] values = FixedModels.SERIES.values();
                values[random.nextInt(values.length)] = Double.NaN;
                values[random.nextInt(values.length)] *= round % 2 == 0 ? 1 : -3;
                Recursion recorded = new Recursion(form, Variant.ETS, 4);
                new WeightSpace(form, Variant.ETS, Smoothing.ESTIMATED, 4)
                        .load(random.doubles(WeightSpace.SIZE).toArray(), recorded);
                recorded.gamma = form.hasSeason() ? recorded.gamma : 0;
                recorded.startAt(FixedModels.states(form));
                Recursion stepped = new Recursion(form, Variant.ETS, 4);
                stepped.copy(recorded);

                Tape tape = new Tape(values);
                boolean stayed = tape.record(recorded, values.length);
                assertEquals(followsInDomain(stepped, tape, form), stayed, form.label());
                outcomes[stayed ? 1 : 0]++;
            }
        }
        assertTrue(outcomes[0] > 100 && outcomes[1] > 100, outcomes[0] + " left, " + outcomes[1] + " stayed");
    }

    private static boolean followsInDomain(Recursion recursion, Tape tape, EtsForm form) {
        for (int t = 0; t < tape.values.length; t++) {
            double forecast = recursion.predict();
            if (!recursion.isInDomain(forecast)) {
                return false;
            }
            assertEquals(forecast, tape.forecasts[t], 1e-11 * (1 + Math.abs(forecast)), form.label() + " at " + t);
            recursion.advance(Double.isNaN(tape.values[t]) ? 0 : tape.values[t] - forecast);
        }
        return true;
    }
}
