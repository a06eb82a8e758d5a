package org.almanac.nodes.internal.totals.node;

import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.nodes.models.predictor.PredictorSettings;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The dialog of Forecast Reconciler. Its later settings are those of Forecast Predictor. */
public record ReconcilerSettings(
        @Section("Totals")
                @Setting(
                        title = "Method",
                        help =
                                "MinT moves most the forecasts that erred most in the past, and allows for errors that series share; it is usually the most accurate. WLS leaves out what they share. The next two need no past errors. Bottom-up keeps the forecasts of the series, and top-down that of the grand total.",
                        byDefault = "MINT",
                        choices = {
                            "MINT: By past errors and what they share (MinT)",
                            "WLS: By past errors (WLS)",
                            "STRUCTURAL: By the number of series in a total",
                            "OLS: All alike (OLS)",
                            "BOTTOM_UP: Bottom-up",
                            "TOP_DOWN: Top-down"
                        })
                ReconciliationMethod method,
        PredictorSettings forecast) {}
