package org.almanac.nodes.internal.effects;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.almanac.core.internal.effects.Effect;
import org.almanac.core.internal.effects.EffectNames;
import org.almanac.core.internal.effects.Effects;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Text;

/** The effects of one series in plain words. */
public final class EffectsSheet {
    private EffectsSheet() {}

    /** Nothing for a series without effects. What the user supplied comes first. */
    public static List<Block> blocks(Effects effects) {
        if (effects.list().isEmpty()) {
            return List.of();
        }
        Grid grid = new Grid("Effects", "When", "Effect", "Times seen");
        effects.list().stream()
                .sorted(Comparator.comparing(effect -> !isUsersOwn(effect)))
                .forEach(effect ->
                        grid.row(EffectNames.of(effect, effects.rowDays()), size(effect, effects), effect.timesSeen()));
        return List.of(
                grid,
                Text.paragraph("Each effect is against an ordinary time of the same season. Days can overlap, so do not"
                        + " add effects up. One that the history shows only faintly is made smaller, or left out."));
    }

    private static boolean isUsersOwn(Effect effect) {
        return effect.kind() == Effect.Kind.SWITCH
                || effect.kind() == Effect.Kind.AMOUNT
                || effect.kind() == Effect.Kind.EVENT;
    }

    private static String size(Effect effect, Effects effects) {
        if (effect.closed()) {
            return "closed";
        }
        if (effect.size() == 0) {
            return effect.timesSeen() == 0 ? "not known, as the history has none" : "none found";
        }
        BigDecimal size = BigDecimal.valueOf(Math.abs(effect.size()));
        int digits = effects.multiplicative() && size.doubleValue() < 99.5 ? 2 : 3;
        DecimalFormat format = new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT));
        return (effect.size() < 0 ? "\u2212" : "+")
                + format.format(size.round(new MathContext(digits, RoundingMode.HALF_UP)))
                + (effects.multiplicative() ? "%" : "");
    }
}
