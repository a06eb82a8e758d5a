package org.almanac.cli.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.almanac.cli.host.Names;
import org.almanac.cli.input.Workbook.Sheet;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.workbook.SheetNames;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an xlsx workbook as lines of text, with dates and times in ISO form. */
final class SheetLines {
    private static final int COVER_ROWS = 200;
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern COVER_NAME = Pattern.compile("(?i).*(contents|cover|read ?me|notes|inhalt|deckblatt"
            + "|sommaire).*|index|[ií]ndice|info(rmation)?|about|meta ?data|structure|titel|title");

    private final Workbook workbook;
    private final boolean needsResults;
    private final Map<Integer, String> headings = new HashMap<>();
    private long number;
    private int width;

    private SheetLines(Workbook workbook, boolean needsResults) {
        this.workbook = workbook;
        this.needsResults = needsResults;
    }

    static void read(Path path, Optional<String> name, Consumer<String> notes, Consumer<Line> lines) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            Workbook workbook = new Workbook(zip);
            new SheetLines(workbook, true).readParts(choose(workbook, name, notes), notes, lines);
        } catch (DataException e) {
            throw e;
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new DataException(
                    "This is a zip file, but no readable xlsx workbook. Unpack it, or save the table as xlsx or CSV.",
                    e);
        }
    }

    private static Sheet choose(Workbook workbook, Optional<String> name, Consumer<String> notes)
            throws IOException, XMLStreamException {
        List<Sheet> visible = workbook.sheets().stream().filter(Sheet::visible).toList();
        List<Sheet> sheets = name.isPresent() || visible.isEmpty() ? workbook.sheets() : visible;
        List<String> names = sheets.stream().map(Sheet::name).toList();
        if (name.isPresent()) {
            int index = names.indexOf(Names.closest(name.get(), names));
            if (index < 0) {
                throw new DataException(
                        "There is no sheet \"" + name.get() + "\". The sheets are: " + String.join(", ", names) + ".");
            }
            return sheets.get(index);
        } else if (sheets.size() == 1) {
            return sheets.get(0);
        }
        Sheet chosen = names.contains(SheetNames.LONG_TABLE)
                ? sheets.get(names.indexOf(SheetNames.LONG_TABLE))
                : firstTable(workbook, sheets);
        notes.accept("Reading the sheet \"" + chosen.name() + "\". Choose another with --sheet: "
                + String.join(", ", names) + ".");
        return chosen;
    }

    private static Sheet firstTable(Workbook workbook, List<Sheet> sheets) throws IOException, XMLStreamException {
        for (boolean covers : List.of(false, true)) {
            for (Sheet sheet : sheets) {
                if (COVER_NAME.matcher(sheet.name()).matches() == covers && holdsTable(workbook, sheet)) {
                    return sheet;
                }
            }
        }
        return sheets.get(0);
    }

    /** A cover has a date or two beside their labels, and perhaps a numbered list of titles. */
    private static boolean holdsTable(Workbook workbook, Sheet sheet) throws IOException, XMLStreamException {
        List<Line> lines = new ArrayList<>();
        new SheetLines(workbook, false).readWhile(sheet, line -> lines.add(line) && lines.size() < COVER_ROWS);
        return lines.stream()
                        .filter(line -> line.filled() > 1 && !line.first().endsWith(":"))
                        .filter(line -> Arrays.stream(line.cells(), line.margin() + 1, line.extent())
                                .anyMatch(Line::isNumber))
                        .count()
                > 1;
    }

    /** A table that Almanac wrote may go on in further sheets, each under the same column names. */
    private void readParts(Sheet first, Consumer<String> notes, Consumer<Line> lines)
            throws IOException, XMLStreamException {
        readWhile(first, line -> {
            lines.accept(line);
            return true;
        });
        List<String> names = workbook.sheets().stream().map(Sheet::name).toList();
        for (int part = 2; names.contains(SheetNames.part(first.name(), part)); part++) {
            Sheet next = workbook.sheets().get(names.indexOf(SheetNames.part(first.name(), part)));
            notes.accept("The table goes on in the sheet \"" + next.name() + "\".");
            long before = number - 1;
            number = 0;
            readWhile(next, line -> {
                if (line.number() > 1) {
                    lines.accept(new Line(before + line.number(), line.cells()));
                }
                return true;
            });
            number += before;
        }
    }

    private void readWhile(Sheet sheet, Predicate<Line> lines) throws IOException, XMLStreamException {
        workbook.read(sheet.part(), xml -> !xml.getLocalName().equals("row") || lines.test(row(xml)));
    }

    /** Rows and cells need not say where they are; they then follow the one before. */
    private Line row(XMLStreamReader xml) throws XMLStreamException {
        String position = Workbook.attribute(xml, "r");
        number = position.isEmpty() ? number + 1 : Long.parseLong(position);
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (Workbook.nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String address = Workbook.attribute(xml, "r");
                column = address.isEmpty() ? column + 1 : column(address);
                String text = cell(xml, column, address.isEmpty() ? (column + 1) + " of row " + number : address);
                if (!text.isEmpty()) {
                    pad(cells, column + 1).set(column, text);
                }
            }
        }
        // A sheet does not store the empty cells at the end of a row.
        width = Math.max(width, cells.size());
        return Line.of(number, pad(cells, width).toArray(String[]::new));
    }

    private static List<String> pad(List<String> cells, int size) {
        while (cells.size() < size) {
            cells.add("");
        }
        return cells;
    }

    private static int column(String address) throws XMLStreamException {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
            if (column > MOST_COLUMNS) {
                throw new XMLStreamException("No such cell: " + address);
            }
        }
        return column - 1;
    }

    private String cell(XMLStreamReader xml, int column, String address) throws XMLStreamException {
        String type = Workbook.attribute(xml, "t");
        String style = Workbook.attribute(xml, "s");
        String stored = "";
        boolean formula = false;
        while (Workbook.nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> stored = xml.getElementText().strip();
                case "is" -> stored = Workbook.richText(xml);
                default -> formula |= xml.getLocalName().equals("f");
            }
        }
        if (stored.isEmpty()) {
            // A formula whose result is text may well give none.
            if (formula && needsResults && !type.equals("str") && !type.equals("inlineStr")) {
                throw new DataException("The formula in cell " + address
                        + " has no stored result. Open the workbook in a spreadsheet and save it again.");
            }
            return "";
        }
        BigDecimal value = type.isEmpty() || type.equals("n") ? decimal(stored) : null;
        if (value != null) {
            return workbook.format(style.isEmpty() ? 0 : Integer.parseInt(style))
                    .text(value, workbook.countsFrom1904(), headings.getOrDefault(column, ""));
        }
        String text =
                switch (type) {
                    case "s" -> workbook.string(Integer.parseInt(stored));
                    case "b" -> Boolean.toString(stored.equals("1") || stored.equalsIgnoreCase("true"));
                    case "d" -> CellFormat.isoText(stored);
                    default -> stored;
                };
        if (number <= COVER_ROWS && text.length() > 2 && Character.isLetter(text.charAt(0))) {
            headings.put(column, text);
        }
        return text;
    }

    private static @Nullable BigDecimal decimal(String stored) {
        try {
            return new BigDecimal(stored);
        } catch (NumberFormatException noNumber) {
            return null;
        }
    }
}
