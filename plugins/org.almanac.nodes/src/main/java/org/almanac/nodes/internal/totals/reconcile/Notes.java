package org.almanac.nodes.internal.totals.reconcile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.almanac.core.auto.Remark;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.internal.totals.sums.Members;
import org.almanac.nodes.internal.totals.sums.Span;
import org.almanac.nodes.internal.totals.sums.TotalSeries;

/** What users must know about how a series entered the totals. */
record Notes(BaseForecasts bases, Optional<String> countedTwice) {

    List<Remark> of(int series) {
        return bases.keys().isTotal(series)
                ? ofTotal(series)
                : ofBottom(bases.members().span(series));
    }

    private List<Remark> ofBottom(Span span) {
        if (bases.timeline().hasStopped(span)) {
            return List.of(alert("The series ends at " + span.lastLabel() + ", long before the others, so it was taken"
                    + " to have stopped and its forecast is zero. If it goes on, add its later rows."));
        }
        boolean late = span.length() > 0 && bases.timeline().pastPoints(span.axis()) > span.length();
        return late
                ? List.of(new Remark(
                        Remark.Kind.CAUTION,
                        "The series ends at " + span.lastLabel() + ", shortly before the others. It was taken to go on,"
                                + " and is forecast for the same periods as they are."))
                : List.of();
    }

    private List<Remark> ofTotal(int total) {
        List<Remark> remarks = new ArrayList<>();
        int[] members = bases.keys().hierarchy().members(total);
        int[] absent = Arrays.stream(members)
                .filter(member -> !bases.members().has(member))
                .toArray();
        if (absent.length > 0) {
            remarks.add(alert("This total and its history leave out " + absent.length + " of its " + members.length
                    + " series, which could not be forecast" + (absent.length > 1 ? ", such as " : ": ")
                    + bases.keys().label(absent[0]) + "."));
        }
        countedTwice.filter(text -> bases.keys().isGrandTotal(total)).ifPresent(text -> remarks.add(alert(text)));
        if (!bases.problem(total).isEmpty()) {
            remarks.add(alert("This total has no forecast of its own, so it is only the sum of its series, with rough"
                    + " intervals. " + bases.problem(total)));
        }
        int estimated = bases.totals().estimatedCount(total);
        if (estimated > 0) {
            remarks.add(new Remark(
                    Remark.Kind.CAUTION,
                    "In " + estimated + " of its past periods some of its series have no value, for which the total"
                            + " holds an estimate."));
        }
        return remarks;
    }

    /** Those that concern the whole table. */
    List<String> warnings() {
        TotalKeys keys = bases.keys();
        Members members = bases.members();
        List<String> warnings = new ArrayList<>(countedTwice.stream().toList());
        int bottom = keys.hierarchy().bottomCount();
        if (keys.count() == 1) {
            warnings.add("The table has only one series, so there are no totals.");
        }
        counted(
                        IntStream.range(0, bottom).filter(series -> !members.has(series)),
                        "The totals leave out %s that could not be forecast")
                .ifPresent(warnings::add);
        counted(
                        IntStream.range(0, bottom)
                                .filter(series ->
                                        members.has(series) && bases.timeline().hasStopped(members.span(series))),
                        "The forecast is zero for %s that ended long before the others")
                .ifPresent(warnings::add);
        counted(
                        IntStream.range(bottom, keys.count())
                                .filter(total -> !bases.problem(total).isEmpty()
                                        && !bases.problem(total).equals(TotalSeries.NO_HISTORY)),
                        "The model could not forecast %s among the totals, so the members were only added up")
                .ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> counted(IntStream series, String sentence) {
        int[] found = series.toArray();
        return found.length == 0
                ? Optional.empty()
                : Optional.of(
                        sentence.replace("%s", found.length + " series") + (found.length > 1 ? ", such as " : ": ")
                                + bases.keys().label(found[0]) + ".");
    }

    private static Remark alert(String text) {
        return new Remark(Remark.Kind.ALERT, text);
    }
}
