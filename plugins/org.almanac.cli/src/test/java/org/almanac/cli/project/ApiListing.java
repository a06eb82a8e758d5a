package org.almanac.cli.project;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Node;

/** The public types of core and nodes with their signatures. Run on a release's jars, it prints that release's listing. */
final class ApiListing {
    private static final String INDENT = "  ";
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private ApiListing() {}

    public static void main(String[] arguments) throws Exception {
        for (Class<?> type : publicTypes()) {
            System.out.println(name(type));
            signatures(type).forEach(signature -> System.out.println(INDENT + signature));
        }
    }

    /** The signatures of each type in a printed listing. */
    static Map<String, Set<String>> parse(List<String> lines) {
        Map<String, Set<String>> types = new TreeMap<>();
        Set<String> current = new TreeSet<>();
        for (String line : lines) {
            if (line.startsWith(INDENT)) {
                current.add(line.strip());
            } else {
                current = types.computeIfAbsent(line, name -> new TreeSet<>());
            }
        }
        return types;
    }

    /** All that code in another package can name, outside the internal packages. */
    static List<Class<?>> publicTypes() throws IOException, URISyntaxException, ClassNotFoundException {
        Set<String> names = new TreeSet<>();
        for (Class<?> anchor : List.of(DataException.class, Node.class)) {
            Path location = Path.of(
                    anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(location)) {
                names.addAll(classNames(location));
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(location)) {
                    names.addAll(classNames(jar.getPath("/")));
                }
            }
        }
        List<Class<?>> types = new ArrayList<>();
        for (String name : names) {
            Class<?> type = Class.forName(name, false, ApiListing.class.getClassLoader());
            if (isVisible(type)) {
                types.add(type);
            }
        }
        return types;
    }

    private static List<String> classNames(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.matches("org\\.almanac\\.(core|nodes)\\.(?!internal\\.)[\\w.$]+\\.class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
        }
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static String name(Type type) {
        return type.getTypeName().replaceAll("\\b(org\\.almanac|java\\.lang|java\\.util)\\.", "");
    }

    /** The type's own declaration, its supertypes, and the members that it declares or has from Almanac's types. */
    static Set<String> signatures(Class<?> type) {
        Set<String> lines = new TreeSet<>();
        lines.add(kind(type) + variables(type.getTypeParameters()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(ApiListing::name)
                .filter(parent -> !parent.matches("Object|Record|Enum<.*"))
                .forEach(parent -> lines.add("extends " + parent));
        Stream.of(
                        type.getDeclaredConstructors(),
                        type.getDeclaredFields(),
                        type.getDeclaredMethods(),
                        type.getMethods())
                .<Member>flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith("org.almanac."))
                .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
                .forEach(member -> lines.add(modifiers(member.getModifiers()) + signature(member)));
        return lines;
    }

    private static String kind(Class<?> type) {
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        return (type.isSealed() ? "sealed " : "")
                + (type.isInterface() ? "interface" : modifiers(type.getModifiers()) + "class");
    }

    private static String modifiers(int all) {
        String text =
                Modifier.toString(all & (Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL));
        return text.isEmpty() ? "" : text + " ";
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return name(field.getGenericType()) + " " + field.getName();
        }
        if (member instanceof Method method) {
            return name(method.getGenericReturnType()) + " " + method.getName() + parameters(method)
                    + (method.getDefaultValue() == null ? "" : " default");
        }
        return "new" + parameters((Constructor<?>) member);
    }

    private static String parameters(Executable code) {
        String taken = names(code.getGenericParameterTypes());
        return variables(code.getTypeParameters()) + "("
                + (code.isVarArgs() ? taken.replaceFirst("\\[]$", "...") : taken) + ")"
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getGenericExceptionTypes()));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
                        .collect(Collectors.joining("; ", "<", ">"));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(ApiListing::name).collect(Collectors.joining(", "));
    }
}
