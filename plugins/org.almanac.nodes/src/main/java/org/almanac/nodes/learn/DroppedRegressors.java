package org.almanac.nodes.learn;

import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.model.FittedModel;
import org.almanac.nodes.api.Execution;

/** Counts the series whose model left a regressor out, for the node's warning. */
final class DroppedRegressors {
    private int affected;
    private String example = "";

    void count(String series, FittedModel model) {
        for (String name : CalendarColumn.usersOwn(model.series().regressors().names())) {
            if (!model.regressorNames().contains(name)) {
                if (affected++ == 0) {
                    example = "\"" + name + "\" in " + series;
                }
                return;
            }
        }
    }

    void report(Execution execution) {
        if (affected > 0) {
            execution.warn("A regressor was dropped from " + affected + " series, such as " + example
                    + "; the message column says why.");
        }
    }
}
