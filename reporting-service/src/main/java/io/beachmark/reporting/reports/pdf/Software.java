package io.beachmark.reporting.reports.pdf;

import io.beachmark.reporting.ui.Moment;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import org.eclipse.microprofile.config.ConfigProvider;

/** Says what wrote a document, and when. Templates reach it as {@code software:}. */
@TemplateExtension(namespace = "software")
public final class Software {
    private Software() {}

    public static String nameAndVersion() {
        return "Beachmark "
                + ConfigProvider.getConfig()
                        .getOptionalValue("quarkus.application.version", String.class)
                        .orElse("unpackaged");
    }

    static String now() {
        return new Moment(Instant.now()).utc();
    }
}
