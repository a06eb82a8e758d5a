package org.almanac.build.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The check runs only where KNIME is installed, so that it can fail is shown here. */
class DeclarationCheckTest {
    public static class Base {
        public void inherited() {}
    }

    public static class Real extends Base {
        public static final int LIMIT = 2;

        public long size() {
            return 0;
        }

        public void leftOut() {}
    }

    public static class Right {
        public static final int LIMIT = 2;

        public native void inherited();
    }

    public static class Wrong {
        public static final int LIMIT = 3;

        public native int size();

        public static native void inherited();
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface RealNote {
        String title() default "";

        int width();
    }

    public @interface WrongNote {
        String title() default "";
    }

    @Test
    void aDeclarationMayLeaveOutAndFlatten() throws ReflectiveOperationException {
        assertEquals(Set.of(), differences(Right.class, Real.class));
    }

    @Test
    void findsWrongMembers() throws ReflectiveOperationException {
        assertEquals(
                Set.of("LIMIT:I has another value", "has no size()I", "inherited()V differs in being static"),
                differences(Wrong.class, Real.class));
    }

    @Test
    void findsWrongAnnotations() throws ReflectiveOperationException {
        assertEquals(Set.of("has another retention", "also needs width"), differences(WrongNote.class, RealNote.class));
    }

    @Test
    void findsAWrongKind() throws ReflectiveOperationException {
        assertTrue(differences(Right.class, Runnable.class).contains("is really an interface"));
    }

    private static Set<String> differences(Class<?> declared, Class<?> real) throws ReflectiveOperationException {
        return DeclarationCheck.differences(declared, real).stream()
                .map(difference -> difference.substring(declared.getName().length() + 1))
                .collect(Collectors.toSet());
    }
}
