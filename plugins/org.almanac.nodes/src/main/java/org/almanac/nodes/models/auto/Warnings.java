package org.almanac.nodes.models.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.Remark;
import org.almanac.core.auto.Steps;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.internal.history.FindingText;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.prepare.builder.Aggregation;
import org.almanac.nodes.prepare.builder.BuilderSettings;
import org.almanac.nodes.prepare.builder.Built;
import org.almanac.nodes.prepare.builder.GridSettings;
import org.almanac.nodes.time.Frequency;

/** What may be wrong with a series or its forecast, in words for someone who knows the business and not the models. */
final class Warnings {
    private static final double MANY_GAPS = 0.05;
    private static final int RECENT_POINTS = 3;
    private static final double OUT_OF_SCALE = 5;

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
    static List<Remark> of(
            SeriesModel.Fit fit, double[] forecast, Building building, BuilderSettings settings, long pointsBehind) {
        Warnings warnings = new Warnings(fit);
        warnings.defaults(building, settings);
        warnings.remarks.addAll(warnings.parameters.findings().remarks());
        warnings.history();
        if (Descriptive.magnitude(forecast) > OUT_OF_SCALE * Descriptive.magnitude(fit.values())
                && Descriptive.magnitude(fit.values()) > 0) {
            warnings.add(
                    true,
                    "The forecast goes far beyond anything in the history. Check it, and any regressors' future values.");
        }
        VerdictText.alert(warnings.parameters.findings().verdict()).ifPresent(text -> warnings.add(true, text));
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

    private void history() {
        Steps steps = Objects.requireNonNull(parameters.steps());
        FindingText.sentences(steps.history(), fit.axis(), fit.values().length)
                .forEach(sentence -> add(sentence.needsAttention(), sentence.text()));
        // The forecast will ignore what is planned for such a regressor, such as a first promotion.
        steps.effects().notes().forEach(note -> add(true, note));
        boolean returns = IntStream.range(0, fit.values().length)
                .anyMatch(t -> fit.values()[t] < 0
                        && !parameters.preparation().ignored().contains(t));
        if (returns
                && steps.bounds().lowest() == 0
                && Double.isNaN(steps.rules().bounds().lowest())) {
            add(
                    false,
                    "The few negative values were taken for returns, so the forecast stays at zero or above. If the series can really be negative, choose \"Allow negative forecasts\".");
        }
        if (Double.isFinite(steps.bounds().highest())
                && Double.isNaN(steps.rules().bounds().highest())) {
            add(
                    false,
                    "The values are percentages, so the forecast stays at or under 100%. To allow more, set \"Highest possible value\".");
        }
    }
}
