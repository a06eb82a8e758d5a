package org.almanac.nodes.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A workbook as it is stored, read by the JDK's XML parser. */
final class Xlsx {
    /** The value is a Double, a Boolean, text with its codes as stored, or null. */
    record Cell(Object value, String format, String fill) {}

    private final Map<String, Element> sheets = new LinkedHashMap<>();
    private final List<Element> strings;
    private final Element styles;

    Xlsx(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (Element sheet : all(part(zip, "workbook"), "sheet")) {
                sheets.put(sheet.getAttribute("name"), part(zip, "worksheets/sheet" + sheet.getAttribute("sheetId")));
            }
            strings = all(part(zip, "sharedStrings"), "si");
            styles = part(zip, "styles");
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    private static Element part(ZipFile zip, String name)
            throws IOException, SAXException, ParserConfigurationException {
        try (InputStream in = zip.getInputStream(zip.getEntry("xl/" + name + ".xml"))) {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        }
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    List<String> names() {
        return List.copyOf(sheets.keySet());
    }

    List<Element> elements(String sheet, String tag) {
        return all(sheets.get(sheet), tag);
    }

    Cell cell(String sheet, String address) {
        return elements(sheet, "c").stream()
                .filter(cell -> cell.getAttribute("r").equals(address))
                .map(this::read)
                .findFirst()
                .orElse(new Cell(null, "", ""));
    }

    /** The filled cells of each row. */
    List<List<Object>> rows(String sheet) {
        return elements(sheet, "row").stream()
                .map(row -> all(row, "c").stream()
                        .map(cell -> read(cell).value())
                        .filter(Objects::nonNull)
                        .toList())
                .toList();
    }

    private Cell read(Element cell) {
        String text = cell.getTextContent();
        Object value =
                switch (cell.getAttribute("t")) {
                    case "s" -> strings.get(Integer.parseInt(text)).getTextContent();
                    case "n" -> Double.valueOf(text);
                    case "b" -> text.equals("1");
                    default -> text.isEmpty() ? null : text;
                };
        Element style = all(all(styles, "cellXfs").get(0), "xf").get(Integer.parseInt("0" + cell.getAttribute("s")));
        String format = all(styles, "numFmt").stream()
                .filter(code -> code.getAttribute("numFmtId").equals(style.getAttribute("numFmtId")))
                .map(code -> code.getAttribute("formatCode"))
                .collect(Collectors.joining());
        String fill = all(all(styles, "fill").get(Integer.parseInt(style.getAttribute("fillId"))), "fgColor").stream()
                .map(colour -> colour.getAttribute("rgb"))
                .collect(Collectors.joining());
        return new Cell(value, format, fill);
    }
}
