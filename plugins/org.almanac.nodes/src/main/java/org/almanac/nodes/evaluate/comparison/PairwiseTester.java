package org.almanac.nodes.evaluate.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.almanac.core.Cancellation;
import org.almanac.core.evaluate.Comparison;
import org.almanac.core.evaluate.DieboldMariano;
import org.almanac.core.evaluate.Holm;
import org.almanac.core.evaluate.VarianceRatio;

/** Tests the models against each other, pair by pair. */
record PairwiseTester(ComparisonSettings settings) {
    /**
     * The tests on one set of forecasts.
     *
     * @param ranking the models, smallest loss first
     */
    record Results(AlignedForecasts aligned, List<String> ranking, List<PairwiseTest> pairTests) {}

    Results run(AlignedForecasts aligned) {
        List<String> ranking = aligned.byModel().keySet().stream()
                .sorted(Comparator.comparingDouble(
                        model -> Arrays.stream(losses(aligned, model)).sum()))
                .toList();
        List<List<String>> pairs = pairs(ranking);
        List<Comparison> tests = pairs.stream()
                .map(pair -> test(aligned, pair.get(0), pair.get(1)))
                .toList();
        double[] adjusted =
                Holm.adjust(tests.stream().mapToDouble(Comparison::pValue).toArray());
        List<PairwiseTest> pairTests = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            String first = pairs.get(i).get(0);
            String second = pairs.get(i).get(1);
            double decisive = settings.holm() ? adjusted[i] : tests.get(i).pValue();
            pairTests.add(new PairwiseTest(
                    first,
                    second,
                    ranking.indexOf(first) < ranking.indexOf(second),
                    tests.get(i),
                    adjusted[i],
                    decisive,
                    decisive < settings.significance(),
                    tests.get(i).pValue() < settings.significance()));
        }
        return new Results(aligned, ranking, pairTests);
    }

    private List<List<String>> pairs(List<String> ranking) {
        if (settings.compare() == ComparisonSettings.Pairs.PAIR) {
            return List.of(List.of(
                    settings.firstModel().strip(), settings.secondModel().strip()));
        }
        List<List<String>> pairs = new ArrayList<>();
        int leaders = settings.compare() == ComparisonSettings.Pairs.AGAINST_BEST ? 1 : ranking.size();
        for (int first = 0; first < leaders; first++) {
            for (int second = first + 1; second < ranking.size(); second++) {
                pairs.add(List.of(ranking.get(first), ranking.get(second)));
            }
        }
        return pairs;
    }

    private Comparison test(AlignedForecasts aligned, String first, String second) {
        Cancellation.check();
        if (settings.method() == ComparisonSettings.Method.VARIANCE_RATIO) {
            return new VarianceRatio(settings.significance(), settings.resamples(), settings.seed())
                    .compare(errors(aligned, first), errors(aligned, second));
        }
        ComparisonSettings.LossTest test = settings.lossTest();
        return new DieboldMariano(test.alternative(), test.variance(), test.corrected())
                .compare(
                        losses(aligned, first),
                        losses(aligned, second),
                        test.stepsAhead().orElse(aligned.overlap()));
    }

    /** An undefined loss comes from the actual value, so it drops the same point for every model. */
    private double[] losses(AlignedForecasts aligned, String model) {
        return aligned.points(model).stream()
                .mapToDouble(point -> settings.lossTest().loss().of(point.actual(), point.forecast()))
                .filter(loss -> !Double.isNaN(loss))
                .toArray();
    }

    private static double[] errors(AlignedForecasts aligned, String model) {
        return aligned.points(model).stream()
                .mapToDouble(point -> point.actual() - point.forecast())
                .toArray();
    }
}
