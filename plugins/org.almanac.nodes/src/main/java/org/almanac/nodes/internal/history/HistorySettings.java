package org.almanac.nodes.internal.history;

import org.almanac.core.internal.history.Treatments;
import org.almanac.nodes.settings.Section;
import org.almanac.nodes.settings.Setting;

/** The settings group that switches each treatment of a series' history. */
public record HistorySettings(
        @Section("History")
                @Setting(
                        title = "Leave out one-offs",
                        help =
                                "Typing errors, codes such as -9999, and episodes that other years do not show. Whatever is switched off in this section is still reported.",
                        byDefault = "true",
                        advanced = true)
                boolean leaveOutOneOffs,
        @Setting(
                        title = "Repeat last year's peaks",
                        help =
                                "Carries peaks and selling seasons into the forecast where the history is too short for the models to learn them.",
                        byDefault = "true",
                        advanced = true)
                boolean repeatPeaks,
        @Setting(
                        title = "Follow level shifts",
                        help = "After a lasting jump, the models see the earlier values moved to the new level.",
                        byDefault = "true",
                        advanced = true)
                boolean followLevelShifts,
        @Setting(
                        title = "Leave out stock-outs",
                        help = "Zeros in a series that otherwise sells steadily count as unknown demand.",
                        byDefault = "true",
                        advanced = true)
                boolean leaveOutStockOuts,
        @Setting(
                        title = "Follow launches and stops",
                        help =
                                "Zeros before the first sale are left out, and a product that has long sold nothing is forecast as zero.",
                        byDefault = "true",
                        advanced = true)
                boolean followLifeCycle,
        @Setting(
                        title = "Leave out incomplete last periods",
                        help =
                                "A last value that is far too low, and last periods that are low or zero throughout the table, count as not yet fully booked.",
                        byDefault = "true",
                        advanced = true)
                boolean leaveOutIncompleteEnds) {

    public Treatments treatments() {
        return new Treatments(
                leaveOutOneOffs,
                repeatPeaks,
                followLevelShifts,
                leaveOutStockOuts,
                followLifeCycle,
                leaveOutIncompleteEnds);
    }
}
