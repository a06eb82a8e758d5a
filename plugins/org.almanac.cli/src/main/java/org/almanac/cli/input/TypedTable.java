package org.almanac.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** A small table that someone typed. Its cells stay text, as +50 is not 50 there, and no line is taken for a footer. */
final class TypedTable {
    private TypedTable() {}

    /** @param lines those that are not empty; there may be none */
    static Table of(List<Line> lines, Optional<Integer> headerLine, Consumer<String> notes) {
        List<Line> kept = lines.stream().filter(line -> !line.isComment()).toList();
        if (kept.isEmpty()) {
            return SpooledTable.writer(TableSpec.of()).finish();
        }
        int names = headerLine.isPresent()
                ? Header.find(kept, headerLine, notes).firstData() - 1
                : underTitles(kept, notes);
        Header header = new Header(names < 0 ? Optional.empty() : Optional.of(kept.get(names)), names + 1);
        int width = kept.get(Math.max(0, names)).cells().length;
        TableWriter table = SpooledTable.writer(new TableSpec(
                header.names(width, notes).stream().map(Column::text).toList()));
        for (Line line : kept.subList(header.firstData(), kept.size())) {
            line.requireAtMost(width);
            if (names < 0 || !Arrays.equals(line.cells(), kept.get(names).cells())) {
                table.add(Row.of(IntStream.range(0, width)
                        .mapToObj(i -> line.cell(i).isEmpty() ? null : line.cell(i))
                        .toArray()));
            }
        }
        return table.finish();
    }

    private static int underTitles(List<Line> lines, Consumer<String> notes) {
        int widest = lines.stream().mapToInt(Line::filled).max().orElse(0);
        int names = IntStream.range(0, lines.size())
                .filter(i -> 2 * lines.get(i).filled() > widest
                        && !lines.get(i).first().endsWith(":"))
                .findFirst()
                .orElse(0);
        if (names > 0) {
            notes.accept("The column names are in line " + lines.get(names).number()
                    + ", and what is above it is left out.");
        }
        return names;
    }
}
