package org.almanac.cli.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.almanac.cli.testing.Cli;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.families.StoredTypes;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.store.RecordCodec;
import org.junit.jupiter.api.Test;

/** The example in docs/java-api.md. */
class JavaApiExampleTest {
    @Test
    void forecastsSavesAndRestores() {
        TimeSeries sales = TimeSeries.of(12, 18, 25, 15, 14, 20, 27, 17, 16, 22, 29, 19, 18, 24, 31, 21)
                .withPeriods(4);
        FittedModel model = AutoSpec.DEFAULT.withHorizon(4).fit(sales);
        Forecast forecast = model.forecast(4);
        double next = forecast.point(0);
        double low = forecast.lower(0, 95);
        double high = forecast.upper(0, 95);

        RecordCodec codec = StoredTypes.codec();
        byte[] saved = codec.write(model.parameters(), ModelParameters.class);
        FittedModel restored = codec.read(saved, ModelParameters.class).applyTo(sales);

        assertEquals(20, next, 2);
        assertTrue(low <= next && next <= high);
        assertEquals(next, restored.forecast(4).point(0));
    }

    @Test
    void thePageShowsTheseLines() throws IOException {
        String page = Files.readString(Cli.PROJECT.resolve("docs/java-api.md"));
        String example = page.split("```(java)?", -1)[1];
        String source =
                Files.readString(Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java"));
        assertTrue(source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")), example);
    }
}
