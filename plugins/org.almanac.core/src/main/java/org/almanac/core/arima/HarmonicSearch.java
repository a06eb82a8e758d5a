package org.almanac.core.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.core.model.Candidate;
import org.almanac.core.model.Component;
import org.almanac.core.model.Criteria;
import org.almanac.core.model.Criterion;
import org.almanac.core.regression.FourierTerms;
import org.almanac.core.stats.Regression;

/**
 * Chooses the number of harmonics for each period in turn. With the ARMA coefficients of a pilot model held, one
 * generalised regression gives the likelihood of every number at once.
 */
final class HarmonicSearch {
    private static final int REPORTED_PER_PERIOD = 5;

    private final ArmaEstimate pilot;
    private final Criterion criterion;
    private final Terms terms;
    private final double[][] whitened;

    private final List<Candidate> candidates = new ArrayList<>();
    /** Of the first regression, which still has all the waves. */
    private double fullSquares = Double.NaN;

    /** The pilot has all the waves to choose from. */
    HarmonicSearch(ArmaEstimate pilot, Criterion criterion, LikelihoodKind kind) {
        this.pilot = pilot;
        this.criterion = criterion;
        terms = pilot.design().terms();
        Whitener whitener = pilot.design().whitener(pilot.order(), kind);
        whitened = new double[terms.count() + 1][whitener.rows()];
        whitener.whiten(pilot.arma(), whitener.inputs(), whitened);
        // The design took all terms off the response; smaller regressions need them back.
        double[] removed = pilot.design().coefficients(new double[terms.count()]);
        for (int j = 0; j < removed.length; j++) {
            for (int t = 0; t < whitened[0].length; t++) {
                whitened[0][t] += removed[j] / pilot.design().unit() * whitened[j + 1][t];
            }
        }
    }

    List<FourierTerms> choose() {
        Map<Double, Integer> harmonics = new LinkedHashMap<>();
        terms.periods().forEach(period -> harmonics.put(period, terms.harmonics(period)));
        terms.periods().forEach(period -> harmonics.put(period, choose(period, harmonics)));
        return harmonics.entrySet().stream()
                .map(entry -> new FourierTerms(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The best few numbers of each period. */
    List<Candidate> candidates() {
        return candidates;
    }

    private int choose(double period, Map<Double, Integer> others) {
        List<double[]> columns = new ArrayList<>(Arrays.asList(whitened).subList(1, terms.firstWave() + 1));
        List<double[]> own = new ArrayList<>();
        int[] added = new int[terms.harmonics(period) + 1];
        for (int i = 0; i < terms.waves().size(); i++) {
            FourierTerms.Wave wave = terms.waves().get(i);
            if (wave.period() == period) {
                own.add(whitened[terms.firstWave() + i + 1]);
                added[wave.harmonic()]++;
            } else if (wave.harmonic() <= others.getOrDefault(wave.period(), 0)) {
                columns.add(whitened[terms.firstWave() + i + 1]);
            }
        }
        int used = columns.size();
        columns.addAll(own);
        Regression regression = Regression.fit(whitened[0], columns);
        fullSquares = Double.isNaN(fullSquares) ? regression.residualSumOfSquares() : fullSquares;
        int rows = pilot.design().rows();
        double[] scores = new double[added.length];
        for (int count = 0; count < added.length; count++) {
            used += added[count];
            double deviance = pilot.deviance() + rows * Math.log(regression.residualSumOfSquares(used) / fullSquares);
            scores[count] = criterion.of(new Criteria(-deviance / 2, pilot.freeCount() + used + 1, rows, Double.NaN));
        }
        List<Integer> ranked = IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(count -> scores[count]))
                .limit(REPORTED_PER_PERIOD)
                .toList();
        String remark =
                "Harmonics, scored with " + pilot.order().label(pilot.design().period()) + " errors";
        for (int count : ranked) {
            candidates.add(new Candidate(
                    "Fourier(" + Component.periodText(period) + ":" + count + ")", scores[count], remark));
        }
        return ranked.get(0);
    }
}
