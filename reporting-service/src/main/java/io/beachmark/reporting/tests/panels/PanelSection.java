package io.beachmark.reporting.tests.panels;

import io.quarkus.qute.TemplateData;

/**
 * A part of a panel that has templates of its own: {@code panels/NAME.html} for the page and {@code
 * panels/pdf/NAME.html} for the report. Both get its {@code model} and the flag {@code simulated}.
 */
public record PanelSection(Place place, String name, Object model) {
    /** Where it stands on the page. The report prints those above and below before its charts. */
    @TemplateData(namespace = "Place")
    public enum Place {
        /** Not on the page of an earlier revision, so it suits advice on the running test. */
        ABOVE_CHARTS,
        AMONG_CHARTS,
        BELOW_CHARTS,
        /** Only in the report, under "Methods and values". */
        METHODS
    }

    public String pageTemplate() {
        return "panels/" + name + ".html";
    }

    public String pdfTemplate() {
        return "panels/pdf/" + name + ".html";
    }
}
