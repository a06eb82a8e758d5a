package org.almanac.nodes.internal.workbook;

import java.io.IOException;
import java.util.List;
import org.almanac.core.DataException;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Rows that go to the file as they come. Where they outgrow a sheet, another goes on under the same headings. */
final class Sheet {
    private static final int CELLS_PER_FLUSH = 20_000;
    private static final double LINE_POINTS = 15;

    /** In characters. A wider sheet would be too small to read on one page. */
    private static final int WIDEST_PAGE = 330;

    record Cell(@Nullable Object value, Style style) {}

    /**
     * @param widths of the columns, in characters
     * @param frozen how many columns stay in view
     * @param folded how many columns after those are hidden until the reader unfolds them
     */
    record Frame(List<List<Cell>> headings, int[] widths, int frozen, int folded) {}

    private final Book book;
    private final String name;
    private final Frame frame;
    private final long rowCount;
    private Worksheet part;
    private int parts = 1;
    private int row;
    private int unflushed;
    private long added;

    Sheet(Book book, String name, Frame frame, long rowCount) {
        if (frame.widths().length > book.limits().columns()) {
            throw new DataException("The sheet \"" + name + "\" would have " + frame.widths().length
                    + " columns, and Excel allows " + book.limits().columns() + ". Remove some, or write a CSV file.");
        }
        this.book = book;
        this.name = name;
        this.frame = frame;
        this.rowCount = rowCount;
        part = book.newSheet(name);
        start();
    }

    void add(List<Cell> cells) throws IOException {
        if (row == book.limits().rows()) {
            finish();
            part = book.newSheet(SheetNames.part(name, ++parts));
            book.warn("\"" + name + "\" has more rows than the " + book.limits().rows() + " of an Excel sheet, and goes"
                    + " on in \"" + SheetNames.part(name, 2) + "\". For a pivot table of all rows, use a CSV file.");
            start();
        }
        put(cells);
        added++;
        unflushed += cells.size();
        if (unflushed >= CELLS_PER_FLUSH) {
            book.execution().checkCancelled();
            book.execution().progress((double) added / rowCount, "Writing the sheet " + name);
            part.flush();
            unflushed = 0;
        }
    }

    void finish() throws IOException {
        part.setAutoFilter(frame.headings().size() - 1, 0, row - 1, frame.widths().length - 1);
        part.finish();
    }

    private void put(List<Cell> cells) {
        int lines = 1;
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            book.put(part, row, column, cell.value(), cell.style());
            if (cell.style().alignment() == Style.Alignment.WRAPPED && cell.value() instanceof String text) {
                lines = Math.max(lines, 1 + text.length() / frame.widths()[column]);
            }
        }
        // The height that a spreadsheet would choose can cut off the last line in print.
        if (lines > 1) {
            part.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * lines));
        }
        row++;
    }

    private void start() {
        int shownWidth = 0;
        for (int column = 0; column < frame.widths().length; column++) {
            part.width(column, frame.widths()[column]);
            if (column >= frame.frozen() && column < frame.frozen() + frame.folded()) {
                part.groupCols(column, column);
                part.hideColumn(column);
            } else {
                shownWidth += frame.widths()[column];
            }
        }
        part.freezePane(frame.frozen(), frame.headings().size());
        part.paperSize(PaperSize.A4_PAPER);
        part.pageOrientation("landscape");
        part.leftMargin(0.4f);
        part.rightMargin(0.4f);
        part.fitToWidth((short) (1 + shownWidth / WIDEST_PAGE));
        part.fitToHeight((short) 0);
        part.repeatRows(0, frame.headings().size() - 1);
        if (frame.frozen() > 0) {
            part.repeatCols(0, frame.frozen() - 1);
        }
        part.footer("sheetname", Position.LEFT);
        part.footer("page 1 of ?", Position.RIGHT);
        row = 0;
        frame.headings().forEach(this::put);
    }
}
