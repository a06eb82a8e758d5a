package org.almanac.core.internal.effects;

import static org.almanac.core.internal.effects.Shop.FEAST;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.series.Regressors;
import org.junit.jupiter.api.Test;

class SharedColumnsTest {
    private static final int DAYS = 800;
    private static final Regressors CALENDAR = Shop.daily(DAYS).calendar();
    private static final String HOLIDAY = CalendarColumn.holiday(FEAST).name();
    private static final List<Term> TERMS = List.of(
            Term.days(Term.Kind.YEAR_SINE, 2, 2),
            Term.days(Term.Kind.DAY_OF_MONTH, 1, 5),
            Term.days(Term.Kind.NEAR_ANY_HOLIDAY, -3, -1),
            Term.near(HOLIDAY, 0, 0));

    private static Column column(Regressors regressors, Term term) {
        return new Rows(regressors, 0, regressors.length(), 1).column(term);
    }

    private static Regressors copy(Regressors regressors) {
        return Regressors.of(
                regressors.names(),
                IntStream.range(0, regressors.count())
                        .mapToObj(regressors::column)
                        .toList());
    }

    @Test
    void seriesOfOneCalendarShareItsColumnsWhateverTheirOwnRegressors() {
        Regressors one = Regressors.of("price", new double[DAYS]).plus(CALENDAR).slice(10, 700);
        Regressors other = CALENDAR.slice(10, 700);
        TERMS.forEach(term -> assertSame(column(one, term), column(other, term)));
    }

    @Test
    void otherRowsOrHolidaysGetTheirOwn() {
        Regressors dates = CALENDAR.select(CALENDAR.names().subList(0, 5));
        Regressors movedFeast =
                dates.slice(0, 700).plus(CALENDAR.select(List.of(HOLIDAY)).slice(3, 703));
        Regressors feastAlone = dates.plus(CALENDAR.select(List.of(HOLIDAY))).slice(0, 700);
        for (Regressors each : List.of(CALENDAR.slice(0, 700), CALENDAR.slice(1, 701), movedFeast, feastAlone)) {
            for (Term term : TERMS) {
                Column shared = column(each, term);
                Column fresh = column(copy(each), term);
                assertNotSame(shared, fresh);
                assertArrayEquals(fresh.rows(), shared.rows());
                assertArrayEquals(fresh.values(), shared.values());
            }
        }
    }
}
