package org.almanac.core.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** Finds sudden, lasting steps: the mean after a point against the mean before it, beside the series' other steps. */
final class LevelShifts {
    private static final double CLEAR = 7;
    private static final double GLARING = 15;
    private static final double MATTERS = Math.log(1.25);
    private static final double SUDDEN = 0.7;
    private static final int SHORTEST_WINDOW = 3;
    static final double ROUGH_CYCLES = 4;
    private static final int MOST_TRIED = 5;
    private static final int FEWEST_BEFORE = 4;
    /** Beyond this the old values would be mostly magnified noise. */
    private static final double LARGEST_FACTOR = 20;

    private static final int FEWEST_SWINGS = 5;
    private static final double LARGE = Math.log(1.5);

    private final Reading reading;
    private final RegressorEvidence regressors;
    private final Baseline baseline;
    private final int window;
    private final int fewestAfter;

    /** The points that have a value, and their adjusted values on the baseline's scale. */
    private final int[] points;

    private final double[] values;
    private final boolean[] tried;
    private final List<Step> found = new ArrayList<>();

    /** @param at a position in {@link #points} */
    private record Step(int at, double size) {}

    LevelShifts(Reading reading, RegressorEvidence regressors, Baseline baseline) {
        this.reading = reading;
        this.regressors = regressors;
        this.baseline = baseline;
        points = IntStream.range(0, reading.values.length)
                .filter(t -> !Double.isNaN(reading.values[t]))
                .toArray();
        values = new double[points.length];
        Arrays.setAll(values, i -> baseline.onScale(Math.max(baseline.adjusted[points[i]], least(points[i]))));
        tried = new boolean[points.length];
        window = baseline.reach;
        fewestAfter =
                reading.spans.week() > 1 ? Math.max(5, reading.spans.week() / 2) : reading.spans.cycle() > 12 ? 3 : 2;
    }

    /** The log of a stray zero would outweigh its neighbours. */
    private double least(int t) {
        return baseline.proportional ? baseline.level[t] / 30 : Double.NEGATIVE_INFINITY;
    }

    /** Tells whether there is any. */
    boolean find() {
        for (int round = 0; round < MOST_TRIED && values.length >= 2 * FEWEST_BEFORE + fewestAfter; round++) {
            if (!tryLargest()) {
                break;
            }
        }
        Excursion end = reading.unusualEnd;
        int at = end == null ? -1 : Arrays.binarySearch(points, end.from());
        if (found.isEmpty() && at >= FEWEST_BEFORE && after(at) >= Math.max(SHORTEST_WINDOW, fewestAfter)) {
            accept(at, medianStep(at, Math.min(window, after(at)), slope()), slope());
        }
        if (found.size() >= MOST_TRIED - 1 || (found.size() == 1 && isAsLastCycle(found.get(0)))) {
            return false;
        }
        found.sort((a, b) -> Integer.compare(a.at(), b.at()));
        for (int k = 0; k < found.size(); k++) {
            if (k + 1 < found.size() && takePlateau(found.get(k), found.get(k + 1))) {
                k++;
            } else {
                take(k);
            }
        }
        if (found.stream().anyMatch(step -> after(step.at()) < 2 * window)) {
            reading.unusualEnd = null;
        }
        return !found.isEmpty();
    }

    /** With under two cycles, a step to where the series was a cycle earlier is likelier the season. */
    private boolean isAsLastCycle(Step step) {
        int from = points[step.at()];
        int to = Math.min(from + reading.spans.wholeCycle(), reading.values.length);
        return reading.cycles() < 2 && yearlyChange(from, to) / step.size() < 0.5;
    }

    private int after(int at) {
        return values.length - at;
    }

    /** Tells whether it is worth going on. */
    private boolean tryLargest() {
        double slope = slope();
        double[] steps = steps(slope, window, window);
        int at = -1;
        double best = 0;
        for (int i = Math.max(FEWEST_BEFORE, window / 2); i <= values.length - fewestAfter; i++) {
            double strength = Math.abs(steps[i]) / standardError(i, window);
            if (!tried[i] && strength > best) {
                best = strength;
                at = i;
            }
        }
        if (at < 0 || best < CLEAR * noise(at)) {
            return false;
        }
        // A long window averages the scatter out, and a short one keeps the season and slow swings out.
        double size = 0;
        double error = Double.POSITIVE_INFINITY;
        for (int reach = window; reach >= Math.min(window, SHORTEST_WINDOW); reach /= 2) {
            double[] others = steps(slope, reach, reach);
            Arrays.fill(others, Math.max(0, at - reach + 1), Math.min(others.length, at + reach), Double.NaN);
            double usual = values.length >= 5 * reach ? Medians.spread(others) : 0;
            double unsure = Math.max(usual, noise(at) * standardError(at, reach));
            if (unsure < error && (reach == window || isLarge(medianStep(at, reach, slope)))) {
                error = unsure;
                size = medianStep(at, reach, slope);
            }
        }
        double score = Math.abs(size) / error / (1 + 3.0 / values.length);
        boolean matters =
                !baseline.proportional || Math.abs(size) >= MATTERS || (score >= GLARING && Math.abs(size) > 0.1);
        if (score >= CLEAR && matters) {
            accept(at, size, slope);
        }
        Arrays.fill(tried, Math.max(0, at - window / 2), Math.min(tried.length, at + window / 2 + 1), true);
        return true;
    }

    private void accept(int at, double size, double slope) {
        if (isSudden(at, size, slope) && isNew(at, size, slope)) {
            found.add(new Step(at, size));
            for (int i = 0; i < at; i++) {
                values[i] += size;
            }
        }
    }

    private boolean isLarge(double size) {
        return !baseline.proportional || Math.abs(size) >= LARGE;
    }

    private double noise(int at) {
        int t = points[at - 1];
        return baseline.noiseOnScale(t);
    }

    private double standardError(int at, int reach) {
        return Math.sqrt(1.0 / Math.min(reach, at) + 1.0 / Math.min(reach, after(at)));
    }

    /** The usual change from one point to the next. */
    private double slope() {
        int lag = Math.max(1, Math.min(window, values.length / 6));
        double[] changes = new double[(values.length - 1) / lag];
        Arrays.setAll(changes, k -> values[(k + 1) * lag] - values[k * lag]);
        return Descriptive.median(changes) / lag;
    }

    /** At each position, the mean of up to {@code ahead} values from it on less that of those before. */
    private double[] steps(double slope, int back, int ahead) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i] - values[0] - slope * i;
        }
        double[] steps = new double[values.length];
        for (int i = 1; i < values.length; i++) {
            int before = Math.min(back, i);
            int later = Math.min(ahead, after(i));
            steps[i] = (sums[i + later] - sums[i]) / later - (sums[i] - sums[i - before]) / before;
        }
        return steps;
    }

    private double medianStep(int at, int reach, double slope) {
        int before = Math.min(reach, at);
        int later = Math.min(reach, after(at));
        return Medians.beside(values, at, 1, later)
                - Medians.beside(values, at - 1, -1, before)
                - slope * (before + later) / 2;
    }

    /** Most of it comes at once, and the latest values have not gone back. */
    private boolean isSudden(int at, double size, double slope) {
        int end = Math.min(values.length, at + window) - 1;
        double lasting = Medians.beside(values, end, -1, after(at) > SHORTEST_WINDOW ? SHORTEST_WINDOW : 1)
                - Medians.beside(values, at - 1, -1, window)
                - slope * (end - at + window / 2.0);
        double jump = Math.max((values[at] - values[at - 2]) / size, (values[at + 1] - values[at - 1]) / size);
        return medianStep(at, Math.max(3, window / 4), slope) / size >= SUDDEN
                && lasting / size >= SUDDEN
                && jump >= 0.5;
    }

    /** Neither the season, nor a regressor, nor one more of the series' usual bursts. */
    private boolean isNew(int at, double size, double slope) {
        int cycle = reading.spans.wholeCycle();
        for (int other : new int[] {points[at] - cycle, points[at] + cycle}) {
            int position = Arrays.binarySearch(points, other);
            position = position < 0 ? -position - 1 : position;
            boolean seen = cycle > 0 && position > 1 && after(position) > 1;
            if (seen && medianStep(position, Math.min(window, Math.max(3, after(at))), slope) / size > 0.5) {
                return false;
            }
        }
        return !(after(at) < window && mayPass(at, size, slope)) && !regressors.stepsAt(points[at], window);
    }

    /** Whether a recent step is like bursts that the series has had before, or lies in an event. */
    private boolean mayPass(int at, double size, double slope) {
        double[] bursts = steps(slope, window, after(at));
        for (int i = FEWEST_BEFORE; i < at - after(at); i++) {
            if (bursts[i] / size > SUDDEN) {
                return true;
            }
        }
        int smaller = 0;
        for (Excursion earlier : Excursion.all(baseline)) {
            double share = earlier.to() < points[at - 1] ? earlier.sign() * earlier.distance(baseline, 0) / size : 0;
            if (share > SUDDEN && earlier.length() > 1 && earlier.length() + 1 >= after(at)) {
                return true;
            }
            smaller += share > SUDDEN / 2 && earlier.score() > CLEAR / 2 ? 1 : 0;
        }
        Excursion rest = new Excursion(points[at], points[points.length - 1], size > 0 ? 1 : -1, 0, 0);
        return reading.bursty || (smaller > 1 && after(at) < window / 2) || regressors.explains(rest, baseline, false);
    }

    /** Up and down again, at a time of the cycle that was seen only once, may be a long high season. */
    private boolean takePlateau(Step up, Step down) {
        int from = points[up.at()];
        int to = points[down.at()] - 1;
        double cycle = reading.spans.cycle();
        boolean once = reading.cycles() >= 1 && reading.isSeenOnce(from, to);
        if (!once || !baseline.proportional || up.size() < 0 || Math.abs(up.size() + down.size()) > up.size() / 3) {
            return false;
        }
        double factor = Math.exp((up.size() - down.size()) / 2);
        double usual = Medians.within(reading.values, from, to) / factor;
        if (reading.take(Kind.PEAK_SEEN_ONCE, from, to, usual, Action.REPEATED)) {
            double[] same = new double[to - from + 1];
            reading.divide(
                    new Stretch(from, Arrays.stream(same).map(x -> factor).toArray(), cycle));
            reading.doubtNextCycle(
                    from, Arrays.stream(same).map(x -> usual * (1 - factor)).toArray());
        }
        return true;
    }

    /** A season that was read from few cycles is rough, so there the step is measured in the changes over a cycle. */
    private double againstLastCycle(Step step) {
        int t = points[step.at()];
        int cycle = reading.spans.wholeCycle();
        if (cycle == 0
                || reading.spans.week() > 1
                || reading.cycles() >= ROUGH_CYCLES
                || t - cycle - window < reading.start) {
            return step.size();
        }
        double size = yearlyChange(t, Math.min(t + cycle, reading.values.length)) - yearlyChange(t - cycle, t);
        double difference = Math.abs(size - step.size());
        boolean matters = difference > noise(step.at()) * standardError(step.at(), window);
        return matters && difference < Math.abs(step.size()) / 2 ? size : step.size();
    }

    /** The median change over a cycle of the points from one to before another; NaN if there is none. */
    private double yearlyChange(int from, int to) {
        int cycle = reading.spans.wholeCycle();
        return Descriptive.median(IntStream.range(Math.max(from, cycle), to)
                .mapToDouble(t -> baseline.onScale(reading.values[t]) - baseline.onScale(reading.values[t - cycle]))
                .toArray());
    }

    /** By a ratio, unless the values since then swing by about as many units as before. */
    private Shift shift(int at, int last, double before, double now) {
        double factor = now / before;
        int count = Math.min(last - at, 2 * window);
        if (!baseline.proportional || factor > LARGEST_FACTOR) {
            return new Shift(at, 1, now - before);
        } else if (count < FEWEST_SWINGS || !isLarge(Math.log(factor))) {
            return new Shift(at, factor, 0);
        }
        int cycle = reading.spans.wholeCycle();
        double earlier = baseline.seasonal && at - cycle >= reading.start && count < cycle
                ? swing(at - cycle, at - cycle + count)
                : swing(Math.max(reading.start, at - 1 - 2 * window), at - 1);
        double growth = Math.log(swing(at, at + count) / earlier) / Math.log(factor);
        boolean staysPositive = Descriptive.min(Arrays.copyOf(reading.values, at)) + now - before > 0;
        if (!(growth < 0.4 && staysPositive)) {
            return new Shift(at, factor, 0);
        }
        double[] offsets = new double[Math.min(window, last - at + 1)];
        Arrays.setAll(offsets, i -> reading.values[at + i] * (1 - before / baseline.adjusted[at + i]));
        return new Shift(at, 1, Descriptive.median(offsets));
    }

    private double swing(int from, int to) {
        double[] changes = Sequences.difference(Arrays.copyOfRange(reading.values, from, to + 1), 1);
        return Descriptive.mean(Arrays.stream(changes).map(Math::abs).toArray());
    }

    private void take(int index) {
        Step step = found.get(index);
        int t = points[step.at()];
        int until = index + 1 < found.size() ? found.get(index + 1).at() : values.length;
        int count = Math.min(window, until - step.at());
        double now = Medians.within(baseline.adjusted, t, points[step.at() + count - 1]);
        double size = found.size() == 1 ? againstLastCycle(step) : step.size();
        double before = baseline.proportional ? now / Math.exp(size) : now - size;
        if ((now > 0 || !baseline.proportional)
                && reading.report(new Finding(Kind.LEVEL_SHIFT, t, t, now, before, Action.PAST_MOVED))) {
            reading.move(shift(t, points[until - 1], before, now));
            if (after(step.at()) <= fewestAfter) {
                reading.doubt(new Stretch(t, new double[] {before - now}, 1));
            }
        }
    }
}
