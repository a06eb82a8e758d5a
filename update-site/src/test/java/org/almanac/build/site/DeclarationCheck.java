package org.almanac.build.site;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Compares our declaration of a KNIME type with the real class. A declaration may leave things out, and may state a
 * member that the real class inherits; what it does state must be true. The defaults of annotations
 * are left to {@link AnnotationValues}.
 */
final class DeclarationCheck {
    private final Class<?> declared;
    private final Class<?> real;
    private final List<String> differences = new ArrayList<>();

    private DeclarationCheck(Class<?> declared, Class<?> real) {
        this.declared = declared;
        this.real = real;
    }

    /** Takes the declarations' jar, the adapter's jar, and a file with the class path of a KNIME that has Almanac. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Path declarations = Path.of(args[0]);
        List<Path> knime =
                Files.readAllLines(Path.of(args[2])).stream().map(Path::of).toList();
        List<String> differences = new ArrayList<>();
        try (URLClassLoader ours = loader(
                        Stream.concat(Stream.of(declarations), knime.stream()).toList());
                URLClassLoader real = loader(knime)) {
            for (String name : classNames(declarations)) {
                try {
                    differences.addAll(differences(ours.loadClass(name), real.loadClass(name)));
                } catch (ClassNotFoundException absent) {
                    differences.add(name + " does not exist");
                }
            }
            for (String name : classNames(Path.of(args[1]))) {
                differences.addAll(unimplemented(real.loadClass(name)));
                differences.addAll(AnnotationValues.differences(ours.loadClass(name), real.loadClass(name)));
            }
        }
        if (!differences.isEmpty()) {
            throw new AssertionError("Declarations that differ from this KNIME:\n" + String.join("\n", differences));
        }
    }

    static URLClassLoader loader(List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static List<String> classNames(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
        }
    }

    static List<String> differences(Class<?> declared, Class<?> real) throws ReflectiveOperationException {
        DeclarationCheck check = new DeclarationCheck(declared, real);
        check.type();
        check.members();
        if (declared.isAnnotation() && real.isAnnotation()) {
            check.annotation();
        }
        return check.differences;
    }

    /** The abstract methods that a concrete class lacks, as it would if a declaration had left one out. */
    static List<String> unimplemented(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers())) {
            return List.of();
        }
        List<Method> methods = ancestry(type)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .toList();
        Set<String> concrete = methods.stream()
                .filter(method -> !Modifier.isAbstract(method.getModifiers()))
                .map(DeclarationCheck::descriptor)
                .collect(Collectors.toSet());
        return methods.stream()
                .map(DeclarationCheck::descriptor)
                .filter(descriptor -> !concrete.contains(descriptor))
                .map(descriptor -> type.getName() + " does not implement " + descriptor)
                .toList();
    }

    private void type() {
        require(kind(declared).equals(kind(real)), "is really " + kind(real));
        require(!Modifier.isFinal(real.getModifiers()) || Modifier.isFinal(declared.getModifiers()), "is really final");
        require(visibility(real.getModifiers()) >= visibility(declared.getModifiers()), "is really less visible");
        Set<String> realAncestors = ancestry(real).map(Class::getName).collect(Collectors.toSet());
        ancestry(declared)
                .skip(1)
                .forEach(parent -> require(realAncestors.contains(parent.getName()), "is no " + parent.getName()));
    }

    private void members() throws ReflectiveOperationException {
        for (Member member : members(declared)
                .filter(member -> visibility(member.getModifiers()) > 0)
                .toList()) {
            Optional<Member> match = (member instanceof Constructor ? Stream.<Class<?>>of(real) : ancestry(real))
                    .flatMap(DeclarationCheck::members)
                    .filter(candidate -> descriptor(candidate).equals(descriptor(member)))
                    .findFirst();
            require(match.isPresent(), "has no " + descriptor(member));
            if (match.isPresent()) {
                member(member, match.get());
            }
        }
    }

    private void member(Member ours, Member theirs) throws ReflectiveOperationException {
        String name = descriptor(ours);
        require(
                Modifier.isStatic(ours.getModifiers()) == Modifier.isStatic(theirs.getModifiers()),
                name + " differs in being static");
        require(visibility(theirs.getModifiers()) >= visibility(ours.getModifiers()), name + " is really less visible");
        // The compiler copies constants into the adapter.
        if (ours instanceof Field field && (field.getType().isPrimitive() || field.getType() == String.class)) {
            require(Objects.equals(field.get(null), ((Field) theirs).get(null)), name + " has another value");
        }
    }

    private void annotation() {
        require(
                Objects.equals(declared.getAnnotation(Retention.class), real.getAnnotation(Retention.class)),
                "has another retention");
        Set<String> ours = Arrays.stream(declared.getDeclaredMethods())
                .map(Method::getName)
                .collect(Collectors.toSet());
        for (Method theirs : real.getDeclaredMethods()) {
            require(
                    ours.contains(theirs.getName()) || theirs.getDefaultValue() != null,
                    "also needs " + theirs.getName());
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            differences.add(declared.getName() + " " + otherwise);
        }
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "an annotation" : "an interface";
        }
        return type.isEnum() ? "an enum" : "a class";
    }

    private static int visibility(int modifiers) {
        return Modifier.isPublic(modifiers) ? 2 : Modifier.isProtected(modifiers) ? 1 : 0;
    }

    private static Stream<Class<?>> ancestry(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(DeclarationCheck::ancestry));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream);
    }

    private static String descriptor(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ":" + field.getType().descriptorString();
        }
        String parameters = Arrays.stream(((Executable) member).getParameterTypes())
                .map(Class::descriptorString)
                .collect(Collectors.joining("", "(", ")"));
        return member instanceof Method method
                ? method.getName() + parameters + method.getReturnType().descriptorString()
                : "new" + parameters;
    }
}
