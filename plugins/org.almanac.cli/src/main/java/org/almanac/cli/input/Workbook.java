package org.almanac.cli.input;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The parts of an xlsx file that its sheets share (ECMA-376, part 1, chapter 18). The streaming library that is small
 * enough to ship, fastexcel, cannot read cells of the date type.
 */
final class Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    record Sheet(String name, String part, boolean visible) {}

    /** Is shown each element as it starts, and says whether to read on. */
    interface Visitor {
        boolean visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private record Link(String type, String part) {}

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean from1904;

    Workbook(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        String main = links("").values().stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        read(main, xml -> {
            if (xml.getLocalName().equals("workbookPr")) {
                from1904 |= attribute(xml, "date1904").matches("1|true");
            } else if (xml.getLocalName().equals("sheet")) {
                Link link = links.get(attribute(xml, "id"));
                if (link != null && link.type().endsWith("/worksheet")) {
                    sheets.add(new Sheet(
                            attribute(xml, "name"),
                            link.part(),
                            attribute(xml, "state").matches("|visible")));
                }
            }
            return true;
        });
        if (sheets.isEmpty()) {
            throw new IOException("No sheet");
        }
        readStrings(part(links, "sharedStrings"));
        readFormats(part(links, "styles"));
    }

    List<Sheet> sheets() {
        return sheets;
    }

    boolean countsFrom1904() {
        return from1904;
    }

    String string(int index) {
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    /** Does nothing if there is no such part. */
    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.stream()
                .filter(candidate -> candidate.getName().replace('\\', '/').equalsIgnoreCase(part))
                .findFirst()
                .orElse(null);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count each &amp; against limits that are meant for the entities of a DTD.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean wanted = true;
            while (wanted && xml.hasNext()) {
                wanted = xml.next() != START_ELEMENT || visitor.visit(xml);
            }
        }
    }

    private Map<String, Link> links(String source) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        read(folder + "_rels/" + source.substring(folder.length()) + ".rels", xml -> {
            if (xml.getLocalName().equals("Relationship")
                    && !attribute(xml, "TargetMode").equals("External")) {
                String target = attribute(xml, "Target").replace('\\', '/').replace(" ", "%20");
                String path = URI.create("/" + folder).resolve(target).getPath();
                links.put(
                        attribute(xml, "Id"),
                        new Link(
                                attribute(xml, "Type"),
                                Objects.toString(path, "/").substring(1)));
            }
            return true;
        });
        return links;
    }

    private static String part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::part)
                .findFirst()
                .orElse("xl/" + type + ".xml");
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        read(part, xml -> {
            if (xml.getLocalName().equals("si")) {
                strings.add(richText(xml));
            }
            return true;
        });
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        read(part, xml -> {
            if (xml.getLocalName().equals("numFmt")) {
                codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            } else if (xml.getLocalName().equals("cellXfs")) {
                while (nextWithin(xml, "cellXfs")) {
                    if (xml.getLocalName().equals("xf")) {
                        String id = attribute(xml, "numFmtId");
                        String code = codes.get(id);
                        formats.add(
                                code == null
                                        ? CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))
                                        : CellFormat.of(code));
                    }
                }
                return false;
            }
            return true;
        });
    }

    /** The runs of the text at which the reader stands, without the hints on how to pronounce them. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String parent = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(xml, parent)) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (!phonetic && xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** Moves to the start of the next element; false at the end of the parent. */
    static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (xml.next() != START_ELEMENT) {
            if (xml.getEventType() == END_ELEMENT && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return true;
    }

    /** In any namespace; empty if absent. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }
}
