package org.almanac.nodes.internal.history;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.almanac.core.internal.history.Finding;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.internal.history.History;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;

/** The one place where a finding becomes words. */
public final class FindingText {
    private static final int MOST_NAMED = 3;

    /** A level shift, episode or stock-out this many points back has been lived with. */
    private static final int RECENT_POINTS = 12;

    /** What to tell the user, and whether to ask for a look at the series. */
    public record Sentence(String text, boolean needsAttention) {}

    private FindingText() {}

    /** One for each kind of finding and action: the latest in full, and the times of those before it. */
    public static List<Sentence> sentences(History history, TimeAxis axis, int length) {
        Map<List<Object>, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : history.findings()) {
            groups.computeIfAbsent(List.of(finding.kind(), finding.action()), key -> new ArrayList<>())
                    .add(finding);
        }
        List<Sentence> sentences = new ArrayList<>();
        for (List<Finding> group : groups.values()) {
            Finding latest = group.get(group.size() - 1);
            sentences.add(new Sentence(
                    message(latest, axis) + earlier(group.subList(0, group.size() - 1), axis),
                    needsAttention(latest, length)));
        }
        return sentences;
    }

    private static String earlier(List<Finding> findings, TimeAxis axis) {
        if (findings.isEmpty()) {
            return "";
        }
        int unnamed = Math.max(0, findings.size() - MOST_NAMED);
        return " Likewise "
                + findings.stream()
                        .skip(unnamed)
                        .map(found -> when(found, axis))
                        .collect(Collectors.joining(", "))
                + (unnamed > 0 ? " and " + unnamed + " earlier." : ".");
    }

    /** Wrong data and guesses about the future do; what is settled and plain does not. */
    private static boolean needsAttention(Finding finding, int length) {
        return switch (finding.kind()) {
            case LAUNCH, RECURRING_PEAK, SELLING_SEASON, SHORT_SEASON -> false;
            case RETURN -> finding.action() != Action.ZERO && -finding.observed() > finding.expected() / 2;
            case LEVEL_SHIFT, STOCK_OUT -> finding.to() >= length - RECENT_POINTS;
            case CODE, STUCK, OUTLIER, EPISODE, PEAK_SEEN_ONCE, STOPPED -> true;
            case NOT_BOOKED, INCOMPLETE_END, INCOMPLETE_IN_TABLE, UNUSUAL_END -> true;
        };
    }

    /** What was found, what was done, and what to check. */
    public static String message(Finding finding, TimeAxis axis) {
        return found(finding, axis) + " " + done(finding) + advice(finding);
    }

    private static String found(Finding finding, TimeAxis axis) {
        String when = when(finding, axis);
        String observed = (finding.length() > 1 ? "about " : "") + number(finding.observed());
        String usual = "about " + number(finding.expected());
        String against = observed + ", where " + usual + " is usual";
        String nothing = finding.observed() == 0 ? "zero" : "down to " + observed;
        String peak = finding.size() > 0 ? "peak" : "dip";
        return switch (finding.kind()) {
            case LAUNCH -> "The series is zero " + when + ", as before a launch.";
            case CODE ->
                "The value " + when + " is "
                        + plain(BigDecimal.valueOf(finding.observed()).round(MathContext.DECIMAL32))
                        + ", which looks like a code for \"unknown\".";
            case STUCK ->
                "The series stays at exactly " + number(finding.expected()) + " " + when
                        + ", as if one value had been carried forward.";
            case OUTLIER -> "The value " + when + " is " + against + ".";
            case EPISODE -> "The values " + when + " are " + against + ". That looks like a one-off.";
            case RECURRING_PEAK -> "The " + peak + " " + when + " (" + against + ") comes back with the season.";
            case PEAK_SEEN_ONCE ->
                "There is a " + peak + " " + when + " (" + against
                        + "). The history is too short to tell whether it is the season"
                        + (finding.length() == 1 ? ", a one-off or a typing error." : " or a one-off.");
            case SHORT_SEASON -> "The values " + when + " follow the same pattern as one season earlier.";
            case SELLING_SEASON -> "This sells only in season, most recently " + when + ".";
            case LEVEL_SHIFT ->
                "The level " + (finding.size() > 0 ? "rose " : "fell ") + when + ", from " + usual + " to about "
                        + number(finding.observed()) + ".";
            case STOCK_OUT ->
                "The series is " + nothing + " " + when + ", where " + usual
                        + " is usual. That looks like a stock-out or a closure.";
            case STOPPED ->
                "The series is " + nothing + " " + when + ", after " + usual + " before. It seems to have stopped.";
            case NOT_BOOKED -> "Nearly all series of the table are zero " + when + ", as if not yet booked.";
            case INCOMPLETE_END ->
                "The series ends " + when + " with " + against + ". That looks like an incomplete period.";
            case INCOMPLETE_IN_TABLE ->
                "Most series of the table are too low " + when + ", so that period seems to be incomplete.";
            case UNUSUAL_END ->
                "The series ends " + when + " with " + against + ". It is too early to tell whether that will last.";
            case RETURN -> "The value " + when + " is " + observed + ", which looks like a return.";
        };
    }

    private static String done(Finding finding) {
        return switch (finding.action()) {
            case KEPT -> "The models see the values as they are.";
            case LEFT_OUT -> "The models leave that out.";
            case COVERED -> "The forecast leaves that out, but its interval allows for it.";
            case REPEATED ->
                finding.kind() == Kind.PEAK_SEEN_ONCE
                        ? "The forecast repeats it, and its interval allows for it not coming."
                        : "The forecast repeats it.";
            case PAST_MOVED -> "The forecast follows the new level.";
            case ZERO -> finding.kind() == Kind.STOPPED ? "The forecast is zero." : "It counts as no demand.";
        };
    }

    private static String advice(Finding finding) {
        return switch (finding.kind()) {
            case OUTLIER -> " Check for a typing error or a one-off event.";
            case STOPPED -> " If it will be sold again, make those zeros missing values.";
            case INCOMPLETE_END, INCOMPLETE_IN_TABLE ->
                finding.action() == Action.KEPT ? "" : " If the drop is real, the forecast is too high.";
            default -> "";
        };
    }

    /** The finding in a few words, for tables and legends. */
    static String name(Kind kind) {
        return switch (kind) {
            case LAUNCH -> "Before launch";
            case CODE -> "Code for unknown";
            case STUCK -> "Value carried forward";
            case OUTLIER -> "Outlier";
            case EPISODE -> "One-off episode";
            case RECURRING_PEAK -> "Recurring peak or dip";
            case PEAK_SEEN_ONCE -> "Peak or dip seen once";
            case SHORT_SEASON -> "Season in a short history";
            case SELLING_SEASON -> "Sold only in season";
            case LEVEL_SHIFT -> "Level shift";
            case STOCK_OUT -> "Stock-out";
            case STOPPED -> "Stopped";
            case NOT_BOOKED -> "Not yet booked";
            case INCOMPLETE_END, INCOMPLETE_IN_TABLE -> "Incomplete period";
            case UNUSUAL_END -> "Unusual end";
            case RETURN -> "Return";
        };
    }

    static String action(Finding finding) {
        return switch (finding.action()) {
            case KEPT -> "Kept";
            case LEFT_OUT -> "Left out";
            case COVERED -> "Left out, but within the interval";
            case REPEATED -> "Repeated";
            case PAST_MOVED -> "Followed";
            case ZERO -> finding.kind() == Kind.STOPPED ? "Forecast as zero" : "Counted as zero";
        };
    }

    private static String when(Finding finding, TimeAxis axis) {
        // A bare index would read as a value.
        String first = (axis.spelling() == Spelling.INDEX ? "time " : "") + axis.label(finding.from());
        return finding.length() == 1 ? "at " + first : "from " + first + " to " + axis.label(finding.to());
    }

    /** Three digits, or all before the decimal point. */
    private static String number(double value) {
        int digits = Math.max(3, (int) Math.min(12, Math.log10(Math.abs(value)) + 1));
        return plain(new BigDecimal(value).round(new MathContext(digits)));
    }

    private static String plain(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 12 ? shortest.toString() : shortest.toPlainString();
    }
}
