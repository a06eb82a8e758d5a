package org.almanac.nodes.internal.calendar.holidays;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of one of Jollyday's files. Unlike a DOM node, it can be read from several threads. */
record Tag(String name, Map<String, String> attributes, List<Tag> children, StringBuilder text) {
    static Tag parse(String xml) {
        Deque<Tag> open = new ArrayDeque<>(List.of(empty("")));
        try {
            XMLStreamReader reader = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(xml));
            while (reader.hasNext()) {
                reader.next();
                if (reader.isStartElement()) {
                    Tag tag = empty(reader.getLocalName());
                    for (int i = 0; i < reader.getAttributeCount(); i++) {
                        tag.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                    }
                    open.element().children.add(tag);
                    open.push(tag);
                } else if (reader.isEndElement()) {
                    open.pop();
                } else if (reader.isCharacters()) {
                    open.element().text.append(reader.getText().strip());
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException("A holiday file of Jollyday cannot be read", e);
        }
        return open.element().children.get(0);
    }

    private static Tag empty(String name) {
        return new Tag(name, new HashMap<>(), new ArrayList<>(), new StringBuilder());
    }

    List<Tag> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    Tag child(String childName) {
        return all(childName).get(0);
    }

    /** An attribute, or the text of a child. */
    Optional<String> find(String key) {
        return Optional.ofNullable(attributes.get(key))
                .or(() -> all(key).stream().findFirst().map(child -> child.text.toString()));
    }

    String get(String key) {
        return find(key).orElseThrow();
    }
}
