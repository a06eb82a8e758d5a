package org.almanac.build.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.internal.dialog.DialogSection;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class NodeGeneratorTest {
    private static final String AWKWARD = "p < 0.05 & \"rare\" \\ 5%s";

    record Settings(
            @Setting(title = "Tune", help = AWKWARD, byDefault = "false") boolean tune,
            @Section("Tuning")
                    @ShownWhen(key = "tune", is = "true")
                    @Setting(title = AWKWARD, help = "Help.", byDefault = AWKWARD, advanced = true)
                    String label) {}

    private static final NodeInfo INFO = NodeInfo.of("odd-one", "Odd", Folder.EXPLORE, AWKWARD);

    @Test
    void plainTextStaysTextInTheDescription() throws Exception {
        NodeInfo info = INFO.withInputs(
                        Port.table("Series", "In."),
                        Port.model("Models", AWKWARD).repeatable())
                .withOutputs(
                        Port.table("Result", "Out."),
                        Port.table("Parts", "More.").optional(),
                        Port.table("Findings", "Still more.").optional());

        Document xml = parse(DescriptionXml.of(info, DialogSection.of(Settings.class)));

        assertEquals(AWKWARD, first(xml, "shortDescription").getTextContent());
        assertEquals(AWKWARD, first(xml, "option").getTextContent());
        assertEquals("1", first(xml, "dynInPort").getAttribute("insert-before"));
        assertEquals(1, xml.getElementsByTagName("outPort").getLength());
        assertEquals("Parts", first(xml, "dynOutPort").getAttribute("group-identifier"));
    }

    @Test
    void helpBecomesHtmlAndTitlesStayPlainInTheDialog() {
        String source = DialogSource.of(INFO, Settings.class, "odd", "OddParameters");

        assertTrue(source.contains("description = \"p &lt; 0.05 &amp; &quot;rare&quot; \\\\ 5%s\""), source);
        assertTrue(source.contains("String m_label = \"p < 0.05 & \\\"rare\\\" \\\\ 5%s\";"), source);
    }

    record Grown(@Setting(title = "Window", help = "Help.", byDefault = "8", inOlderWorkflows = "0") int window) {}

    @Test
    void theDialogOfAnOlderWorkflowShowsTheValueThatItRunsWith() {
        String source = DialogSource.of(INFO, Grown.class, "odd", "OddParameters");

        assertTrue(source.contains("@Migration(WindowOlder.class)\n    int m_window = 8;"), source);
        assertTrue(source.contains("public Integer getDefault() { return 0; }"), source);
    }

    @Test
    void registersEveryNodeAndRemovesTheSourcesOfFormerOnes(@TempDir Path folder) throws Exception {
        Path former =
                Files.writeString(Files.createDirectory(folder.resolve("src")).resolve("Former.java"), "");

        new NodeGenerator(folder.resolve("src"), folder)
                .generate(Catalogue.nodes(), "<plugin><!-- generated: nodes --></plugin>");

        Document plugin = parse(Files.readString(folder.resolve("plugin.xml")));
        assertEquals(
                Catalogue.nodes().size(), plugin.getElementsByTagName("node").getLength());
        assertFalse(Files.exists(former));
    }

    private static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static Element first(Document xml, String tag) {
        return (Element) xml.getElementsByTagName(tag).item(0);
    }
}
