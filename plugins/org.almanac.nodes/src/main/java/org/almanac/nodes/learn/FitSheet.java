package org.almanac.nodes.learn;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.evaluate.Accuracy;
import org.almanac.core.evaluate.Measure;
import org.almanac.core.internal.effects.EffectsModel;
import org.almanac.core.model.Candidate;
import org.almanac.core.model.Coefficient;
import org.almanac.core.model.FittedModel;
import org.almanac.nodes.internal.calendar.CalendarMarks;
import org.almanac.nodes.internal.effects.EffectsSheet;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Ink;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** What a Learner's view shows of one series. */
final class FitSheet {
    private FitSheet() {}

    static List<Block> of(FittedModel model, KeyedSeries series, List<Block> familyBlocks) {
        TimeAxis axis = series.axis();
        List<Block> blocks = new ArrayList<>();
        Accuracy accuracy = ModelSummary.accuracy(model);
        blocks.add(new Facts()
                .add("Model", model.name())
                .add("Observations", model.series().observedCount())
                .add("Typical one-step error (MAE)", accuracy.value(Measure.MAE))
                .add("MAPE %", accuracy.value(Measure.MAPE))
                .add("AICc", model.criteria().aicc()));
        model.notes().forEach(note -> blocks.add(Text.notice(Tone.PLAIN, note)));
        int length = model.series().length();
        Chart fit = Chart.overTime("Fit", length, axis)
                .line("Actual", Ink.DATA, 0, model.series().values())
                .line("One-step forecast", Ink.MODEL, 0, model.fitted());
        series.calendar().ifPresent(calendar -> CalendarMarks.add(fit, calendar, axis, length));
        blocks.add(fit);
        if (model instanceof EffectsModel wrapper) {
            blocks.addAll(EffectsSheet.blocks(wrapper.effects()));
        }
        blocks.addAll(familyBlocks);
        LambdaChart.of(EffectsModel.unwrap(model)).ifPresent(blocks::add);
        blocks.add(Chart.overTime("Residuals", length, axis).low().bars("", Ink.MUTED, 0, model.residuals()));
        List<Coefficient> coefficients = model.coefficients();
        if (!coefficients.isEmpty()) {
            blocks.add(ModelSummary.coefficients(coefficients));
        }
        List<Candidate> candidates = model.candidates();
        if (candidates.size() > 1) {
            Grid tried = new Grid("Candidates tried, best first", "Form", "Score", "Remark");
            candidates.forEach(candidate -> tried.row(candidate.name(), candidate.score(), candidate.remark()));
            blocks.add(tried);
        }
        return blocks;
    }

    static List<Block> components(FittedModel model, TimeAxis axis) {
        List<Block> blocks = new ArrayList<>();
        int length = model.series().length();
        model.components()
                .forEach((component, values) ->
                        blocks.add(Chart.overTime("Component: " + component.label(), length, axis)
                                .low()
                                .line("", Ink.MODEL, 0, values)));
        return blocks;
    }
}
