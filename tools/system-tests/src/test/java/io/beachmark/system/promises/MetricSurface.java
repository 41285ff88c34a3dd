package io.beachmark.system.promises;

import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import io.beachmark.system.promises.Surface.Subject;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;

/** Lists the metrics of a lab's services with their labels. */
final class MetricSurface {
    private static final Pattern SAMPLE = Pattern.compile("(?m)^(\\w+)(.*)$");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"");

    /** These appear only once the JVM has collected garbage. */
    private static final String OCCASIONAL = "jvm_gc_pause_";

    private MetricSurface() {}

    static Surface of(Lab lab) {
        Surface surface = new Surface();
        for (String service : List.of("acquisition", "analysis", "ndt", "reporting")) {
            URI url = URI.create("http://127.0.0.1:" + lab.child(service).port());
            LabClient scraper = new LabClient(url, lab.client().token());
            // The metrics of requests appear after the first one.
            scraper.request().get("/api/v1/unknown");
            String samples =
                    LabClient.eventually()
                            .until(
                                    () ->
                                            scraper.request()
                                                    .accept("text/plain")
                                                    .get("/q/metrics")
                                                    .asString(),
                                    text -> text.contains("http_server_requests_"));
            describe(surface, service, samples);
        }
        return surface;
    }

    static void describe(Surface surface, String service, String samples) {
        for (var sample : SAMPLE.matcher(samples).results().toList()) {
            if (!sample.group(1).startsWith(OCCASIONAL)) {
                Subject metric = surface.subject(sample.group(1)).offers("from " + service);
                LABEL.matcher(sample.group(2))
                        .results()
                        .forEach(label -> metric.offers("label " + label.group(1)));
            }
        }
    }
}
