package org.almanac.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.almanac.core.DataException;
import org.almanac.nodes.internal.files.FileProblems;

/** A tree of settings in KNIME's XML form. Values stay text, and a null value is an absent one. */
final class Config {
    private static final int MAX_DEPTH = 100;
    private static final long MAX_BYTES = 256L << 20;
    /** KNIME writes a control character, and a doubled percent sign, as its five-digit code. */
    private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Config> children = new LinkedHashMap<>();

    static Config read(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_BYTES) {
                throw new DataException(file + " is far larger than any settings file that KNIME saves.");
            }
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                if (xml.getEventType() == XMLStreamConstants.DTD) {
                    throw new DataException(file + " has a DOCTYPE, which KNIME never writes. Almanac resolves no XML"
                            + " entities: save the workflow again in KNIME.");
                }
            }
            return read(xml, 0);
        } catch (IOException e) {
            throw FileProblems.cannot("read", file, e);
        } catch (XMLStreamException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw new DataException(file + " is damaged" + line + ". Save the workflow again in KNIME.", e);
        }
    }

    private static Config read(XMLStreamReader xml, int depth) throws XMLStreamException {
        Config config = new Config();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String key = xml.getAttributeValue(null, "key");
            if (key == null || depth > MAX_DEPTH) {
                throw new XMLStreamException("Not a setting", xml.getLocation());
            }
            String value = xml.getAttributeValue(null, "value");
            if (xml.getLocalName().equals("config")) {
                config.children.put(decode(key), read(xml, depth + 1));
            } else {
                if (value != null && !"true".equals(xml.getAttributeValue(null, "isnull"))) {
                    config.values.put(decode(key), decode(value));
                }
                xml.getElementText();
            }
        }
        return config;
    }

    private static String decode(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1)))));
    }

    /** The subtree at a path of keys; an empty one if there is none. */
    Config at(String... path) {
        Config config = this;
        for (String key : path) {
            config = config.children.getOrDefault(key, new Config());
        }
        return config;
    }

    Map<String, Config> children() {
        return children;
    }

    boolean isEmpty() {
        return values.isEmpty() && children.isEmpty();
    }

    List<String> keys() {
        List<String> keys = new ArrayList<>(values.keySet());
        keys.addAll(children.keySet());
        return keys;
    }

    Optional<String> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** A single value as a {@code String}, or an array as a {@code List<String>}. */
    Optional<Object> value(String key) {
        Config array = at(key);
        if (array.find("array-size").isEmpty()) {
            return Optional.ofNullable(values.get(key));
        }
        List<String> items = new ArrayList<>();
        for (long i = 0; i < array.number("array-size"); i++) {
            items.add(array.text(Long.toString(i)));
        }
        return Optional.of(items);
    }

    String text(String key) {
        return find(key).orElseThrow(() -> unreadable(key));
    }

    long number(String key) {
        try {
            return Long.parseLong(text(key));
        } catch (NumberFormatException e) {
            throw unreadable(key);
        }
    }

    boolean flag(String key) {
        return Boolean.parseBoolean(text(key));
    }

    boolean flag(String key, boolean ifAbsent) {
        return find(key).map(Boolean::parseBoolean).orElse(ifAbsent);
    }

    static DataException unreadable(String key) {
        return new DataException("The saved setting \"" + key + "\" is missing or damaged."
                + " Open the workflow in KNIME 5.8 or later, apply the node's dialog, and save.");
    }

    static void refuseIf(boolean chosen, String what) {
        if (chosen) {
            throw unsupported(what);
        }
    }

    static DataException unsupported(String what) {
        return new DataException("Almanac's command line does not support " + what
                + ". Change that setting, or run the workflow in KNIME.");
    }
}
