package org.almanac.core.internal.history;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.internal.history.Sales.Grid;

/** Things that happen to sales, each at a random place and size. */
enum Situation {
    TYPING_ERRORS(Kind.OUTLIER, 3, 5, sales -> {
        int count = sales.pick(1, Math.min(20, sales.length / 12));
        // Never side by side, and never a year apart.
        int apart = sales.grid == Grid.MONTHLY ? 7 : sales.grid == Grid.WEEKLY ? 8 : 41;
        int last = sales.length - sales.pick(2, 6);
        for (int t = last; t > Math.max(0, last - count * apart); t -= apart) {
            sales.misrecord(t, 1, new double[] {10, 100, 0.1, 1000}[sales.pick(0, 3)]);
        }
    }),
    CODES(Kind.CODE, 1, 4, sales -> {
        double code = new double[] {-9999, -999, 999_999_999, -1, 2_147_483_647}[sales.pick(0, 4)];
        for (int k = sales.pick(3, Math.max(3, sales.length / 5)); k > 0; k--) {
            sales.values[sales.pick(0, sales.length - 1)] = code;
        }
    }),
    RUSH(Kind.EPISODE, 2.5, 5, sales -> {
        int count = sales.pick(2, Math.max(4, sales.grid.month * 2 / 3));
        sales.misrecord(sales.length - count - sales.pick(2, (int) sales.grid.year), count, sales.between(2.5, 5));
    }),
    SLUMP(Kind.EPISODE, 2.5, 5, sales -> {
        int count = sales.pick(2, Math.max(4, sales.grid.month * 2 / 3));
        sales.misrecord(sales.length - count - sales.pick(2, (int) sales.grid.year), count, sales.between(0.1, 0.3));
    }),
    STEP_UP(Kind.LEVEL_SHIFT, 2.5, 5, sales -> step(sales, sales.between(2, 5))),
    STEP_DOWN(Kind.LEVEL_SHIFT, 2.5, 5, sales -> step(sales, sales.between(0.2, 0.5))),
    STOCK_OUT(Kind.STOCK_OUT, 1.5, 4, sales -> {
        int count = sales.pick(1, Math.max(3, sales.grid.month / 2));
        sales.misrecord(sales.length - count, count, 0);
    }),
    NEXT_TO_NO_STOCK(Kind.STOCK_OUT, 2.5, 4, sales -> {
        int count = sales.pick(2, Math.max(3, sales.grid.month / 2));
        sales.misrecord(sales.length - count, count, sales.between(0.01, 0.06));
    }),
    STOP_WITH_A_STRAY_SALE(Kind.STOPPED, 2, 4, sales -> {
        int from = sales.length - sales.grid.month * sales.pick(5, 14);
        sales.scale(t -> t < from ? 1 : 0);
        sales.values[sales.pick(from, sales.length - 1)] = 1;
    }),
    STOP(Kind.STOPPED, 2, 4, sales -> {
        int from = sales.length - sales.grid.month * sales.pick(4, 14);
        sales.scale(t -> t < from ? 1 : 0);
    }),
    LAUNCH(Kind.LAUNCH, 4, 5, sales -> {
        int from = sales.grid.month * sales.pick(4, 20);
        sales.scale(t -> t < from ? 0 : 1);
    }),
    INCOMPLETE_END(
            Kind.INCOMPLETE_END, 2.5, 5, sales -> sales.misrecord(sales.length - 1, 1, sales.between(0.05, 0.4))),
    SELLING_SEASON(Kind.SELLING_SEASON, 2, 5, sales -> {
        int first = sales.pick(0, (int) sales.grid.year - 1);
        int count = sales.grid.month * sales.pick(2, 6);
        sales.scale(t -> sales.sinceAnniversary(t, first) < count ? 1 : 0);
    }),
    SELLING_SEASON_WITH_STRAY_SALES(Kind.SELLING_SEASON, 2, 5, sales -> {
        int first = sales.pick(0, (int) sales.grid.year - 1);
        sales.scale(t -> sales.sinceAnniversary(t, first) < 3 * sales.grid.month ? 1 : sales.pick(0, 1) / 100.0);
    }),
    /** Not for days, whose yearly peaks the calendar's effects learn. */
    PEAK_IN_TWO_YEARS(Kind.RECURRING_PEAK, 2, 2.9, sales -> {
        int first = sales.pick(0, (int) sales.grid.year - 1);
        int count = sales.pick(1, 3);
        double factor = sales.between(3, 10);
        sales.scale(t -> sales.sinceAnniversary(t, first) < count ? factor : 1);
    });

    final Kind kind;
    private final double fewestYears;
    private final double mostYears;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<Sales> change;

    Situation(Kind kind, double fewestYears, double mostYears, Consumer<Sales> change) {
        this.kind = kind;
        this.fewestYears = fewestYears;
        this.mostYears = mostYears;
        this.change = change;
    }

    private static void step(Sales sales, double factor) {
        int from = sales.length - sales.pick(sales.grid == Grid.DAILY ? 7 : 3, (int) sales.grid.year);
        sales.scale(t -> t < from ? 1 : factor);
    }

    boolean suits(Grid grid) {
        return this != PEAK_IN_TWO_YEARS || grid != Grid.DAILY;
    }

    Sales undisturbed(Grid grid, int seed) {
        return new Sales(grid, seed, fewestYears, mostYears);
    }

    Sales on(Grid grid, int seed) {
        Sales sales = undisturbed(grid, seed);
        change.accept(sales);
        return sales;
    }

    /** The mean absolute error against the true demand, as a share of it; of the earlier demand if none is to come. */
    static double error(Sales sales, double[] forecast) {
        double missed = IntStream.range(0, forecast.length)
                .mapToDouble(h -> Math.abs(forecast[h] - sales.truth[sales.length + h]))
                .average()
                .orElseThrow();
        double coming = IntStream.range(0, forecast.length)
                .mapToDouble(h -> sales.truth[sales.length + h])
                .average()
                .orElseThrow();
        return missed / Math.max(coming, Arrays.stream(sales.truth).average().orElseThrow() / 4);
    }
}
