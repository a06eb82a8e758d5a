package org.almanac.nodes.internal.review;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Run;
import org.almanac.nodes.internal.forecasts.Words;

/**
 * How a series' new forecast differs from the earlier one, over the periods that both have.
 *
 * @param byOverrides the part of the change that overrides make
 * @param restCause the likely cause of the rest
 */
record Revision(double earlier, double later, double byOverrides, Cause restCause, String why) {
    /** A smaller share of the forecast is not worth a reason. */
    private static final double LITTLE = 0.02;
    /** A model with a trend may pass a surprise on more than in full, but not many times over. */
    private static final double MOST_PASSED_ON = 2;

    /** A surprise of this share is worth a word even if the forecast has not followed it. */
    private static final double REMARKABLE = 0.2;

    /** By what share the actuals between two forecasts lay above the earlier, statistical one. */
    private record Surprise(double share) {
        static Optional<Surprise> between(Run old, Run now, List<Scored> scored) {
            List<Scored> since = scored.stream()
                    .filter(one -> one.latest()
                            && one.point().period().compareTo(old.first()) >= 0
                            && one.point().period().compareTo(now.first()) < 0)
                    .toList();
            double expected =
                    since.stream().mapToDouble(one -> one.point().statistical()).sum();
            double above = since.stream().mapToDouble(Scored::actual).sum() - expected;
            return since.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Surprise(above == 0 ? 0 : above / Math.abs(expected)));
        }

        String words() {
            String size = Double.isFinite(share) ? Words.percent(share) + " " : "";
            return "came in " + (Math.abs(share) < 0.0005 ? "at" : size + (share > 0 ? "above" : "below"))
                    + " the statistical forecast";
        }
    }

    enum Cause {
        ACTUALS("new actuals"),
        OVERRIDES("overrides"),
        MODEL("other model"),
        NEW("new series"),
        GONE("no longer forecast"),
        MEMBERS("members"),
        UNKNOWN("unknown"),
        LITTLE_CHANGE("little change");

        private final String words;

        Cause(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    double change() {
        return later - earlier;
    }

    /** Of the larger part. */
    Cause cause() {
        return restCause != Cause.MEMBERS
                        && Math.abs(byOverrides)
                                > Math.max(Math.abs(change() - byOverrides), LITTLE / 2 * Math.abs(earlier))
                ? Cause.OVERRIDES
                : restCause;
    }

    static Revision ofNew(double sum) {
        return new Revision(0, sum, 0, Cause.NEW, "It had no forecast before.");
    }

    static Revision ofGone(double sum) {
        return new Revision(sum, 0, 0, Cause.GONE, "It has no new forecast.");
    }

    /**
     * Empty if the two have no period in common.
     *
     * @param scored the earlier forecasts that have actual values
     * @param cut a period that the actuals cover only in part
     */
    static Optional<Revision> between(Run earlier, Run later, List<Scored> scored, Optional<Period> cut) {
        NavigableMap<Period, Point> olds = Run.newest(List.of(earlier));
        NavigableMap<Period, Point> news = Run.newest(List.of(later));
        olds.keySet().retainAll(news.keySet());
        news.keySet().retainAll(olds.keySet());
        if (olds.isEmpty()) {
            return Optional.empty();
        }
        double before = sum(olds, Point::forecast);
        double after = sum(news, Point::forecast);
        double base = sum(olds, Point::statistical);
        double moved = sum(news, Point::statistical) - base;
        double byOverrides = sum(news, point -> point.forecast() - point.statistical())
                - sum(olds, point -> point.forecast() - point.statistical());
        Revision rest = new Revision(before, after, byOverrides, Cause.UNKNOWN, "")
                .explained(
                        earlier,
                        later,
                        Surprise.between(earlier, later, scored),
                        cut,
                        moved == 0 ? 0 : moved / Math.abs(base));
        if (Math.abs(byOverrides) <= LITTLE / 2 * Math.abs(before)) {
            return Optional.of(rest);
        }
        String overrides = "Overrides account for " + Words.signed(byOverrides) + reasons(olds, news) + ".";
        return Optional.of(rest.because(
                rest.restCause,
                rest.cause() == Cause.OVERRIDES ? overrides + " " + rest.why : rest.why + " " + overrides));
    }

    private static double sum(Map<Period, Point> points, ToDoubleFunction<Point> value) {
        return points.values().stream().mapToDouble(value).sum();
    }

    private static String reasons(Map<Period, Point> olds, Map<Period, Point> news) {
        List<String> before = Point.reasons(olds.values().stream());
        List<String> after = Point.reasons(news.values().stream());
        String named = Stream.of(only("new: ", after, before), only("dropped: ", before, after))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(". "));
        return named.isEmpty() ? "" : " (" + named + ")";
    }

    private static String only(String title, List<String> reasons, List<String> others) {
        List<String> own =
                reasons.stream().filter(reason -> !others.contains(reason)).toList();
        return own.isEmpty() ? "" : title + Point.listed(own);
    }

    /** @param moved the share by which the statistical forecast has risen */
    private Revision explained(Run old, Run now, Optional<Surprise> surprise, Optional<Period> cut, double moved) {
        if (Math.abs(moved) <= LITTLE) {
            String despite = surprise.filter(own -> Math.abs(own.share()) > REMARKABLE)
                    .map(own -> ", although the actuals " + own.words())
                    .orElse("");
            return because(
                    Cause.LITTLE_CHANGE,
                    "The statistical forecast " + (moved == 0 ? "is the same" : "has hardly changed") + despite + ".");
        }
        if (!old.model().equals(now.model())) {
            return because(Cause.MODEL, "The model is now " + now.model() + ", and was " + old.model() + ".");
        }
        if (now.first().compareTo(old.first()) <= 0) {
            return because(
                    Cause.UNKNOWN,
                    "Cannot tell why: no new period came in, so the history, the settings or the regressors must differ.");
        }
        if (moved < 0 && cut.filter(period -> period.compareTo(now.first()) < 0).isPresent()) {
            return because(
                    Cause.UNKNOWN,
                    "Cannot tell why, but the new forecast starts after the incomplete "
                            + cut.orElseThrow().text() + ", and may have taken that for a fall.");
        }
        if (surprise.isEmpty()) {
            return because(Cause.UNKNOWN, "Cannot tell why, as there are no actuals between the two forecasts.");
        }
        double share = surprise.get().share();
        if (share * moved > 0 && Math.abs(moved) <= MOST_PASSED_ON * Math.abs(share) + LITTLE) {
            return because(
                    Cause.ACTUALS,
                    "The actuals " + surprise.get().words() + ", which has followed them "
                            + (moved > 0 ? "up." : "down."));
        }
        return because(
                Cause.UNKNOWN,
                "Cannot tell why: the actuals " + surprise.get().words() + ", which does not explain "
                        + (moved > 0 ? "a rise" : "a fall")
                        + (Double.isFinite(moved) ? " of " + Words.percent(moved) : "") + ".");
    }

    Revision because(Cause cause, String text) {
        return new Revision(earlier, later, byOverrides, cause, text);
    }
}
