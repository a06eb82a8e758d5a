package org.almanac.nodes.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.almanac.core.model.Criterion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsSchemaTest {
    record Search(
            @Setting(title = "Criterion", help = "h", byDefault = "AICC") Criterion criterion,
            @Setting(title = "Alpha", help = "h") @ShownWhen(key = "criterion", is = "BIC") OptionalDouble alpha) {}

    record Example(
            @Setting(title = "Horizon", help = "h", byDefault = "12") @Range(min = 1, max = 100) int horizon,
            @Setting(title = "Levels", help = "h", byDefault = "80, 95") List<Double> levels,
            @Section("Model") @Setting(title = "Automatic", help = "h", byDefault = "true") boolean automatic,
            @ShownWhen(key = "automatic", is = "true") Search search) {}

    private final SettingsSchema<Example> schema = SettingsSchema.of(Example.class);

    @Test
    void absentSettingsTakeTheirDefaults() {
        assertEquals(
                new Example(12, List.of(80.0, 95.0), true, new Search(Criterion.AICC, OptionalDouble.empty())),
                schema.defaults());
    }

    @Test
    void groupsAreFlattenedAndInheritSectionAndConditions() {
        assertEquals("Model", schema.field("alpha").section());
        assertEquals(2, schema.field("alpha").conditions().size());
        assertEquals(
                new Search(Criterion.BIC, OptionalDouble.of(0.3)),
                schema.read(Map.of("criterion", "bic", "alpha", "0.3")).search());
    }

    @Test
    void hiddenSettingsHaveNoEffect() {
        Example read = schema.read(Map.of("automatic", false, "criterion", "BIC", "alpha", "nonsense"));
        assertEquals(schema.defaults().search(), read.search());
    }

    record Grown(
            @Setting(title = "Automatic", help = "h", byDefault = "true") boolean automatic,
            @Setting(title = "Clean", help = "h", byDefault = "true", inOlderWorkflows = "false")
                    @ShownWhen(key = "automatic", is = "true")
                    boolean clean,
            @Setting(title = "Country", help = "h", byDefault = "auto", inOlderWorkflows = "") String country) {}

    @Test
    void aNewNodeGetsTheDefaultAndAnOlderWorkflowKeepsItsBehaviour() {
        SettingsSchema<Grown> grown = SettingsSchema.of(Grown.class);
        assertEquals(new Grown(true, true, "auto"), grown.defaults());
        assertEquals(new Grown(true, false, ""), grown.read(grown.completeSaved(Map.of("automatic", true))));
        assertEquals(new Grown(true, true, ""), grown.read(grown.completeSaved(Map.of("clean", true))));
    }

    @Test
    void hidingASettingDoesNotBringNewBehaviourToAnOlderWorkflow() {
        SettingsSchema<Grown> grown = SettingsSchema.of(Grown.class);
        assertEquals(new Grown(false, false, ""), grown.read(grown.completeSaved(Map.of("automatic", false))));
        assertEquals(new Grown(false, false, "auto"), grown.read(Map.of("automatic", false, "clean", true)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            horizon   | -5   | The setting "Horizon" cannot be "-5". Give a number from 1 to 100.
            horizon   | 1.5  | The setting "Horizon" cannot be "1.5". Give a whole number from 1 to 100.
            criterion | best | The setting "Criterion" cannot be "best". Choose one of: aicc, aic, bic.
            horizn    | 3    | There is no setting "horizn". The settings are: horizon, levels, automatic, criterion, alpha.
            """)
    void refusalsNameTheWayOut(String key, String value, String message) {
        assertEquals(
                message,
                assertThrows(SettingException.class, () -> schema.read(Map.of(key, value)))
                        .getMessage());
    }
}
