package io.beachmark.reporting.ui;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The addresses of pages, with users' text encoded. */
public final class Links {
    private Links() {}

    public static String test(String id) {
        return "/tests/" + encode(id);
    }

    public static String campaign(String name) {
        return "/campaigns/" + encode(name);
    }

    public static String alert(String id) {
        return "/alerts/" + encode(id);
    }

    /** Like {@link #specimen}, it also ends the route in the API. */
    public static String inspection(String id) {
        return "/inspections/" + encode(id);
    }

    public static String specimen(String mark) {
        return "/specimens/" + encode(mark);
    }

    public static String testsOfMachine(String machine) {
        return "/tests?machine=" + encode(machine);
    }

    public static String testsOfCampaign(String campaign) {
        return "/tests?campaign=" + encode(campaign);
    }

    /** Encodes text for one segment of a path or one value of a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
