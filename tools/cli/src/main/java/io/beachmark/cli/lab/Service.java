package io.beachmark.cli.lab;

import java.util.Locale;

/** The services of a lab. */
enum Service {
    ACQUISITION(512),
    ANALYSIS(1024),
    NDT(384),
    REPORTING(512);

    /** The service that takes the lab's public port and forwards the others' routes. */
    static final Service GATEWAY = REPORTING;

    final int maxHeapMegabytes;

    Service(int maxHeapMegabytes) {
        this.maxHeapMegabytes = maxHeapMegabytes;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name of the setting that tells the gateway where this service is. */
    String urlSetting() {
        return "BEACHMARK_" + name() + "_URL";
    }
}
