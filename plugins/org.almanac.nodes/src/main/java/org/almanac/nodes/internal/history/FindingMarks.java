package org.almanac.nodes.internal.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.almanac.core.internal.history.Finding;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.internal.history.History;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Ink;

/** Shows each finding on the chart of its series. */
public final class FindingMarks {
    private FindingMarks() {}

    /** @param values the series as the user gave it, whose point 0 is the chart's first position */
    public static Chart add(Chart chart, History history, double[] values) {
        Map<String, List<Finding>> byLegend = history.findings().stream()
                .collect(Collectors.groupingBy(FindingMarks::legend, LinkedHashMap::new, Collectors.toList()));
        byLegend.forEach((legend, findings) -> {
            Finding first = findings.get(0);
            if (first.kind() == Kind.LEVEL_SHIFT) {
                findings.forEach(shift -> chart.marker(FindingText.name(shift.kind()), ink(shift), shift.from()));
                return;
            }
            double[] marked =
                    Sequences.constant(findings.get(findings.size() - 1).to() - first.from() + 1, Double.NaN);
            for (Finding finding : findings) {
                System.arraycopy(values, finding.from(), marked, finding.from() - first.from(), finding.length());
            }
            chart.points(legend, ink(first), first.from(), marked);
        });
        return chart;
    }

    private static String legend(Finding finding) {
        return FindingText.name(finding.kind()) + ": "
                + FindingText.action(finding).toLowerCase(Locale.ROOT);
    }

    private static Ink ink(Finding finding) {
        return switch (finding.action()) {
            case KEPT -> Ink.MUTED;
            case LEFT_OUT, COVERED, ZERO -> Ink.ALERT;
            case REPEATED, PAST_MOVED -> Ink.THIRD;
        };
    }
}
