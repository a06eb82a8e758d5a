package org.almanac.nodes.learn;

import org.almanac.core.model.ModelSpec;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The settings group with which every Learner's dialog ends. */
public record ModelName(
        @Section(value = "Output", drawer = true)
                @Setting(
                        title = "Model name",
                        help =
                                "What the model column shows. Leave it empty for the name of the model family; give one to tell apart two models of the same family.",
                        placeholder = "The model family's name",
                        advanced = true)
                String modelName) {

    public String orIdOf(ModelSpec spec) {
        return modelName.isBlank() ? spec.id() : modelName.strip();
    }
}
