package org.almanac.nodes.view;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.internal.Internal;

/** A row of labelled headline values. */
public final class Facts extends Block {
    private record Fact(String label, Object value, String note) {}

    private final List<Fact> facts = new ArrayList<>();
    private boolean large;

    /** A number is rounded for reading, and left out if it is not finite. */
    public Facts add(String label, Object value) {
        return add(label, value, "");
    }

    /** The same with a few words below the value, which may also be one of {@link Grid}'s cells. */
    @Internal
    public Facts add(String label, Object value, String note) {
        if (!(value instanceof Double number) || Double.isFinite(number)) {
            facts.add(new Fact(label, value, note));
        }
        return this;
    }

    /** Shows the values large, as the figures with which a page opens. */
    @Internal
    public Facts large() {
        large = true;
        return this;
    }

    @Override
    void write(Json json) {
        json.open("facts")
                .key("large")
                .raw(Boolean.toString(large))
                .key("facts")
                .list(facts, (out, fact) -> {
                    out.raw("[").text(fact.label()).raw(",");
                    Grid.writeCell(out, fact.value());
                    out.raw(",").text(fact.note()).raw("]");
                })
                .close();
    }
}
