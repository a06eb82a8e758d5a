package org.almanac.nodes.internal.dialog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.ShownWhen;
import org.junit.jupiter.api.Test;

class DialogSectionTest {
    @Essentials(
            title = "First",
            keys = {"c", "a"},
            drawers = "Three")
    record Many(
            @Section("One") @Setting(title = "A", help = "") String a,
            @Setting(title = "B", help = "", advanced = true) String b,
            @Section("Two") @Setting(title = "C", help = "") String c,
            @Setting(title = "D", help = "") String d,
            @Section("Three") @Setting(title = "E", help = "") String e,
            @Setting(title = "F", help = "", advanced = true) String f) {}

    record Few(
            @Section(value = "Aside", drawer = true) @Setting(title = "Tune", help = "", byDefault = "false")
                    boolean tune,
            @Section("Tuning") @ShownWhen(key = "tune", is = "true") @Setting(title = "Label", help = "")
                    String label) {}

    private static List<String> outline(Class<? extends Record> type) {
        return DialogSection.of(type).stream()
                .map(section -> section.title()
                        + (section.drawer() ? " > " : ": ")
                        + section.fields().stream()
                                .map(field -> field.key() + (section.isAdvanced(field) ? "*" : ""))
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void essentialsComeFirstThenDrawersThenWhatIsAdvanced() {
        assertEquals(List.of("First: c a", "Three > e f", "Two > d", "One: b*"), outline(Many.class));
        assertEquals(List.of("Tuning: label", "Aside > tune"), outline(Few.class));
    }

    @Test
    void aHeadingIsHiddenWithAllItsSettings() {
        List<DialogSection> sections = DialogSection.of(Few.class);

        assertEquals(
                List.of(new SettingField.Condition("tune", List.of("true"))),
                sections.get(0).conditions());
        assertEquals(List.of(), sections.get(1).conditions());
    }
}
