package org.almanac.core.internal.history;

/**
 * Which findings are acted on. The others are still reported.
 *
 * @param oneOffs codes, outliers and episodes
 * @param peaks peaks and seasons that the models have too few cycles to learn
 * @param lifeCycle launches and stops
 * @param ends periods that are incomplete or not yet booked
 */
public record Treatments(
        boolean oneOffs, boolean peaks, boolean levelShifts, boolean stockOuts, boolean lifeCycle, boolean ends) {
    public static final Treatments ALL = new Treatments(true, true, true, true, true, true);
    public static final Treatments NONE = new Treatments(false, false, false, false, false, false);

    boolean treats(Finding.Kind kind) {
        return switch (kind) {
            case CODE, STUCK, OUTLIER, EPISODE, UNUSUAL_END -> oneOffs;
            case RECURRING_PEAK, PEAK_SEEN_ONCE, SHORT_SEASON, SELLING_SEASON -> peaks;
            case LEVEL_SHIFT -> levelShifts;
            case STOCK_OUT -> stockOuts;
            case LAUNCH, STOPPED -> lifeCycle;
            case NOT_BOOKED, INCOMPLETE_END, INCOMPLETE_IN_TABLE -> ends;
            case RETURN -> true;
        };
    }
}
