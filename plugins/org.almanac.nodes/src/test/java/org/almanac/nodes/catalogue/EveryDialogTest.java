package org.almanac.nodes.catalogue;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.internal.dialog.DialogSection;
import org.almanac.nodes.internal.dialog.DialogState;
import org.almanac.nodes.internal.dialog.Notice;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EveryDialogTest {
    /** With their headings and a message, these fill the 700 pixels of a laptop's side panel. */
    private static final int MOST_IN_SIGHT = 10;

    private static final Table SERIES = Tables.monthly(Map.of("a", Tables.seasonal(36, 1)));

    static Stream<Named<Node<?>>> nodes() {
        return Catalogue.nodes().stream().map(node -> Named.of(node.info().id(), node));
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void opensShortAndExplainsItsEmptyBoxes(Node<?> node) {
        SettingsSchema<?> schema = SettingsSchema.of(node.settingsType());
        List<String> inSight = DialogSection.of(node.settingsType()).stream()
                .flatMap(section -> section.inSight().stream())
                .map(SettingField::key)
                .filter(key -> schema.isShown(key, Map.of()))
                .toList();

        assertTrue(inSight.size() <= MOST_IN_SIGHT, () -> "Make some advanced, or give them a drawer: " + inSight);
        schema.fields().stream()
                .filter(field -> field.type().isTyped())
                .forEach(field -> assertFalse(field.placeholder().isEmpty(), field.key() + " needs a placeholder"));
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void namesEveryGuess(Node<?> node) {
        List<SettingField> columns = SettingsSchema.of(node.settingsType()).fields().stream()
                .filter(field -> field.columns().isPresent())
                .toList();
        List<List<PortSpec>> specs = new ArrayList<>();
        Stream.of(EveryNode.inputs(node, SERIES)).forEach(input -> specs.add(List.of(input.spec())));
        DialogState state = new DialogState(node, Map.of(), Optional.of(new InputSpecs(specs)));

        assertFalse(state.notice().filter(Notice::warning).isPresent(), state.notice()::toString);
        columns.forEach(field -> assertNotEquals(
                "Automatic", state.automaticChoice(field.key()), field.key() + " needs GuessesColumns"));
    }
}
