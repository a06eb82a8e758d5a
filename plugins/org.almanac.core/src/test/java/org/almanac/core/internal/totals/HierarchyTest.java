package org.almanac.core.internal.totals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.junit.jupiter.api.Test;

class HierarchyTest {
    private static Hierarchy of(int count, IntFunction<List<Integer>> key) {
        return Hierarchy.of(
                IntStream.range(0, count).mapToObj(key).toList(),
                IntStream.range(0, key.apply(0).size()).mapToObj(k -> "k" + k).toList());
    }

    @Test
    void regionsNestInStatesAndCrossWithPurposes() {
        Hierarchy hierarchy = of(304, i -> List.of(i < 4 ? 7 : i / 4 % 7, i / 4, i % 4));
        assertEquals(304 + 1 + 8 + 4 + 76 + 32, hierarchy.count());
        assertEquals(6, hierarchy.levelCount());
        assertEquals(304, hierarchy.members(304).length);
        assertTrue(
                IntStream.range(304, 425).allMatch(total -> !hierarchy.keeps(total, 1) || hierarchy.keeps(total, 0)));
    }

    @Test
    void labelsAndConstantsAddNoLevels() {
        Hierarchy hierarchy = of(6, i -> List.of(9, i / 2, 100 + i / 2, i % 2));
        assertEquals(6 + 1 + 3 + 2, hierarchy.count());
        assertFalse(hierarchy.keeps(6, 0));
    }

    @Test
    void oneSeriesHasNoTotal() {
        assertEquals(1, of(1, i -> List.of(0, 0)).count());
    }

    @Test
    void sixCrossedKeysAreTheMost() {
        IntFunction<Hierarchy> crossed = keys -> of(
                1 << keys,
                i -> IntStream.range(0, keys).mapToObj(k -> i >> k & 1).toList());
        assertEquals(729, crossed.apply(6).count());
        String message =
                assertThrows(DataException.class, () -> crossed.apply(7)).getMessage();
        assertTrue(message.contains("k0, k1") && message.contains("63 levels"), message);
    }
}
