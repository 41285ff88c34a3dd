package io.beachmark.system;

import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a {@link LabClient} parameter the one lab that all test classes of a run share. The lab
 * starts on first use and stops when the run ends. With {@code -Dlab.url} and {@code -Dlab.token},
 * a lab that already runs is used instead; with {@code -Dlab.kafka} and {@code -Dlab.mongodb},
 * those servers.
 *
 * <p>A test that adds a process to the lab takes a {@link Lab} parameter, which is always the lab
 * that the run starts.
 *
 * <p>Other tests' data is in it too, so take ids from {@link LabClient#uniqueId}.
 */
public final class SharedLab implements ParameterResolver {
    /** Not in JUnit's store, which a forked JVM closes after each class. */
    private static @Nullable Lab shared;

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == LabClient.class || type == Lab.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        boolean clientOnly = parameter.getParameter().getType() == LabClient.class;
        String url = System.getProperty("lab.url", "");
        if (clientOnly && !url.isBlank()) {
            return new LabClient(URI.create(url), System.getProperty("lab.token", ""));
        }
        Lab lab = shared();
        return clientOnly ? lab.client() : lab;
    }

    private static synchronized Lab shared() {
        if (shared == null) {
            shared = Lab.start(Launch.newFolder(), outsideServers());
        }
        return shared;
    }

    private static Map<String, String> outsideServers() {
        return Map.of(
                "BEACHMARK_KAFKA", System.getProperty("lab.kafka", ""),
                "BEACHMARK_MONGODB", System.getProperty("lab.mongodb", ""));
    }
}
