package org.almanac.nodes.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** What a reader must know before quoting the total. */
record Caveats(Total total, Quantity quantity, Lookback lookback, List<Line> lines) {
    /** From this share on, a caveat is a warning and not small print. */
    private static final double WEIGHTY = 0.1;

    /**
     * The series that lack some of the past periods.
     *
     * @param share of the forecast, that has no past to stand against
     * @param likeForLike the change over the periods that each series has; NaN if unknown
     */
    private record Young(int count, double share, double likeForLike) {
        String text() {
            return series(count, "is new or has gaps, so it lacks", "are new or have gaps, so they lack")
                    + " some of the past periods."
                    + (Double.isNaN(likeForLike) ? "" : " Like for like, the change is " + signed(likeForLike) + ".");
        }
    }

    /** A few words where the change depends much on which series are counted; otherwise empty. */
    String onChange() {
        if (total.ended() > 0
                && endedShare() > WEIGHTY
                && !Double.isNaN(withEnded().change())) {
            return signed(withEnded().change()) + " with the series that ended";
        }
        return young().filter(young -> young.share() > WEIGHTY && !Double.isNaN(young.likeForLike()))
                .map(young -> signed(young.likeForLike()) + " like for like")
                .orElse("");
    }

    List<Block> blocks(String valueName, int failed) {
        List<String> warnings = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        String whole = quantity.adds() ? "total" : "average";
        if (failed > 0) {
            warnings.add(series(failed, "has no forecast and is", "have no forecast and are") + " not in the " + whole
                    + ".");
        }
        if (total.ended() > 0) {
            (endedShare() > WEIGHTY ? warnings : notes).add(ended(whole));
        }
        young().ifPresent(young -> (young.share() > WEIGHTY ? warnings : notes).add(young.text()));
        summaries().ifPresent(warnings::add);
        if (total.later() > 0) {
            notes.add(series(total.later(), "runs", "run") + " past " + lastTime() + ", and the " + whole
                    + " takes the actual values where there are any.");
        }
        if (total.gaps() > 0) {
            notes.add("The history lacks " + total.gaps() + (total.gaps() == 1 ? " value" : " values")
                    + ", and so does its " + whole + ".");
        }
        if (quantity == Quantity.UNKNOWN) {
            notes.add("\"" + valueName + "\" is taken for a quantity that adds up.");
        } else if (!quantity.adds()) {
            notes.add("\"" + valueName
                    + "\" is taken for a price, a rate or a level, so it is averaged and not added up.");
        }
        if (total.sheet().fan().bands().isEmpty()) {
            notes.add("The " + whole + " has no interval, as the series' intervals do not add up.");
        }
        List<Block> blocks = new ArrayList<>();
        if (!warnings.isEmpty()) {
            blocks.add(Text.notice(Tone.WARNING, String.join(" ", warnings)));
        }
        if (!notes.isEmpty()) {
            blocks.add(Text.note(String.join(" ", notes)));
        }
        return blocks;
    }

    private String lastTime() {
        return Headline.period(total.sheet().axis(), total.sheet().history().length - 1);
    }

    private Comparison withEnded() {
        ForecastSheet sheet = total.sheet();
        return total.withEnded().length == 0
                ? Comparison.NONE
                : lookback.compare(new ForecastSheet(sheet.axis(), total.withEnded(), sheet.fan(), sheet.actuals()));
    }

    /** Of the past periods' volume, or else of the series. */
    private double endedShare() {
        double share =
                1 - lookback.compare(total.sheet()).past(quantity) / withEnded().past(quantity);
        return Double.isFinite(share) ? share : (double) total.ended() / (total.ended() + total.members());
    }

    private String ended(String whole) {
        double change = withEnded().change();
        return series(total.ended(), "ends before " + lastTime() + " and is", "end before " + lastTime() + " and are")
                + " left out of the " + whole + "."
                + (Double.isNaN(change) || endedShare() == 0
                        ? ""
                        : " If nothing more comes of " + (total.ended() == 1 ? "it" : "them") + ", the change is "
                                + signed(change) + ".");
    }

    private Optional<Young> young() {
        List<Comparison> members = lines.stream()
                .filter(line -> line.position() >= total.origin())
                .map(line -> line.against(lookback.isYear()))
                .toList();
        int young = (int) members.stream().filter(member -> !member.complete()).count();
        if (young == 0 || !lookback.compare(total.sheet()).complete()) {
            return Optional.empty();
        }
        double all = members.stream()
                .mapToDouble(member -> member.forecast(Quantity.FLOW))
                .sum();
        double forecast =
                members.stream().mapToDouble(Comparison::pairedForecast).sum();
        double past = members.stream().mapToDouble(Comparison::pairedPast).sum();
        return Optional.of(new Young(
                young,
                1 - forecast / all,
                past > 0 && quantity != Quantity.PERCENT ? forecast / past - 1 : Double.NaN));
    }

    private Optional<String> summaries() {
        return lines.stream()
                .filter(line -> quantity.adds()
                        && IntStream.range(0, line.key().size())
                                .anyMatch(i -> Total.isNamedSo(line.key().text(i))))
                .findFirst()
                .map(line ->
                        "If \"" + line.label() + "\" is itself a sum of other series, the total counts those twice;"
                                + " remove its rows from the input.");
    }

    private static String series(int count, String one, String many) {
        return String.format(Locale.ROOT, "%,d series %s", count, count == 1 ? one : many);
    }

    private static String signed(double share) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
    }
}
