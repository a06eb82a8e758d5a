package org.almanac.nodes.internal.embed;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Learners;
import org.almanac.nodes.testing.Tables;
import org.junit.jupiter.api.Test;

class ModelViewTest {
    private static ModelPort stores(int count) {
        Map<String, double[]> series = new HashMap<>(Map.of("Zürich", new double[] {1, 3, 7}));
        IntStream.range(1, count).forEach(i -> series.put("Store " + (1000 + i), new double[] {1, 2, 3}));
        return Learners.run("baseline-learner", Map.of("method", "NAIVE"), Tables.monthly(series))
                .model(0);
    }

    private static String find(ModelView view, String words) {
        return view.part("find-" + HexFormat.of().formatHex(words.getBytes(StandardCharsets.UTF_8)) + ".html")
                .orElseThrow();
    }

    @Test
    void showsTheModelItsColumnsAndEachSummary() {
        double[] nothing = {Double.NaN, Double.NaN};
        Table series = Tables.monthly(Map.of("good", new double[] {1, 4, 8}, "bad", nothing));
        ModelPort port = Learners.run("baseline-learner", Map.of("method", "NAIVE", "modelName", "mine"), series)
                .model(0);
        String columns =
                "[\"product\",\"key\",\"text\"],[\"month\",\"time\",\"date\"],[\"sales\",\"value\",\"number\"]";

        // The one-step errors are 3 and 4, so the MAE is 3.5.
        assertMentions(
                new ModelView(port).index(), "\"mine\"", columns, "2015-03-01", "3500000e-6", "No model was fitted.");
        assertMentions(ModelView.of(port.spec()), "\"mine\"", columns);
    }

    @Test
    void manySeriesComeInParts() {
        ModelView view = new ModelView(stores(ModelView.PART_SIZE + 2));
        assertMentions(view.index(), "data-count=\"202\"", "data-size=\"200\"");
        assertFalse(view.index().contains("Store"));

        String first = view.part("from-0.html").orElseThrow();
        String second = view.part("from-200.html").orElseThrow();
        assertTrue(first.contains("Store 1200") && !first.contains("Store 1201"));
        assertTrue(second.contains("Store 1201") && !second.contains("Store 1200"));
        assertEquals(Optional.empty(), view.part("favicon.ico"));
    }

    @Test
    void aSearchReachesEverySeries() {
        ModelView view = new ModelView(stores(ModelView.PART_SIZE + 2));
        assertTrue(find(view, "zurich").contains("Z\\u00fcrich"));
        String found = find(view, "1201 STORE");
        assertTrue(found.contains("Store 1201") && !found.contains("Store 1200"));
        assertMentions(find(view, "store"), "These are the first 200");
        assertMentions(find(view, "Bern"), "No series has all these words in its keys.");
    }
}
