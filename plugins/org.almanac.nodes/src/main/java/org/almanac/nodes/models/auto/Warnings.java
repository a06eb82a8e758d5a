package org.almanac.nodes.models.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.Remark;
import org.almanac.core.outliers.Outlier;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.prepare.builder.Aggregation;
import org.almanac.nodes.prepare.builder.BuilderSettings;
import org.almanac.nodes.prepare.builder.Built;
import org.almanac.nodes.prepare.builder.GridSettings;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Spelling;

/** What may be wrong with a series or its forecast, in words for someone who knows the business and not the models. */
final class Warnings {
    private static final double MANY_GAPS = 0.05;
    private static final int RECENT_POINTS = 3;
    private static final int MOST_NAMED = 3;

    /** A combination loses a little to the last value on many a series by chance alone. */
    private static final double CLEARLY_WORSE = -0.25;

    private static final Set<Built.Concern> DOUBTS =
            Set.of(Built.Concern.INCOMPLETE, Built.Concern.INFINITE, Built.Concern.LONG_GAP);

    private final SeriesModel.Fit fit;
    private final AutoParameters parameters;
    private final List<Remark> remarks = new ArrayList<>();

    private Warnings(SeriesModel.Fit fit) {
        this.fit = fit;
        this.parameters = (AutoParameters) fit.parameters();
    }

    /** The model's own remarks and those on the data, the most pressing first. */
    static List<Remark> of(SeriesModel.Fit fit, Building building, BuilderSettings settings, long pointsBehind) {
        Warnings warnings = new Warnings(fit);
        warnings.defaults(building, settings);
        warnings.remarks.addAll(warnings.parameters.findings().remarks());
        warnings.spikes();
        warnings.shifts();
        if (warnings.parameters.findings().gain() < CLEARLY_WORSE) {
            warnings.add(
                    true,
                    "In the backtest, repeating the last value was clearly better. Check the forecast against what you know.");
        }
        // Series on a bare index need not end together.
        if (pointsBehind > 0 && fit.axis().frequency().scale() != Frequency.Scale.INDEX) {
            warnings.add(
                    pointsBehind > RECENT_POINTS,
                    "The series ends at " + fit.axis().label(fit.values().length - 1) + ", earlier than others, so its"
                            + " forecast starts earlier too. If nothing was sold since, fill gaps with zero and choose"
                            + " \"Continue all series to the table's last time\".");
        }
        return warnings.remarks.stream()
                .sorted(Comparator.comparing(Remark::kind).reversed())
                .toList();
    }

    private void add(boolean alert, String text) {
        remarks.add(new Remark(alert ? Remark.Kind.ALERT : Remark.Kind.CAUTION, text));
    }

    /** The mean and open gaps, which suit prices and measurements, but not sales. */
    private void defaults(Building building, BuilderSettings settings) {
        boolean aggregated = settings.grid().frequency() != GridSettings.Unit.DETECT
                && building.rows() > building.points() - building.gaps();
        boolean merged = building.concerns().contains(Built.Concern.MERGED);
        if (settings.grid().aggregation() == Aggregation.AUTOMATIC && merged) {
            add(true, "Check the key columns, and \"Combine values by\". " + building.message());
        } else if (building.concerns().contains(Built.Concern.AVERAGED)
                || (settings.grid().aggregation() == Aggregation.MEAN && (aggregated || merged))) {
            add(
                    true,
                    "Several rows fall on the same time, and their mean is forecast. That suits prices. For sales or"
                            + " quantities, set \"Combine values by\" to Sum; if the rows belong to different series, choose"
                            + " the key columns.");
        }
        int unknown = building.gaps() - building.filled();
        if (unknown > 0) {
            add(
                    unknown > MANY_GAPS * building.points(),
                    unknown + " of the " + building.points() + " points " + (unknown == 1 ? "has" : "have")
                            + " no value, which counts as unknown. If no row means that nothing was sold, set \"Fill"
                            + " gaps\" to zero, or the forecast will be too high.");
        }
        if (!Collections.disjoint(building.concerns(), DOUBTS)) {
            add(true, "Check how the series was built. " + building.message());
        }
    }

    private void spikes() {
        List<Integer> ignored = parameters.preparation().ignored();
        if (!ignored.isEmpty()) {
            add(
                    true,
                    "The series is far out of line at " + named(ignored)
                            + ", so the models leave that out. Check for a typing error or a one-off event.");
        }
        List<Integer> kept = points(Outlier.Kind.SPIKE).stream()
                .filter(t -> !ignored.contains(t))
                .toList();
        if (kept.contains(fit.values().length - 1)) {
            add(true, "The last value is unusual, and the forecast leans on it. Check that it is right and complete.");
        } else if (!kept.isEmpty()) {
            add(false, "The series is unusually high or low at " + named(kept) + ". The models keep such values.");
        }
    }

    private void shifts() {
        List<Integer> shifts = points(Outlier.Kind.LEVEL_SHIFT);
        if (!shifts.isEmpty()) {
            boolean recent = shifts.get(shifts.size() - 1) >= fit.values().length - RECENT_POINTS;
            add(
                    recent,
                    "The level jumped at " + named(shifts) + "."
                            + (recent ? " It is too early to tell whether that will last." : ""));
        }
    }

    private List<Integer> points(Outlier.Kind kind) {
        return parameters.findings().outliers().stream()
                .filter(found -> found.kind() == kind)
                .map(Outlier::index)
                .toList();
    }

    /** The latest few times. */
    private String named(List<Integer> points) {
        int earlier = Math.max(0, points.size() - MOST_NAMED);
        // A bare index would read as a value.
        String unit = fit.axis().spelling() != Spelling.INDEX ? "" : points.size() == 1 ? "time " : "times ";
        return unit
                + points.stream().skip(earlier).map(fit.axis()::label).collect(Collectors.joining(", "))
                + (earlier > 0 ? " and " + earlier + " earlier" : "");
    }
}
