package org.almanac.nodes.text;

import org.almanac.nodes.time.FiscalLabel;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.jspecify.annotations.Nullable;

/** Tries a column as fiscal labels of one kind, such as FY2024 P03. */
final class FiscalTimes {
    private final Trial trial = new Trial();
    private @Nullable Spelling spelling;

    void add(String cell, long row) {
        if (trial.readsAll()) {
            FiscalLabel label = FiscalLabel.of(cell);
            spelling = spelling == null && label != null ? label.spelling() : spelling;
            trial.add(label != null && label.spelling() == spelling ? label.moment() : null, cell, row);
        }
    }

    Trial trial() {
        return trial;
    }

    Spelling spelling() {
        return spelling == null ? Spelling.FISCAL_PERIOD : spelling;
    }

    static @Nullable Moment moment(Object cell) {
        FiscalLabel label = FiscalLabel.of(cell.toString());
        return label == null ? null : label.moment();
    }
}
