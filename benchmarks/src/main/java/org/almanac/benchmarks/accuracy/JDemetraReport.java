package org.almanac.benchmarks.accuracy;

import static org.almanac.benchmarks.support.Printout.fixed;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import jdplus.toolkit.base.api.processing.ProcessingLog;
import jdplus.toolkit.base.api.timeseries.TsData;
import jdplus.toolkit.base.api.timeseries.TsPeriod;
import jdplus.tramoseats.base.api.tramo.TramoSpec;
import jdplus.tramoseats.base.core.tramo.TramoKernel;
import org.almanac.benchmarks.support.Machine;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Simulated;
import org.almanac.core.arima.ArimaSpec;
import org.almanac.core.evaluate.Accuracy;
import org.almanac.core.evaluate.Measure;
import org.almanac.core.series.TimeSeries;

/** Automatic ARIMA on monthly series beside JDemetra+'s TRAMO, in one Java process and on one thread. */
public final class JDemetraReport {
    private JDemetraReport() {}

    public static void print(List<Case> cases) {
        Printout.table(
                "monthly ARIMA beside JDemetra+, on " + cases.size() + " series",
                "model",
                "pass",
                "failed",
                "MASE",
                "CPU ms a series",
                "times ours");
        for (String pass : List.of("first, with compiling", "second")) {
            double ours = row("arima", pass, cases, JDemetraReport::ours, Double.NaN);
            row("TRAMO TR3", pass, cases, JDemetraReport::tramo, ours);
        }
    }

    private static double[] ours(Case one) {
        return ArimaSpec.AUTOMATIC
                .fit(TimeSeries.of(one.history()).withPeriods(Simulated.PERIOD))
                .forecast(one.future().length)
                .points();
    }

    /** TR3 chooses logs, outliers and orders, and has no calendar effects, so the first month does not matter. */
    private static double[] tramo(Case one) {
        TsData data = TsData.ofInternal(TsPeriod.monthly(2000, 1), one.history().clone());
        return TramoKernel.of(TramoSpec.TR3, null)
                .process(data, ProcessingLog.dummy())
                .forecasts(one.future().length)
                .getForecasts()
                .getValues()
                .toArray();
    }

    private static double row(String name, String pass, List<Case> cases, Function<Case, double[]> model, double ours) {
        DoubleSummaryStatistics mase = new DoubleSummaryStatistics();
        int failed = 0;
        double start = Machine.processCpuSeconds();
        for (Case one : cases) {
            try {
                mase.accept(mase(one, model.apply(one)));
            } catch (RuntimeException e) {
                failed++;
            }
        }
        double seconds = Machine.processCpuSeconds() - start;
        Printout.row(
                name,
                pass,
                failed,
                fixed(mase.getAverage(), 3),
                fixed(1000 * seconds / cases.size(), 2),
                fixed(seconds / ours, 1));
        return seconds;
    }

    private static double mase(Case one, double[] points) {
        Accuracy accuracy = new Accuracy();
        for (int step = 0; step < points.length; step++) {
            accuracy.add(one.future()[step], points[step], one.scale());
        }
        return accuracy.value(Measure.MASE);
    }
}
