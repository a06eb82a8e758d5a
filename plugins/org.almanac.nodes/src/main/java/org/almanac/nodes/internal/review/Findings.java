package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.almanac.nodes.evaluate.scoring.OutsidePoints;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.table.Row;

/** What the review finds over all series. Totals have a line, but count in no figure. */
final class Findings {
    private static final int MOST_REASONS = 1000;

    /** What the overview keeps of a series. */
    record Line(
            int index,
            Row key,
            String label,
            String level,
            boolean isTotal,
            SeriesReview.Status status,
            String message,
            Tally tally,
            double sold,
            Optional<Revision> revision,
            Object spark) {
        /** The volume that was missed, or that came without a forecast. */
        double atStake() {
            return tally.count() > 0 ? tally.miss() : Math.abs(sold);
        }
    }

    /** The sums of all series in one period, for the chart; NaN where there is nothing. */
    static final class Sums {
        double actual = Double.NaN;
        double earlier = Double.NaN;
        double statistical = Double.NaN;
        double later = Double.NaN;
    }

    private final double level;
    final Tally reviewed;
    final List<Line> lines = new ArrayList<>();
    final NavigableMap<Period, Tally> byPeriod = new TreeMap<>();
    final NavigableMap<Integer, Tally> byStep = new TreeMap<>();
    final Map<String, Tally> byReason = new LinkedHashMap<>();
    final NavigableMap<Period, Sums> sums = new TreeMap<>();
    final NavigableSet<Period> reviewedPeriods = new TreeSet<>();
    final NavigableSet<Period> comparedPeriods = new TreeSet<>();
    final OutsidePoints outside = new OutsidePoints();

    Findings(double level) {
        this.level = level;
        reviewed = new Tally(level);
    }

    void add(int index, SeriesReview series) {
        lines.add(new Line(
                index,
                series.key(),
                series.label(),
                series.level(),
                series.isTotal(),
                series.status(),
                series.message(),
                series.tally(),
                series.sold(),
                series.revision(),
                series.spark()));
        if (series.isTotal()) {
            return;
        }
        for (Scored scored : series.scored()) {
            Point point = scored.point();
            byStep.computeIfAbsent(point.step(), unseen -> new Tally(level)).add(scored);
            if (scored.latest()) {
                byPeriod.computeIfAbsent(point.period(), unseen -> new Tally(level))
                        .add(scored);
            }
            if (scored.reviewed()) {
                addReviewed(series.label(), scored);
            }
        }
        addToSums(series);
    }

    private void addReviewed(String label, Scored scored) {
        Point point = scored.point();
        reviewed.add(scored);
        reviewedPeriods.add(point.period());
        if (point.isOverridden()) {
            String reason = byReason.size() < MOST_REASONS || byReason.containsKey(point.reason())
                    ? point.reason()
                    : "All other reasons";
            byReason.computeIfAbsent(reason, unseen -> new Tally(level)).add(scored);
        }
        outside.add(new OutsidePoints.Miss(
                label, "", point.period().text(), point.forecast(), point.lower(), point.upper(), scored.actual()));
    }

    private void addToSums(SeriesReview series) {
        double[] earlier = series.line(series.earlier(), Point::forecast);
        double[] statistical = series.line(series.earlier(), Point::statistical);
        double[] later = series.line(series.later(), Point::forecast);
        for (int i = 0; i < earlier.length; i++) {
            Period period = series.timeline().get(i);
            Sums own = sums.computeIfAbsent(period, unseen -> new Sums());
            own.actual =
                    plus(own.actual, series.status() == SeriesReview.Status.NEW ? Double.NaN : series.actuals()[i]);
            own.earlier = plus(own.earlier, earlier[i]);
            own.statistical = plus(own.statistical, statistical[i]);
            own.later = plus(own.later, later[i]);
            if (!Double.isNaN(earlier[i] + later[i])) {
                comparedPeriods.add(period);
            }
        }
    }

    private static double plus(double sum, double value) {
        return Double.isNaN(value) ? sum : Double.isNaN(sum) ? value : sum + value;
    }

    Stream<Line> bottom() {
        return lines.stream().filter(line -> !line.isTotal());
    }

    /** About the series that the figures leave out, or take as zero. */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (reviewed.count() == 0) {
            return gaps;
        }
        about(line -> line.status() == SeriesReview.Status.NO_ACTUALS)
                .ifPresent(
                        some -> gaps.add(
                                some
                                        + " could not be scored for want of actuals. If nothing was sold, set \"No row means\" to that."));
        about(line -> line.message().equals(Reviewer.ABSENT))
                .ifPresent(some -> gaps.add(some + " had no row among the actuals, which counts as nothing sold."));
        double sold = bottom().mapToDouble(Line::sold).sum();
        about(line -> line.sold() != 0)
                .ifPresent(some -> gaps.add(some + " had actuals of " + Words.number(sold)
                        + " but no forecast. The figures leave that out."));
        return gaps;
    }

    private Optional<String> about(Predicate<Line> test) {
        List<Line> some = bottom().filter(test).toList();
        return some.stream()
                .max(Comparator.comparingDouble(Line::atStake))
                .map(largest -> some.size() == 1
                        ? largest.label()
                        : Words.count(some.size(), "series") + ", such as " + largest.label() + ",");
    }
}
