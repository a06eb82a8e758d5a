package org.almanac.nodes.prepare.builder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.Cells;
import org.almanac.nodes.text.Footnotes;
import org.jspecify.annotations.Nullable;

/** Clears the number columns of footnote marks, codes for missing values and, if asked, all that is no number. */
final class NumberCells {
    private static final int MOST_SYMBOLS = 1000;

    private final Table input;
    private final List<Integer> columns;
    private final List<String> codes;
    private final List<Double> numericCodes;
    private final boolean skips;
    private final Map<String, Integer> symbols = new HashMap<>();
    private long numbers;
    private long others;

    NumberCells(Table input, List<Integer> columns, ReadingSettings settings) {
        this.input = input;
        this.columns = columns;
        this.codes = settings.codes();
        this.numericCodes = codes.stream().flatMap(code -> plain(code).stream()).toList();
        this.skips = settings.skipUnreadable();
    }

    private static Optional<Double> plain(String text) {
        return text.matches("-?\\d{1,18}([.,]\\d{1,18})?")
                ? Optional.of(Double.valueOf(text.replace(',', '.')))
                : Optional.empty();
    }

    /** The table with only what is left of those cells. Warnings say what went. */
    Table cleared(Execution execution) {
        forEachText(execution, (cell, row) -> {
            if (Footnotes.isPlain(cell)) {
                numbers += Cells.isMissing(cell) ? 0 : 1;
            } else if (Footnotes.number(cell).isPresent()) {
                numbers++;
                others++;
            } else {
                others++;
                if (Footnotes.mayBeSymbol(cell) && (symbols.size() < MOST_SYMBOLS || symbols.containsKey(cell))) {
                    symbols.merge(cell, 1, Integer::sum);
                }
            }
        });
        if (others == 0 && codes.isEmpty()) {
            return input;
        }
        report(execution);
        return Reshaped.edited(input, () -> row -> {
            @Nullable Object[] cells = row.cells().toArray();
            columns.forEach(column -> cells[column] = cleared(cells[column]));
            return Row.of(cells);
        });
    }

    /** Whether the columns hold numbers for the most part, but not only. */
    boolean hasStrays() {
        return others > 0 && numbers >= others;
    }

    private void report(Execution execution) {
        CellTally marked = new CellTally();
        CellTally signs = new CellTally();
        CellTally skipped = new CellTally();
        forEachText(execution, (cell, row) -> {
            if (Footnotes.isPlain(cell)) {
                return;
            } else if (Footnotes.number(cell).isPresent()) {
                marked.add(cell, row);
            } else if (isSign(cell)) {
                signs.add(cell, row);
            } else if (cleared(cell) == null) {
                skipped.add(cell, row);
            }
        });
        if (marked.count() > 0) {
            execution.warn("Read " + Wording.count(marked.count(), "number") + " without the mark beside it"
                    + (marked.list().contains("<") ? ", and one below a limit as half that limit: " : ": ")
                    + marked.list() + ".");
        }
        if (signs.count() > 0) {
            execution.warn("Read " + Wording.count(signs.count(), "cell") + " with a sign in place of a number as"
                    + " missing: " + signs.list() + ".");
        }
        if (skipped.count() > 0) {
            execution.warn(
                    "Skipped " + Wording.count(skipped.count(), "unreadable value") + ": " + skipped.list() + ".");
        }
    }

    private @Nullable Object cleared(@Nullable Object cell) {
        if (cell == null || isCode(cell)) {
            return null;
        } else if (!(cell instanceof String text) || Footnotes.isPlain(text)) {
            return cell;
        } else {
            return Footnotes.number(text).orElse(isSign(text) || (skips && numbers > 0) ? null : text);
        }
    }

    private boolean isSign(String cell) {
        return Footnotes.isWithheld(cell) || (hasStrays() && symbols.getOrDefault(cell, 0) > 1);
    }

    private boolean isCode(Object cell) {
        if (codes.isEmpty()) {
            return false;
        } else if (cell instanceof Number number) {
            return numericCodes.contains(number.doubleValue());
        }
        String text = Cells.clean(cell.toString());
        return codes.stream().anyMatch(text::equalsIgnoreCase)
                || plain(text).filter(numericCodes::contains).isPresent();
    }

    private void forEachText(Execution execution, ObjLongConsumer<String> action) {
        List<Integer> textual = columns.stream()
                .filter(column -> input.spec().column(column).type() == ColumnType.TEXT)
                .toList();
        // A part cannot tell which cells are usual, so there the reader refuses all that is no number.
        if (textual.isEmpty() || execution.pooling().isSplit()) {
            return;
        }
        long[] number = {0};
        new WatchedTable(input, execution).forEach(row -> {
            number[0]++;
            for (int column : textual) {
                if (row.get(column) instanceof String cell && !isCode(cell)) {
                    action.accept(cell, number[0]);
                }
            }
        });
    }
}
