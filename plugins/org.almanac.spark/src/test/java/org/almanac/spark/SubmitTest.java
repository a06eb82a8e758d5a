package org.almanac.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmitTest {
    @ParameterizedTest
    @CsvSource({
        "in out totals=true, \"totals\" is not available",
        "in out horizon=-5, Horizon",
        "in out horizn=5, no setting \"horizn\"",
        "in out horizon=5 horizon=6, given twice",
        "in out --partitions 0, whole number",
        "in out --output-format orc, csv or parquet",
        "in out --horizon 5, Usage",
        "--help, Usage"
    })
    void wrongUsageIsRefusedBeforeSparkStarts(String arguments, String words) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int code = Submit.run(
                List.of(arguments.split(" ")),
                () -> {
                    throw new AssertionError("Spark was started");
                },
                new PrintStream(printed, true, StandardCharsets.UTF_8));
        assertEquals(2, code);
        assertTrue(printed.toString(StandardCharsets.UTF_8).contains(words), printed.toString(StandardCharsets.UTF_8));
    }
}
