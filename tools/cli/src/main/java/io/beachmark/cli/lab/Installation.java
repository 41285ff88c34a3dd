package io.beachmark.cli.lab;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a lab's programs, in an unpacked release or in a checkout. */
final class Installation {
    private static final Path ROOT =
            Path.of(System.getProperty("beachmark.home", "")).toAbsolutePath();
    private static final boolean IS_RELEASE = Files.isDirectory(ROOT.resolve("lib"));

    private Installation() {}

    static Path examples() {
        return ROOT.resolve("examples");
    }

    static Path toolJar(String name) {
        String folder = IS_RELEASE ? "lib/" + name : "tools/" + name + "/target";
        return ROOT.resolve(folder).resolve("beachmark-" + name + ".jar");
    }

    static Path serviceJar(Service service) {
        String name = service.label();
        String folder = IS_RELEASE ? "lib/" + name : name + "-service/target/quarkus-app";
        return ROOT.resolve(folder).resolve("quarkus-run.jar");
    }
}
