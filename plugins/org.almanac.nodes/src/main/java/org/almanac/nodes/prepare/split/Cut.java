package org.almanac.nodes.prepare.split;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;

/**
 * Where one series is split.
 *
 * @param training the number of points before the cut
 * @param refilledPoints the filled points before the cut whose values change when the test part is unknown, in order
 * @param note what is unusual about the split; empty if nothing is
 */
record Cut(TimeAxis axis, int training, int test, int[] refilledPoints, double[] refilledValues, String note) {

    /** Gives the wanted number of training points of a series, which may be none. */
    static ToIntFunction<KeyedSeries> rule(SplitSettings settings, SeriesTable table) {
        return switch (settings.splitBy()) {
            case LAST_POINTS -> series -> series.series().length() - settings.points();
            case LAST_SHARE ->
                series -> {
                    int length = series.series().length();
                    return length - (int) Math.max(1, Math.round(length * settings.percent() / 100));
                };
            case FROM_TIME -> {
                Moment from = moment(settings.from().strip(), table);
                yield series -> pointsBefore(from, series);
            }
        };
    }

    private static Moment moment(String text, SeriesTable table) {
        Spelling spelling = table.time().spelling();
        String refusal = "The setting \"First test time\" cannot be \"" + text + "\". Give "
                + (spelling == Spelling.INDEX
                        ? "a whole number, as the time is an index."
                        : "a time such as "
                                + (spelling.isFiscal()
                                        ? spelling.text(Moment.of(LocalDate.of(2024, 1, 1)))
                                        : "2024-07-01")
                                + ".");
        Moment moment = text.matches("-?\\d{1,18}") ? spelling.read(Long.valueOf(text)) : null;
        if (moment != null) {
            return moment;
        }
        try {
            String format = table.layout().time().type().isNumber()
                    ? ""
                    : table.layout().timeFormat();
            TimeColumn column = TimeColumn.ofCells(List.of(text), format);
            boolean labels = spelling.isFiscal() || column.spelling().isFiscal();
            boolean fits = labels ? column.spelling() == spelling : column.spelling() != Spelling.INDEX;
            moment = fits ? column.moment(Row.of(text)) : null;
        } catch (DataException e) {
            throw new DataException(refusal, e);
        }
        if (moment == null || spelling == Spelling.INDEX) {
            throw new DataException(refusal);
        }
        return moment;
    }

    private static int pointsBefore(Moment from, KeyedSeries series) {
        int points = series.series().length();
        while (points > 0 && !isBefore(series.axis().moment(points - 1), from)) {
            points--;
        }
        return points;
    }

    private static boolean isBefore(Moment time, Moment from) {
        return (time.isZoned() && from.isZoned()) ? time.instant() < from.instant() : time.clock() < from.clock();
    }

    /** @param byTime whether a series may lie wholly in the test part, as nothing after the time may be trained on */
    static Cut of(KeyedSeries series, int wanted, boolean byTime) {
        int length = series.series().length();
        int training = wanted > 0 || byTime ? wanted : length;
        String note = "";
        if (training == 0) {
            note = "It starts at " + series.axis().label(0) + ", so it has no training part.";
        } else if (training == length) {
            note = (byTime ? "It ends at " + series.axis().label(length - 1) : "It is too short to split")
                    + ", so all of it is in the training part.";
        }
        TimeSeries known = series.knownUpTo(training);
        int[] changed = IntStream.range(0, training)
                .filter(t -> Double.compare(known.value(t), series.series().value(t)) != 0)
                .toArray();
        double[] values = Arrays.stream(changed).mapToDouble(known::value).toArray();
        return new Cut(series.axis(), training, length - training, changed, values, note);
    }

    /** The value of a point as it could have been known at the cut. */
    double known(int point, double value) {
        int found = Arrays.binarySearch(refilledPoints, point);
        return found < 0 ? value : refilledValues[found];
    }

    String message() {
        return refilledPoints.length == 0
                ? note
                : "Filled values that drew on the test part were filled again from the training part alone: "
                        + refilledPoints.length + ".";
    }
}
