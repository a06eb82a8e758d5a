package org.almanac.nodes.internal.forecasts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.almanac.core.DataException;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spacing;
import org.almanac.nodes.time.Spelling;

/** Finds the periods of a table of forecasts, which may have very few times to tell them by. */
final class GridSurvey {
    private final Column time;
    private final Spelling spelling;
    private final Spacing spacing;
    /** Each time that is followed by a next step a week or more later, with that step's time. */
    private final Map<Moment, Moment> longSteps = new HashMap<>();

    private boolean shortSteps;
    private boolean guessed;

    GridSurvey(Column time, Spelling spelling) {
        this.time = time;
        this.spelling = spelling;
        this.spacing = new Spacing(spelling);
    }

    /** The times of one series, and its origins, in order. */
    void addTimes(List<Moment> sorted) {
        spacing.add(sorted);
    }

    /** The times of two steps that follow each other. */
    void addStep(Moment earlier, Moment later) {
        shortSteps |= later.clock() - earlier.clock() < Moment.WEEK;
        if (!shortSteps) {
            longSteps.put(earlier, later);
        }
    }

    /** @param likely the frequency of a related table, for forecasts of a single time */
    PeriodGrid grid(Moment sample, Optional<Frequency> likely) {
        Optional<Frequency> claimed = time.property(Role.FREQUENCY)
                .or(() -> time.property(ObservationTable.DETECTED_FREQUENCY))
                .flatMap(Frequency::fromCode)
                .filter(spacing::agreesWith);
        Optional<Frequency> found =
                claimed.or(() -> spacing.isEmpty() ? ofOneTime(sample, likely) : spacing.frequency());
        Optional<PeriodGrid> even =
                found.map(frequency -> new PeriodGrid(frequency, spelling, sample, new TreeSet<>()));
        if (shortSteps
                || longSteps.isEmpty()
                || spelling == Spelling.INDEX
                || spelling.isFiscal()
                || even.filter(this::hasTheSteps).isPresent()) {
            return even.orElseThrow(
                    () -> new DataException(
                            "The times in the column \"" + time.name()
                                    + "\" of the forecasts have no regular spacing. Choose the right \"Time column\", and keep forecasts of different frequencies in different tables."));
        }
        NavigableSet<Long> labels = new TreeSet<>();
        long longest = 0;
        for (Map.Entry<Moment, Moment> step : longSteps.entrySet()) {
            labels.addAll(List.of(step.getKey().clock(), step.getValue().clock()));
            longest = Math.max(longest, step.getValue().clock() - step.getKey().clock());
        }
        return new PeriodGrid(new Frequency(Frequency.Scale.CLOCK, longest), spelling, sample, labels);
    }

    private boolean hasTheSteps(PeriodGrid grid) {
        return grid.frequency().scale() == Frequency.Scale.MONTH
                || longSteps.entrySet().stream()
                        .allMatch(step -> grid.after(grid.of(step.getKey()))
                                        .orElseThrow()
                                        .label()
                                        .clock()
                                == step.getValue().clock());
    }

    private Optional<Frequency> ofOneTime(Moment sample, Optional<Frequency> likely) {
        if (spelling == Spelling.INDEX
                || spelling.isFiscal()
                || Set.of(Spelling.YEAR, Spelling.QUARTER, Spelling.MONTH, Spelling.WEEK)
                        .contains(spelling)) {
            return spacing.frequency();
        }
        Optional<Frequency> dated = likely.filter(Frequency::hasDates);
        Optional<Frequency> coarse = dated.filter(frequency -> frequency.length() >= Moment.WEEK);
        guessed = coarse.isEmpty();
        boolean month =
                sample.millisOfDay() == 0 && (sample.date().getDayOfMonth() == 1 || PeriodGrid.endsMonth(sample));
        return coarse.or(() -> month ? Optional.of(Frequency.MONTHLY) : dated).or(spacing::frequency);
    }

    /** Whether nothing showed how long a period is. */
    boolean isGuessed() {
        return guessed;
    }
}
