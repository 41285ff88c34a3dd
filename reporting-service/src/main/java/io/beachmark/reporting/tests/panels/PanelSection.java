package io.beachmark.reporting.tests.panels;

import java.util.List;

/**
 * A part of a panel that has templates of its own: {@code panels/NAME.html} for the page and {@code
 * panels/pdf/NAME.html} for the report. Both get its {@code model} and the flag {@code simulated}.
 */
public record PanelSection(Place place, String name, Object model) {
    /** Where it stands on the page. The report prints those above and below before its charts. */
    public enum Place {
        /** Not on the page of an earlier revision, so it suits advice on the running test. */
        ABOVE_CHARTS,
        AMONG_CHARTS,
        BELOW_CHARTS,
        /** Only in the report, under "Methods and values". */
        METHODS
    }

    /** A test's sections, by place. */
    public record Placed(List<PanelSection> all) {
        public List<PanelSection> aboveCharts() {
            return at(Place.ABOVE_CHARTS);
        }

        public List<PanelSection> amongCharts() {
            return at(Place.AMONG_CHARTS);
        }

        public List<PanelSection> belowCharts() {
            return at(Place.BELOW_CHARTS);
        }

        public List<PanelSection> methods() {
            return at(Place.METHODS);
        }

        private List<PanelSection> at(Place place) {
            return all.stream().filter(each -> each.place() == place).toList();
        }
    }

    public String pageTemplate() {
        return "panels/" + name + ".html";
    }

    public String pdfTemplate() {
        return "panels/pdf/" + name + ".html";
    }
}
