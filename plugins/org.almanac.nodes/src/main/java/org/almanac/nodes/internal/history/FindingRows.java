package org.almanac.nodes.internal.history;

import java.util.List;
import org.almanac.core.internal.history.History;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.time.TimeAxis;

/** The table of findings: a row for each, after the key of its series. */
public final class FindingRows {
    private FindingRows() {}

    /** The times have the type of the time column. The size is the value less the usual one, for each point. */
    public static TableSpec spec(SeriesLayout layout) {
        ColumnType time = layout.time().type();
        return layout.keySpec()
                .plus(
                        Column.of("from", time),
                        Column.of("to", time),
                        Column.text("finding"),
                        Column.text("action"),
                        Column.number("size"),
                        Column.text("message"));
    }

    public static List<Row> rows(Row key, History history, TimeAxis axis) {
        return history.findings().stream()
                .map(finding -> key.plus(
                        axis.cell(finding.from()),
                        axis.cell(finding.to()),
                        FindingText.name(finding.kind()),
                        FindingText.action(finding),
                        finding.size(),
                        FindingText.message(finding, axis)))
                .toList();
    }
}
