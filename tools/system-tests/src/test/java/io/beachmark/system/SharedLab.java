package io.beachmark.system;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a {@link LabClient} parameter the one lab that all test classes of a run share. The lab
 * starts on first use and stops when the run ends. With {@code -Dlab.url} and {@code -Dlab.token},
 * a lab that already runs is used instead; with {@code -Dlab.kafka} and {@code -Dlab.mongodb},
 * those servers.
 *
 * <p>Other tests' data is in it too, so take ids from {@link LabClient#uniqueId}.
 */
public final class SharedLab implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == LabClient.class;
    }

    @Override
    public LabClient resolveParameter(ParameterContext parameter, ExtensionContext context) {
        String url = System.getProperty("lab.url", "");
        if (!url.isBlank()) {
            return new LabClient(URI.create(url), System.getProperty("lab.token", ""));
        }
        return context.getRoot()
                .getStore(Namespace.create(SharedLab.class))
                .computeIfAbsent(
                        Lab.class,
                        key -> Lab.start(Launch.newFolder(), outsideServers()),
                        Lab.class)
                .client();
    }

    private static Map<String, String> outsideServers() {
        return Map.of(
                "BEACHMARK_KAFKA", System.getProperty("lab.kafka", ""),
                "BEACHMARK_MONGODB", System.getProperty("lab.mongodb", ""));
    }
}
