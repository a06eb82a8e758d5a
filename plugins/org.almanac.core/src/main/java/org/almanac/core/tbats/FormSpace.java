package org.almanac.core.tbats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.model.Component;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;

/** The forms that a spec allows and a series can carry. */
final class FormSpace {
    private static final int FEWEST_VALUES = 4;
    private static final int MOST_CHOSEN_HARMONICS = 36;

    final TbatsData sample;
    final boolean choosesBoxCox;
    final boolean choosesHarmonics;
    final List<String> notes = new ArrayList<>();
    /** The form with the fewest parameters. */
    final TbatsForm simplest;

    private final int[] mostHarmonics;

    FormSpace(TbatsSpec spec, TimeSeries series) {
        if (series.observedCount() < FEWEST_VALUES) {
            throw new DataException("TBATS needs at least " + FEWEST_VALUES + " values, and the series has "
                    + series.observedCount() + ". Use a baseline such as the last value.");
        }
        sample = new TbatsData(series);
        choosesBoxCox = checkBoxCox(spec.boxCox().use(), series);
        choosesHarmonics = spec.harmonics().isEmpty();
        List<Double> periods = series.periods();
        List<Integer> given = spec.harmonics().size() == 1
                ? Collections.nCopies(periods.size(), spec.harmonics().get(0))
                : spec.harmonics();
        if (!choosesHarmonics && given.size() != periods.size()) {
            throw new DataException(
                    "Harmonics were given for " + spec.harmonics().size() + " periods, but the series" + " has "
                            + periods.size() + ". Give one count for each period, or let them be chosen.");
        }
        mostHarmonics = new int[periods.size()];
        List<Season> seasons = new ArrayList<>();
        for (int i = 0; i < periods.size(); i++) {
            double period = periods.get(i);
            mostHarmonics[i] = choosesHarmonics ? mostToTry(period) : checked(period, given.get(i));
            seasons.add(new Season(period, choosesHarmonics ? 0 : mostHarmonics[i]));
        }
        simplest = new TbatsForm(
                spec.boxCox().use() == BoxCoxChoice.Use.ALWAYS,
                Collections.min(spec.trends()),
                seasons,
                spec.update(),
                spec.arOrder() == null ? 0 : spec.arOrder(),
                spec.maOrder() == null ? 0 : spec.maOrder());
        int needed = new Likelihood(sample, simplest, spec.boxCox()).parameterCount() + 1;
        if (sample.observations < needed) {
            throw new DataException("This form of TBATS needs at least " + needed + " values, and the series has "
                    + sample.observations + ". Fix fewer harmonics or ARMA terms, or let the form be chosen.");
        }
    }

    private boolean checkBoxCox(BoxCoxChoice.Use use, TimeSeries series) {
        if (!sample.positive && use == BoxCoxChoice.Use.ALWAYS) {
            throw new DataException("The Box-Cox transform needs values above zero, but the smallest is "
                    + Descriptive.min(series.values()) + ". Switch the transform off, or let it be chosen.");
        }
        if (!sample.positive && use == BoxCoxChoice.Use.IF_BETTER) {
            notes.add("No Box-Cox transform was tried, as the series has values of zero or less.");
        }
        return sample.positive && use == BoxCoxChoice.Use.IF_BETTER;
    }

    private int mostToTry(double period) {
        if (sample.values.length < Math.floor(2 * period)) {
            notes.add("The season of period " + Component.periodText(period) + " was left out: it needs two full"
                    + " cycles, and the series spans " + sample.values.length + " points.");
            return 0;
        }
        return Math.min(Season.highestHarmonic(period), MOST_CHOSEN_HARMONICS);
    }

    private int checked(double period, int harmonics) {
        String season = "The season of period " + Component.periodText(period);
        if (harmonics > Season.highestHarmonic(period)) {
            throw new DataException(season + " cannot have " + harmonics + " harmonics. Choose at most "
                    + Season.highestHarmonic(period) + ".");
        }
        if (harmonics > 0 && sample.values.length < Math.floor(period)) {
            throw new DataException(season + " is longer than the series, which spans " + sample.values.length
                    + " points. Give it 0 harmonics, or remove the period.");
        }
        return harmonics;
    }

    int mostHarmonics(int season) {
        return mostHarmonics[season];
    }
}
