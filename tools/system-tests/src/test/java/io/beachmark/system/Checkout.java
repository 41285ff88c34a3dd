package io.beachmark.system;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the modules of the checkout, and the files and classes that the build has made of them. */
public final class Checkout {
    private static final Pattern MODULE = Pattern.compile("<module>(.+?)</module>");

    private Checkout() {}

    public static List<Path> modules() throws IOException {
        return MODULE.matcher(Files.readString(Launch.HOME.resolve("pom.xml")))
                .results()
                .map(module -> Launch.HOME.resolve(module.group(1)))
                .toList();
    }

    public static List<Path> libraries() throws IOException {
        return modules().stream().filter(it -> it.getParent().endsWith("libraries")).toList();
    }

    /** Returns the files with an ending in a folder and below, or none if there is no folder. */
    public static List<Path> files(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(Files::isRegularFile)
                    .filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Returns a loader of every library, with the third-party jars of the packaged services. */
    public static URLClassLoader libraryLoader() throws IOException {
        List<URL> path = new ArrayList<>();
        for (Path library : libraries()) {
            path.add(library.resolve("target/classes").toUri().toURL());
        }
        for (Path module : modules()) {
            for (Path jar : files(module.resolve("target/quarkus-app/lib"), ".jar")) {
                if (!jar.getFileName().toString().startsWith("io.beachmark.")) {
                    path.add(jar.toUri().toURL());
                }
            }
        }
        return new URLClassLoader(path.toArray(URL[]::new), Checkout.class.getClassLoader());
    }

    /** Loads the top-level classes whose sources are in a folder, without initialising them. */
    public static List<Class<?>> classes(Path sources, ClassLoader loader)
            throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (Path source : files(sources, ".java")) {
            String name = sources.relativize(source).toString().replaceFirst("\\.java$", "");
            if (!name.endsWith("package-info")) {
                classes.add(Class.forName(name.replaceAll("[/\\\\]", "."), false, loader));
            }
        }
        return classes;
    }
}
