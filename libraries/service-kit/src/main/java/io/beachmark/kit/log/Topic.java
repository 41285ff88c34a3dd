package io.beachmark.kit.log;

/** The topics of the log. Only the tests' events can be given a retention time. */
public enum Topic {
    /** {@code TestEvent}s by test id. Its partitions spread the tests over the workers. */
    TEST_EVENTS("beachmark.test-events", Layout.PARTITIONED),
    /** A copy of each test's defining {@code TestEvent}, small enough to hold in memory. */
    DEFINITIONS("beachmark.definitions", Layout.SINGLE),
    /** {@code CampaignEvent}s by campaign name. */
    CAMPAIGNS("beachmark.campaigns", Layout.SINGLE),
    /** The files that were imported, in JSON, by test id. */
    IMPORTS("beachmark.imports", Layout.SINGLE),
    /** How a machine's files are read, in JSON, by machine. */
    MAPPINGS("beachmark.mappings", Layout.LATEST_BY_KEY),
    /** The latest MQTT messages that were refused, in JSON. */
    REFUSED_MESSAGES("beachmark.refused-messages", Layout.LATEST_BY_KEY),
    /** {@code SavedCurve}s by name. */
    CURVES("beachmark.curves", Layout.SINGLE),
    /** {@code AccessEvent}s by user name. */
    ACCESS("beachmark.access", Layout.SINGLE),
    /** {@code AuditEvent}s by their id. */
    AUDIT("beachmark.audit", Layout.SINGLE),
    /** {@code TestSummary} documents in JSON, by test id. */
    SUMMARIES("beachmark.summaries", Layout.LATEST_BY_KEY),
    /** {@code InspectionEvent}s, in one order, which decides every conflict between them. */
    INSPECTIONS("beachmark.inspections", Layout.SINGLE),
    /** {@code AlertEvent}s by alert id, with the silences and notifications among them. */
    ALERTS("beachmark.alerts", Layout.SINGLE),
    /** {@code CurvePick}s by campaign name. */
    CURVE_PICKS("beachmark.curve-picks", Layout.SINGLE);

    enum Layout {
        PARTITIONED,
        SINGLE,
        /** One partition, from which Kafka removes records that a later one replaces. */
        LATEST_BY_KEY
    }

    private final String kafkaName;
    private final Layout layout;

    Topic(String kafkaName, Layout layout) {
        this.kafkaName = kafkaName;
        this.layout = layout;
    }

    public String kafkaName() {
        return kafkaName;
    }

    Layout layout() {
        return layout;
    }
}
