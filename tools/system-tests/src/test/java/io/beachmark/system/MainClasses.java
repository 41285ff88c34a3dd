package io.beachmark.system;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The compiled main code of every module, read once for all the rules on it. */
final class MainClasses {
    private static @Nullable JavaClasses imported;

    private MainClasses() {}

    static synchronized JavaClasses get() throws IOException {
        if (imported == null) {
            ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
            imported =
                    new ClassFileImporter()
                            .importPaths(
                                    Checkout.modules().stream()
                                            .map(module -> module.resolve("target/classes"))
                                            .toList());
        }
        return imported;
    }
}
