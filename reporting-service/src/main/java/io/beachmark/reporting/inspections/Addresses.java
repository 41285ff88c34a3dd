package io.beachmark.reporting.inspections;

import io.beachmark.reporting.ui.Links;

/** The addresses of the inspection pages. A record's and a specimen's also end their API routes. */
final class Addresses {
    private Addresses() {}

    static String inspection(String id) {
        return "/inspections/" + Links.encode(id);
    }

    static String specimen(String mark) {
        return "/specimens/" + Links.encode(mark);
    }

    static String newInspection(String specimen) {
        return "/inspection-form?specimen=" + Links.encode(specimen);
    }
}
