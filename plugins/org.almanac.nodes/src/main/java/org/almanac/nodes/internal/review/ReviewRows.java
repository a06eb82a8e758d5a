package org.almanac.nodes.internal.review;

import java.util.Objects;
import java.util.stream.IntStream;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.KeySpelling;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;

/** The columns and rows of the three tables. Keys are text, as the actuals may bring keys of any type. */
record ReviewRows(ForecastFields fields) {
    private boolean hasLevel() {
        return TotalColumns.levelIn(fields.spec()).isPresent();
    }

    private TableSpec keys() {
        return TotalColumns.withTextKeys(new TableSpec(fields.keys()));
    }

    private TableSpec withLevel(TableSpec spec) {
        return hasLevel() ? spec.plus(Column.text(TotalColumns.LEVEL)) : spec;
    }

    private Row key(SeriesReview series) {
        Row key = series.key();
        Row text = Row.of(IntStream.range(0, key.size())
                .mapToObj(i -> key.get(i) == null ? null : KeySpelling.text(key, i))
                .toArray());
        return hasLevel() ? text.plus(series.level()) : text;
    }

    TableSpec reviewSpec() {
        return withLevel(keys())
                .plus(
                        Outcome.STATUS,
                        Outcome.MESSAGE,
                        Column.integer("periods"),
                        Column.number(ForecastColumns.FORECAST),
                        Column.number(ForecastColumns.ACTUAL),
                        Column.number("error"),
                        Column.number("wape"),
                        Column.number("bias"),
                        Column.integer("outside"),
                        Column.number("override_gain"),
                        Column.number("earlier_sum"),
                        Column.number("new_sum"),
                        Column.number("change"),
                        Column.number("change_percent"),
                        Column.text("cause"),
                        Column.text("why"));
    }

    Row review(SeriesReview series) {
        Tally tally = series.tally();
        Row row = key(series)
                .plus(
                        series.status().word(),
                        series.message(),
                        tally.count(),
                        tally.forecast(),
                        series.sold() != 0 ? series.sold() : tally.actual(),
                        tally.error(),
                        tally.wape(),
                        tally.bias(),
                        tally.outside(),
                        tally.gain());
        return finite(series.revision()
                .map(own -> row.plus(
                        own.earlier(),
                        own.later(),
                        own.change(),
                        100 * Words.share(own.change(), own.earlier()),
                        own.cause().words(),
                        own.why()))
                .orElseGet(() -> row.plus(null, null, null, null, null, null)));
    }

    TableSpec pointSpec() {
        return withLevel(keys())
                .plus(fields.time())
                .plus(
                        Column.integer(ForecastColumns.STEP),
                        Column.number(ForecastColumns.FORECAST),
                        Column.number(ForecastColumns.ACTUAL),
                        Column.number("error"),
                        Column.number("lower"),
                        Column.number("upper"),
                        Column.flag("outside"),
                        Column.number(ForecastColumns.STATISTICAL),
                        Column.text(ForecastColumns.REASON),
                        Column.flag("latest"));
    }

    Row point(SeriesReview series, Scored scored) {
        Point point = scored.point();
        return finite(key(series)
                .plus(
                        time(point),
                        point.step(),
                        point.forecast(),
                        scored.actual(),
                        scored.error(),
                        point.lower(),
                        point.upper(),
                        Double.isNaN(scored.beyond()) ? null : scored.isOutside(),
                        point.statistical(),
                        point.reason().isEmpty() ? null : point.reason(),
                        scored.latest()));
    }

    /** As the forecasts have it. */
    Object time(Point point) {
        return Objects.requireNonNull(
                point.row().get(fields.spec().indexOf(fields.time().name())));
    }

    TableSpec periodSpec() {
        return TableSpec.of(fields.time())
                .plus(
                        Column.integer("series"),
                        Column.number(ForecastColumns.FORECAST),
                        Column.number(ForecastColumns.ACTUAL),
                        Column.number("wape"),
                        Column.number("bias"),
                        Column.integer("outside"),
                        Column.number("expected_outside"),
                        Column.number("statistical_wape"));
    }

    Row period(Object time, Tally tally) {
        return finite(Row.of(
                time,
                tally.count(),
                tally.forecast(),
                tally.actual(),
                tally.wape(),
                tally.bias(),
                tally.outside(),
                tally.misses().points() == 0 ? Double.NaN : tally.misses().expected(),
                tally.statisticalWape()));
    }

    private static Row finite(Row row) {
        return Row.of(row.cells().stream()
                .map(cell -> cell instanceof Double number && number.isInfinite() ? null : cell)
                .toArray());
    }
}
