package org.almanac.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.almanac.cli.forecast.Model;
import org.almanac.cli.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastCommandTest {
    private static final Path PRICES = Cli.PROJECT.resolve("examples/data/queretaro-weekly-prices.csv");
    private static final String RISING = "shop,t,sales\nA,1,10\nA,2,20\nA,3,30\nA,4,40\nA,5,50\nA,6,80\n";

    @TempDir
    private Path folder;

    @Test
    void forecastsAllQueretaroProducts() throws IOException {
        Cli run = Cli.run("forecast", PRICES, "--time", "t", "--period", 53, "--horizon", 8, "--out", out(""));
        assertEquals("", run.succeeds().out());
        assertEquals(
                "product,t,model,step,forecast,lower_80,upper_80,lower_95,upper_95",
                Files.readAllLines(out("forecast.csv")).get(0));
        assertEquals(15 * 8, forecasts("forecast").size());
        assertEquals("221", forecasts("t").get(0));
        assertEquals(Set.of(Model.DEFAULT), Set.copyOf(forecasts("model")));
        assertEquals(Set.of("ok"), Set.copyOf(Cli.column(out("models.csv"), "status")));
        assertTrue(Files.readString(out("report.html")).contains("Aguacate Hass"));
    }

    @Test
    void everyModelIdForecastsUnderItsOwnName() throws IOException {
        StringBuilder text = new StringBuilder("t,y\n");
        for (int t = 0; t < 40; t++) {
            text.append(t)
                    .append(',')
                    .append(50 + t + 9 * (t % 4) + (t * t) % 7)
                    .append('\n');
        }
        List<String> ids = Model.all().stream().map(Model::id).toList();
        forecast(text.toString(), "--model", String.join(",", ids), "--period", 4, "--horizon", 1)
                .succeeds();
        assertEquals(ids, forecasts("model"));
        assertEquals(ids.size(), Set.copyOf(forecasts("upper_95")).size(), "Each id is another model");
    }

    @Test
    void holdoutScoresUnseenPointsButForecastsFromAllData() throws IOException {
        forecast(RISING, "--model", "naive", "--model", "drift", "--horizon", 1, "--holdout", 2)
                .succeeds();
        assertEquals(List.of("7", "7"), forecasts("t"));
        assertEquals(List.of("80", "94"), forecasts("forecast"));
        List<String> models = Cli.column(out("scores.csv"), "model");
        List<String> errors = Cli.column(out("scores.csv"), "mae");
        assertEquals("25", errors.get(models.indexOf("naive")));
        assertEquals("10", errors.get(models.indexOf("drift")));
        forecast(RISING, "--model", "naive").succeeds();
        assertFalse(Files.exists(out("scores.csv")));
    }

    @Test
    void aBadSeriesGetsARowForEachModelAndFailsNoOther() throws IOException {
        forecast(RISING + "=B,1,\n=B,2,NA\n", "--model", "naive,mean", "--horizon", 1)
                .succeeds()
                .says("Warning");
        assertEquals(List.of("A", "A"), forecasts("shop"));
        assertEquals(List.of("A", "'=B", "A", "'=B"), Cli.column(out("models.csv"), "shop"));
        assertEquals(List.of("ok", "failed", "ok", "failed"), Cli.column(out("models.csv"), "status"));
        assertNotEquals("", Cli.column(out("models.csv"), "message").get(1));
    }

    @Test
    void gapsStayMissingUnlessFilled() throws IOException {
        String gappy = "t,y\n1,10\n2,20\n4,30\n5,40\n";
        forecast(gappy, "--model", "mean", "--horizon", 1).succeeds();
        assertEquals(List.of("25"), forecasts("forecast"));
        forecast(gappy, "--model", "mean", "--horizon", 1, "--fill", "zero").succeeds();
        assertEquals(List.of("20"), forecasts("forecast"));
    }

    @Test
    void filledPointsAreNotScored() throws IOException {
        forecast("t,y\n1,10\n2,20\n4,30\n", "--model", "naive", "--fill", "linear", "--holdout", 2)
                .succeeds();
        assertEquals(List.of("10"), Cli.column(out("scores.csv"), "mae"));
    }

    @Test
    void regressorsTakeTheirFutureFromASecondFile() throws IOException {
        StringBuilder text = new StringBuilder("t,sales,price\n");
        for (int t = 1; t <= 40; t++) {
            text.append(t + "," + (100 - 5 * (t * t % 11) + 0.01 * (t * t * t % 7)) + "," + t * t % 11 + "\n");
        }
        List<Object> options = List.of("--regressor", "price", "--horizon", 1, "--model", "arima");
        forecast(text.toString(), options).fails(2, "--future-file");
        Path future = Files.writeString(folder.resolve("future.csv"), "t,price\n41,12\n");
        forecast(text.toString(), options, "--future-file", future).succeeds();
        assertEquals(40, Double.parseDouble(forecasts("forecast").get(0)), 0.2);
    }

    @Test
    void threadsDoNotChangeTheResultsAndTheSeedDoes() throws IOException {
        List<Object> command = List.of(
                "forecast",
                PRICES,
                "--time",
                "t",
                "--model",
                "theta",
                "--out",
                out(""),
                "--set",
                "forecast-predictor.interval-method=bootstrap",
                "--set",
                "forecast-predictor.paths=100");
        Cli.run(command, "--threads", 1).succeeds();
        Map<Path, Integer> first = Cli.fingerprint(out(""));
        Cli.run(command, "--threads", 4).succeeds();
        assertEquals(first, Cli.fingerprint(out("")));
        Cli.run(command, "--seed", 7).succeeds();
        assertNotEquals(first, Cli.fingerprint(out("")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    --horizon -5              | 2 | --horizon
                    --horizon soon            | 2 | soon
                    --level 80,100            | 2 | 100
                    --holdout 0               | 2 | --holdout
                    --threads 0               | 2 | --threads
                    --model prophet           | 2 | seasonal-naive
                    --horizn 3                | 2 | --horizon?
                    --set ets.robust=true     | 2 | no node or model
                    --encoding klingon        | 2 | klingon
                    --single-series --key shop | 2 | --single-series
                    --value revenue           | 1 | revenue
                    --value shop              | 1 | row 1
                    """)
    void aMistakeIsNamedAndLeavesEarlierOutput(String options, int code, String cause) throws IOException {
        forecast(RISING, "--model", "naive").succeeds();
        Map<Path, Integer> before = Cli.fingerprint(out(""));
        forecast(RISING, "--model", "mean", List.of(options.split(" "))).fails(code, cause);
        assertEquals(before, Cli.fingerprint(out("")));
    }

    @Test
    void unusableFilesLeaveNoFolder() throws IOException {
        Cli.run("forecast", folder.resolve("absent.csv"), "--out", out("")).fails(1, "absent.csv", "no such file");
        forecast("t,sales\n1,NA\n2,NA\n").fails(1, "No series could be forecast");
        forecast("day,sales\n2024-01-01,1\nsoon,2\n2024-01-03,3\n").fails(1, "\"day\"", "soon", "row 2");
        assertFalse(Files.exists(out("")));
    }

    @Test
    void whenNoSeriesIsLeftTheCommandFailsWithTheCause() throws IOException {
        forecast(RISING, "--min-values", 12, "--model", "ets").fails(1, "No series could be forecast. A: Too short");
        Cli.run("auto-forecast", folder.resolve("input.csv"), "--min-values", 12, "--out", out(""))
                .fails(1, "No series could be forecast. A: Too short");
        assertFalse(Files.exists(out("")));
    }

    @Test
    void drawsTheChartOnlyOnRequest() throws IOException {
        forecast(RISING, "--model", "drift").succeeds();
        Cli.run("auto-forecast", folder.resolve("input.csv"), "--out", out("")).succeeds();
        assertFalse(Files.exists(out("chart.png")));

        forecast(RISING, "--model", "drift", "--chart").succeeds();
        byte[] drift = Files.readAllBytes(out("chart.png"));
        Files.delete(out("chart.png"));
        Cli.run("auto-forecast", folder.resolve("input.csv"), "--chart", "--out", out(""))
                .succeeds();
        assertEquals(1920, ImageIO.read(out("chart.png").toFile()).getWidth());
        forecast(RISING, "--model", "drift", "--chart", "--holdout", 2).succeeds();
        assertArrayEquals(drift, Files.readAllBytes(out("chart.png")), "The holdout's chart was drawn");
    }

    @Test
    void neverReplacesItsInput() throws IOException {
        Path input = Files.writeString(folder.resolve("forecast.csv"), RISING);
        Cli.run("forecast", input, "--out", folder).fails(2, "replace the input");
        assertEquals(RISING, Files.readString(input));
    }

    private Cli forecast(String table, Object... options) throws IOException {
        Path input = Files.writeString(folder.resolve("input.csv"), table);
        return Cli.run("forecast", input, "--out", out(""), List.of(options));
    }

    private Path out(String name) {
        return folder.resolve("out").resolve(name);
    }

    private List<String> forecasts(String column) throws IOException {
        return Cli.column(out("forecast.csv"), column);
    }
}
