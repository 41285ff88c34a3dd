package io.beachmark.kit.access;

/** The roles that a route can ask for. An administrator has them all. */
public final class Roles {
    /** Reads results, alerts and pages, and uses the calculators. */
    public static final String VIEWER = "viewer";

    /** A viewer who also runs tests and handles their alerts. */
    public static final String ENGINEER = "engineer";

    /** A viewer who also records inspections. */
    public static final String INSPECTOR = "inspector";

    /** A rig, which writes to its own tests. */
    public static final String MACHINE = "machine";

    public static final String ADMINISTRATOR = "administrator";

    private Roles() {}
}
