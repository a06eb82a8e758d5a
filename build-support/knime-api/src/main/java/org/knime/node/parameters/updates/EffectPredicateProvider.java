package org.knime.node.parameters.updates;

public interface EffectPredicateProvider {
    EffectPredicate init(PredicateInitializer settings);

    interface PredicateInitializer {
        BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference);

        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);

        StringReference getString(Class<? extends ParameterReference<String>> reference);

        interface StringReference {
            EffectPredicate isEqualTo(String value);
        }

        interface BooleanReference {
            EffectPredicate isTrue();

            EffectPredicate isFalse();
        }

        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }
    }
}
