package org.almanac.core.internal.effects;

import org.jspecify.annotations.Nullable;

/** A column that the regression may use, with its state in the current fit. */
final class Input {
    final Family family;
    final Column column;

    /** Null for what is only estimated alongside. */
    final @Nullable Term term;

    /** The mean square of its values, which sets the scale of its prior. */
    final double meanSquare;

    /** The number of a wave's harmonic. */
    final int harmonic;

    /** In units of the noise's variance; 0 while the input is left out. */
    double priorVariance;

    /** That it has an effect. */
    double priorLogOdds;

    /** How many times too large its squared test statistic tends to be. */
    double inflation = 1;

    double coefficient;

    /** Of the coefficient, in units of the noise's variance. */
    double variance;

    Input(Family family, Column column, @Nullable Term term, int harmonic) {
        this.family = family;
        this.column = column;
        this.term = term;
        this.harmonic = harmonic;
        double squares = 0;
        for (double value : column.values()) {
            squares += value * value;
        }
        meanSquare = squares / Math.max(1, column.size());
    }

    boolean isUsed() {
        return priorVariance > 0;
    }
}
