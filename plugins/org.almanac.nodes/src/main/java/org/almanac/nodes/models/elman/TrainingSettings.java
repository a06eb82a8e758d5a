package org.almanac.nodes.models.elman;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.almanac.core.elman.Training;
import org.almanac.nodes.settings.Range;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;
import org.almanac.nodes.settings.ShownWhen;

/** How the networks are trained. A setting that is left empty takes the set-up's value. */
public record TrainingSettings(
        @Section("Training")
                @Setting(
                        title = "Time-effective weighting",
                        help =
                                "Weights each error by Wang and Wang's function of time, which has a slight drift towards recent points and a random path. The published set-up uses it, and the recommended one does not.",
                        byDefault = "BY_SETUP",
                        advanced = true,
                        choices = {"BY_SETUP: As in the set-up", "ON: On", "OFF: Off"})
                Weighting timeEffective,
        @Setting(title = "Beta", help = "Divides all time-effective weights.", byDefault = "1", advanced = true)
                @Range(min = 0.001, max = 1000)
                @ShownWhen(key = "timeEffective", is = "ON")
                double beta,
        @Setting(
                        title = "Optimiser",
                        help =
                                "Adam adapts its step to each weight, and needs far fewer epochs. The published set-up uses plain gradient descent.",
                        byDefault = "BY_SETUP",
                        advanced = true,
                        choices = {"BY_SETUP: As in the set-up", "ADAM: Adam", "GRADIENT_DESCENT: Gradient descent"})
                Rule optimiser,
        @Setting(
                        title = "Learning rate",
                        help = "The size of each step. If empty, 0.01 for Adam and 0.5 for gradient descent.",
                        placeholder = "To suit the optimiser",
                        advanced = true)
                @Range(min = 1e-6, max = 10)
                OptionalDouble learningRate,
        @Setting(
                        title = "Weight decay",
                        help =
                                "Pulls the weights towards zero, less so the longer the series, which guards against learning noise. If empty, 5; as published, 0.",
                        placeholder = "As in the set-up",
                        advanced = true)
                @Range(min = 0, max = 10_000)
                OptionalDouble weightDecay,
        @Setting(
                        title = "Batch length",
                        help =
                                "The points between two updates of the weights, which is also how far an error is traced back in time. 0 is the whole series. If empty, 32; as published, 0.",
                        placeholder = "As in the set-up",
                        advanced = true)
                @Range(min = 0)
                OptionalInt batchLength,
        @Setting(
                        title = "Most epochs",
                        help =
                                "An epoch is one pass over the series. If empty, 300; as published, 500. A pass of 200 batches or more counts as one epoch for each 100, here and for the patience.",
                        placeholder = "As in the set-up",
                        advanced = true)
                @Range(min = 1, max = Training.MAX_EPOCHS)
                OptionalInt maxEpochs,
        @Setting(
                        title = "Patience",
                        help = "Training stops after this many epochs without a lower error on the validation points.",
                        byDefault = "20",
                        advanced = true)
                @Range(min = 1, max = Training.MAX_EPOCHS)
                int patience,
        @Setting(
                        title = "Validation points",
                        help =
                                "How many of the last points are held out to choose the number of epochs and to size the intervals; weeks, for the weekly mean. If empty, a fifth of the series; as published, the last year.",
                        placeholder = "As in the set-up",
                        advanced = true)
                @Range(min = 3)
                OptionalInt validationPoints) {

    /** Whether errors get time-effective weights. */
    public enum Weighting {
        BY_SETUP,
        ON,
        OFF
    }

    /** The choice of optimiser. */
    public enum Rule {
        BY_SETUP,
        ADAM,
        GRADIENT_DESCENT
    }

    Training over(Training preset) {
        Training usual =
                switch (optimiser) {
                    case BY_SETUP -> preset;
                    case ADAM -> Training.DEFAULT;
                    case GRADIENT_DESCENT -> Training.PUBLISHED;
                };
        boolean weighted = timeEffective == Weighting.BY_SETUP ? preset.timeEffective() : timeEffective == Weighting.ON;
        return preset.withOptimiser(usual.optimiser(), learningRate.orElse(usual.learningRate()))
                .withWeightDecay(weightDecay.orElse(preset.weightDecay()))
                .withBatchLength(batchLength.orElse(preset.batchLength()))
                .withEpochs(maxEpochs.orElse(preset.maxEpochs()), patience)
                .withValidationPoints(validationPoints.orElse(preset.validationPoints()))
                .withTimeEffective(weighted, beta);
    }
}
