package io.beachmark.system;

import java.net.URI;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a {@link LabClient} parameter the one lab that all test classes of a run share. The lab
 * starts on first use and stops when the run ends. With {@code -Dlab.url} and {@code -Dlab.token},
 * a lab that already runs is used instead.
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
                .computeIfAbsent(Lab.class, key -> Lab.start(), Lab.class)
                .client();
    }
}
