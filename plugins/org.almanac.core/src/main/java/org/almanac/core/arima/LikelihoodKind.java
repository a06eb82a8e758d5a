package org.almanac.core.arima;

/** The ways of computing a likelihood. Values of different kinds cannot be compared. */
enum LikelihoodKind {
    EXACT(""),
    /** See {@link FactoredWhitener}. */
    FACTORED("Scored by an approximate likelihood"),
    /** See {@link ConditionalWhitener}. */
    CONDITIONAL("Scored by the conditional sum of squares");

    /** For a candidate that was scored in this way, where the model is estimated in another. */
    final String remark;

    LikelihoodKind(String remark) {
        this.remark = remark;
    }
}
