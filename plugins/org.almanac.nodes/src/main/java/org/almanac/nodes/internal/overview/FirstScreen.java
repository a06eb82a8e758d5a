package org.almanac.nodes.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;
import org.jspecify.annotations.Nullable;

/**
 * Takes the forecasts one by one, and opens their view with the total, the exceptions and the table of all. It covers
 * every series, also those for whose sheets the page has no room.
 */
public final class FirstScreen {
    private final SeriesLayout layout;
    private final Quantity quantity;
    private final String titleEnd;
    private final Summation summation = new Summation();
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> totals = new ArrayList<>();
    private @Nullable ForecastSheet sample;
    private @Nullable ForecastSheet grandTotal;
    private String seriesLevel = "";

    /** @param model named in the titles, unless empty */
    public FirstScreen(SeriesLayout layout, Quantity quantity, String model) {
        this.layout = layout;
        this.quantity = quantity;
        titleEnd = model.isEmpty() ? "" : ", by " + model;
    }

    /** The figures with which a series' own sheet opens. Any thread may ask. */
    public Facts headline(Row key, ForecastSheet sheet) {
        return Headline.of(sheet, quantity.ofSeries(key));
    }

    public void add(Listed series) {
        lines.add(Line.of(series, "", summation.add(series.sheet())));
        sample = sample == null ? series.sheet() : sample;
    }

    public void addFailed(Row key, String label, String problem) {
        lines.add(Line.failed(key, label, problem));
    }

    /**
     * Lists a sum of series, which counts towards nothing else.
     *
     * @param grand whether it is the sum of all, which then stands in for the view's own, with its intervals
     */
    public void addTotal(Listed total, String level, boolean grand) {
        totals.add(Line.of(total, level, 0));
        grandTotal = grand ? total.sheet() : grandTotal;
    }

    /** Names the level of the series themselves, where totals are listed with them. */
    public void seriesLevel(String level) {
        seriesLevel = level;
    }

    /**
     * A single series opens with its own sheet, so it gets nothing.
     *
     * @param remarks leading texts stand below the chart, and the rest below the tables
     */
    public void finish(Page page, List<Block> remarks) {
        if (lines.size() <= 1) {
            return;
        }
        List<Line> made = lines.stream().filter(line -> !line.hasFailed()).toList();
        List<Line> flagged =
                lines.stream().filter(line -> !line.alert().isEmpty()).toList();
        Quantity kind = grandTotal != null
                ? Quantity.FLOW
                : quantity.ofTable(lines.stream().map(Line::key).toList());
        Optional<Total> total = summation.finish(kind).map(this::reconciled);
        Optional<ForecastSheet> sheet = total.map(Total::sheet).or(() -> Optional.ofNullable(sample));
        Lookback lookback = sheet.map(some -> lookback(some, made)).orElse(new Lookback(1, 1, false));
        List<Block> blocks = new ArrayList<>();
        if (total.isPresent()) {
            Total sum = total.get();
            Caveats caveats = new Caveats(sum, kind, lookback, made);
            blocks.add(counts(Headline.of(sum.sheet(), kind, lookback, caveats.onChange()), made, flagged));
            blocks.add(sum.chart(title(sum, kind), lookback));
            blocks.addAll(caveats.blocks(layout.value().name(), lines.size() - made.size()));
        } else {
            blocks.add(counts(new Facts().large().add("Series forecast", made.size()), made, flagged));
            blocks.add(whyNoTotal(kind, made));
        }
        int above = (int) remarks.stream().takeWhile(Text.class::isInstance).count();
        blocks.addAll(remarks.subList(0, above));
        SeriesTables tables = new SeriesTables(
                layout.keySpec().names(),
                seriesLevel,
                kind,
                lookback,
                total.map(Total::origin).orElse(Long.MIN_VALUE));
        if (!flagged.isEmpty()) {
            blocks.add(tables.exceptions(flagged));
        }
        sheet.ifPresent(some -> {
            blocks.add(tables.all(
                    "All series" + titleEnd,
                    Stream.concat(totals.stream(), lines.stream()).toList()));
            blocks.add(legend(some, kind, lookback, made));
        });
        blocks.addAll(remarks.subList(above, remarks.size()));
        page.overview(blocks.toArray(Block[]::new));
    }

    private Total reconciled(Total own) {
        return grandTotal == null
                ? own
                : new Total(grandTotal, own.origin(), new double[0], own.members() + own.ended(), 0, 0, 0);
    }

    /** Last year, if the total has it and half of the series' forecasts have a value of their own to stand against. */
    private static Lookback lookback(ForecastSheet sheet, List<Line> made) {
        double paired = made.stream()
                .mapToDouble(line -> Math.abs(line.year().pairedForecast()))
                .sum();
        double all = made.stream()
                .mapToDouble(line -> Math.abs(line.year().forecast(Quantity.FLOW)))
                .sum();
        return Lookback.year(sheet)
                .filter(year -> year.compare(sheet).complete() && !(2 * paired < all))
                .orElseGet(() -> Lookback.recent(sheet));
    }

    private String title(Total total, Quantity kind) {
        String share = total.members() < lines.size() ? String.format(Locale.ROOT, "%,d of ", total.members()) : "";
        return String.format(
                Locale.ROOT,
                "%s: %s of %s%,d series%s",
                layout.value().name(),
                kind.adds() ? "total" : "average",
                share,
                lines.size(),
                titleEnd);
    }

    private Facts counts(Facts facts, List<Line> made, List<Line> flagged) {
        double[] errors =
                Descriptive.observed(made.stream().mapToDouble(Line::error).toArray());
        if (errors.length > 0) {
            facts.add("Typical error", Grid.percent(Descriptive.median(errors)), "Of one series, in the backtest");
        }
        if (!flagged.isEmpty()) {
            String of = String.format(Locale.ROOT, "Of %,d series", lines.size());
            facts.add("Need attention", Grid.toned(Tone.WARNING, flagged.size()), of);
        }
        return facts;
    }

    private static Block whyNoTotal(Quantity kind, List<Line> made) {
        if (made.isEmpty()) {
            return Text.notice(Tone.BAD, "No series could be forecast.");
        }
        return Text.notice(
                Tone.PLAIN,
                kind == Quantity.MIXED
                        ? "There is no total: by their names, the series are prices or rates, or measure different things."
                        : "There is no total, as the series do not share their times.");
    }

    private static Block legend(ForecastSheet sheet, Quantity kind, Lookback lookback, List<Line> made) {
        boolean tested = made.stream().anyMatch(line -> !Double.isNaN(line.error()));
        boolean ranked = made.stream().anyMatch(line -> !line.alert().isEmpty());
        return Text.note((kind.adds() ? "Forecast is the sum" : "The forecast is the average") + " of a series' first "
                + Headline.periods(sheet.axis(), lookback.span()) + ", and is compared with those "
                + (lookback.isYear() ? "a year" : Headline.periods(sheet.axis(), lookback.lag()))
                + " before, if it has them all."
                + (tested ? " Error is what the backtest missed, as a share of the actual values." : "")
                + (ranked
                        ? " At stake is the larger of the change and that error; for a series that is untested or has ended, its whole forecast."
                        : ""));
    }
}
