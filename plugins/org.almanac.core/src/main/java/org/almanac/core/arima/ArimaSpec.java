package org.almanac.core.arima;

import java.util.List;
import org.almanac.core.DataException;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;

/**
 * Regression with seasonal ARIMA errors. Each order is chosen between its lowest and highest value, and so is fixed
 * where the two are equal.
 */
public record ArimaSpec(
        ArimaOrder lowest,
        ArimaOrder highest,
        Constant constant,
        Estimation estimation,
        List<Pin> pins,
        Seasonality seasonality,
        Search search)
        implements ModelSpec {

    public static final ArimaSpec AUTOMATIC = new ArimaSpec(
            ArimaOrder.ZERO,
            new ArimaOrder(5, 2, 5, 2, 1, 2),
            Constant.AUTOMATIC,
            Estimation.CSS_THEN_EXACT,
            List.of(),
            Seasonality.AUTOMATIC,
            Search.DEFAULT);

    public static final ArimaSpec FOURIER =
            AUTOMATIC.withSeasonality(Seasonality.AUTOMATIC.withRoute(Seasonality.Route.FOURIER));

    public enum Constant {
        /** A mean with no difference and a drift with one, if the criterion favours it. */
        AUTOMATIC,
        NONE,
        /** A mean, unless differencing removes it. */
        MEAN,
        /** A linear trend, with a mean if there is no difference. */
        DRIFT
    }

    public enum Estimation {
        /** The exact likelihood, from the conditional estimates as well as from zero. */
        CSS_THEN_EXACT,
        /** The exact likelihood, from zero. */
        EXACT,
        /** The conditional sum of squares. */
        CSS,
        /** A close approximation of the exact likelihood, for p and q up to 5 and P and Q up to 2. */
        APPROXIMATE
    }

    public ArimaSpec {
        pins = List.copyOf(pins);
        if (!lowest.isWithin(highest)) {
            throw new DataException("A lowest ARIMA order is above its highest. Raise the highest.");
        }
        for (Pin pin : pins) {
            if (!pin.appliesTo(highest)) {
                throw new DataException("The coefficient " + pin.part().coefficientName(pin.lag())
                        + " is pinned, but the orders do not reach it. Raise the order, or remove the pin.");
            }
        }
    }

    /** Fixed orders, with a mean if there is no difference, and with no Fourier terms. */
    public static ArimaSpec of(ArimaOrder order) {
        return AUTOMATIC
                .withOrders(order, order)
                .withConstant(Constant.MEAN)
                .withSeasonality(Seasonality.AUTOMATIC.withRoute(Seasonality.Route.SEASONAL_ORDERS));
    }

    public ArimaSpec withOrders(ArimaOrder from, ArimaOrder to) {
        return new ArimaSpec(from, to, constant, estimation, pins, seasonality, search);
    }

    public ArimaSpec withConstant(Constant value) {
        return new ArimaSpec(lowest, highest, value, estimation, pins, seasonality, search);
    }

    public ArimaSpec withEstimation(Estimation value) {
        return new ArimaSpec(lowest, highest, constant, value, pins, seasonality, search);
    }

    public ArimaSpec withPins(List<Pin> value) {
        return new ArimaSpec(lowest, highest, constant, estimation, value, seasonality, search);
    }

    public ArimaSpec withSeasonality(Seasonality value) {
        return new ArimaSpec(lowest, highest, constant, estimation, pins, value, search);
    }

    public ArimaSpec withSearch(Search value) {
        return new ArimaSpec(lowest, highest, constant, estimation, pins, seasonality, value);
    }

    @Override
    public String id() {
        return seasonality.route() == Seasonality.Route.FOURIER ? "arima-fourier" : "arima";
    }

    @Override
    public boolean usesRegressors() {
        return true;
    }

    @Override
    public FittedModel fit(TimeSeries series) {
        return new ArimaFitter(this, series).fit().applyTo(series);
    }
}
