package io.beachmark.system.promises;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import io.beachmark.system.Checkout;
import io.beachmark.system.promises.Surface.Subject;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists the public and protected types and members under {@code libraries}. The classes that are
 * generated from .proto files follow from {@link MessageSurface}, and are left out.
 */
final class LibrarySurface {
    private static final Pattern USUAL_PACKAGES =
            Pattern.compile("\\b(io\\.beachmark\\.|java\\.(lang|util)\\.(?=[A-Z]))");
    private static final Set<String> OF_EVERY_OBJECT =
            Set.of("equals(Object)", "hashCode()", "toString()");

    private LibrarySurface() {}

    static Surface ofCheckout() throws IOException, ClassNotFoundException {
        Surface surface = new Surface();
        try (URLClassLoader loader = Checkout.libraryLoader()) {
            for (Path library : Checkout.libraries()) {
                String artifact = artifact(library);
                for (Class<?> type : Checkout.classes(library.resolve("src/main/java"), loader)) {
                    describe(surface, artifact, type);
                }
            }
        }
        return surface;
    }

    static void describe(Surface surface, String artifact, Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        Subject subject = surface.subject(artifact + " " + name(type));
        subject.offers(kind(type) + variables(type.getTypeParameters()));
        if (isExtensible(type)) {
            subject.offers("extensible");
        }
        describeSupertypes(subject, type);
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            describeConstructor(subject, type, constructor);
        }
        for (Member member : fieldsAndMethods(type)) {
            describeMember(subject, type, member);
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            describe(surface, artifact, nested);
        }
    }

    private static String artifact(Path library) throws IOException {
        Properties pom = new Properties();
        try (Reader text =
                Files.newBufferedReader(library.resolve("target/maven-archiver/pom.properties"))) {
            pom.load(text);
        }
        return pom.getProperty("groupId") + ":" + pom.getProperty("artifactId");
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        if (type.isRecord()) {
            return "record";
        }
        return type.isEnum() ? "enum" : "class";
    }

    private static boolean isExtensible(Class<?> type) {
        return !isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors())
                                .anyMatch(it -> isVisible(it.getModifiers())));
    }

    private static void describeSupertypes(Subject subject, Class<?> type) {
        List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
        List<Class<?>> classes = new ArrayList<>(List.of(type.getInterfaces()));
        if (hasOwnSuperclass(type)) {
            parents.add(type.getGenericSuperclass());
            classes.add(type.getSuperclass());
        }
        for (int i = 0; i < parents.size(); i++) {
            if (isVisible(classes.get(i).getModifiers())) {
                subject.offers("is " + name(parents.get(i)));
            }
            describeSupertypes(subject, classes.get(i));
        }
    }

    private static boolean hasOwnSuperclass(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return parent != null && !Set.of(Object.class, Record.class, Enum.class).contains(parent);
    }

    /**
     * A record's is listed with its names, to notice two components of one type changing places.
     */
    private static void describeConstructor(
            Subject subject, Class<?> type, Constructor<?> constructor) {
        if (!isVisible(constructor.getModifiers()) || constructor.isSynthetic()) {
            return;
        }
        String plain = "new" + parameters(constructor) + exceptions(constructor);
        String named =
                Stream.of(constructor.getParameters())
                        .map(LibrarySurface::named)
                        .collect(joining(", ", "new(", ")" + exceptions(constructor)));
        subject.implies("protected " + plain);
        if (isAbstract(type.getModifiers()) || isProtected(constructor.getModifiers())) {
            subject.offers("protected " + plain);
        } else if (isCanonical(type, constructor)) {
            subject.offers(named).implies(plain);
        } else {
            subject.offers(plain).implies(named);
        }
    }

    private static boolean isCanonical(Class<?> type, Constructor<?> constructor) {
        return type.isRecord()
                && Arrays.equals(
                        constructor.getParameterTypes(),
                        Stream.of(type.getRecordComponents())
                                .map(RecordComponent::getType)
                                .toArray());
    }

    /** Returns the public members, inherited ones too, and the protected ones. */
    private static List<Member> fieldsAndMethods(Class<?> type) {
        List<Member> members = new ArrayList<>(List.of(type.getFields()));
        members.addAll(List.of(type.getMethods()));
        for (Class<?> owner = type; ; owner = owner.getSuperclass()) {
            Stream.<Member>concat(
                            Stream.of(owner.getDeclaredFields()),
                            Stream.of(owner.getDeclaredMethods()))
                    .filter(member -> isProtected(member.getModifiers()))
                    .forEach(members::add);
            if (!hasOwnSuperclass(owner)) {
                return members;
            }
        }
    }

    private static void describeMember(Subject subject, Class<?> type, Member member) {
        int modifiers = member.getModifiers();
        String declaration = (isStatic(modifiers) ? "static " : "") + declaration(member);
        // Callers lose nothing when a member stops being final or protected.
        subject.implies("final " + declaration)
                .implies("protected " + declaration)
                .implies("protected final " + declaration);
        boolean fixed = isFinal(modifiers) && (member instanceof Field || isExtensible(type));
        String fact =
                (isProtected(modifiers) ? "protected " : "")
                        + (fixed ? "final " : "")
                        + declaration;
        if (member instanceof Field field && field.isEnumConstant()) {
            subject.offers(field.getName());
        } else if (isListedUnder(type, member)) {
            subject.offers(fact);
        } else {
            subject.implies(fact);
        }
        if (member instanceof Method method
                && isAbstract(modifiers)
                && isExtensible(type)
                && method.getDefaultValue() == null) {
            subject.requires("implementers to write " + method.getName() + parameters(method));
        }
    }

    /** What a visible supertype declares is listed there, and what Java supplies not at all. */
    private static boolean isListedUnder(Class<?> type, Member member) {
        if (member instanceof Method method) {
            boolean ofEveryEnum =
                    type.isEnum() && Set.of("values()", "valueOf(String)").contains(call(method));
            if (ofEveryEnum || OF_EVERY_OBJECT.contains(call(method)) || isOwnBridge(method)) {
                return false;
            }
        }
        Class<?> owner = member.getDeclaringClass();
        return owner == type || !isVisible(owner.getModifiers());
    }

    /** Other bridges are how a class makes public what it inherits from a hidden one. */
    private static boolean isOwnBridge(Method method) {
        return method.isBridge()
                && Stream.of(method.getDeclaringClass().getDeclaredMethods())
                        .anyMatch(it -> !it.isBridge() && it.getName().equals(method.getName()));
    }

    private static String declaration(Member member) {
        if (member instanceof Method method) {
            return variables(method.getTypeParameters())
                    + name(method.getGenericReturnType())
                    + " "
                    + call(method)
                    + exceptions(method);
        }
        return name(((Field) member).getGenericType()) + " " + member.getName();
    }

    private static String call(Method method) {
        return method.getName() + parameters(method);
    }

    private static String parameters(Executable code) {
        String list = names(code.getGenericParameterTypes(), ", ");
        return "(" + (code.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
    }

    private static String named(Parameter parameter) {
        return name(parameter.getParameterizedType()) + " " + parameter.getName();
    }

    private static String exceptions(Executable code) {
        Type[] thrown = code.getGenericExceptionTypes();
        return thrown.length == 0 ? "" : " throws " + names(thrown, ", ");
    }

    private static String variables(TypeVariable<?>[] variables) {
        if (variables.length == 0) {
            return "";
        }
        return Stream.of(variables)
                .map(it -> it.getName() + " extends " + names(it.getBounds(), " & "))
                .collect(joining(", ", "<", ">"))
                .replace(" extends Object", "");
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(LibrarySurface::name).collect(joining(separator));
    }

    private static String name(Type type) {
        return USUAL_PACKAGES.matcher(type.getTypeName()).replaceAll("");
    }

    private static boolean isVisible(int modifiers) {
        return isPublic(modifiers) || isProtected(modifiers);
    }
}
