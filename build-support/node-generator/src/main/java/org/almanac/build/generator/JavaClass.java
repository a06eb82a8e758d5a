package org.almanac.build.generator;

import java.util.List;
import java.util.Optional;

/** The body of a generated class: its fields in the order of the dialog, then the classes that their annotations name. */
final class JavaClass {
    private final StringBuilder members = new StringBuilder();
    private final StringBuilder helpers = new StringBuilder();

    void member(String line) {
        members.append("    ").append(line).append('\n');
    }

    void helper(String head, String body) {
        helpers.append("    ").append(head).append(" {\n        ").append(body).append("\n    }\n\n");
    }

    /** KNIME makes providers and stores from their class alone, so each needs one that passes the arguments on. */
    String subclass(String name, String base, String... arguments) {
        helper(
                "static final class " + name + " extends " + base,
                name + "() { super(" + String.join(", ", arguments) + "); }");
        return name + ".class";
    }

    String reference(String name, String type) {
        helper("interface " + name + " extends ParameterReference<" + type + ">", "");
        return name + ".class";
    }

    /** The annotation that shows something only while all the predicates hold; empty if there are none. */
    String shownWhen(String name, List<String> predicates) {
        Optional<String> all = predicates.stream().reduce((left, right) -> left + ".and(" + right + ")");
        all.ifPresent(predicate -> helper(
                "static final class " + name + " implements EffectPredicateProvider",
                "@Override public EffectPredicate init(PredicateInitializer i) { return " + predicate + "; }"));
        return all.isEmpty() ? "" : "@Effect(predicate = " + name + ".class, type = Effect.EffectType.SHOW)";
    }

    static String stem(String key) {
        return Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }

    @Override
    public String toString() {
        return members.toString() + helpers;
    }
}
