package io.beachmark.events;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * Every type of alert that Beachmark raises. Routes and silences pick from this list, in its order.
 * An event holds the type's {@link #id}, and a reader must expect ids that a later release adds.
 */
public enum AlertType {
    SPECIMEN_FAILED("A failure criterion was met, or the rig or an engineer reported failure."),
    RUN_OUT("The specimen has survived its planned cycles."),
    STATIC_FAILURE("A cycle's stress exceeded the material's strength."),
    DAMAGE_THRESHOLD("The damage sum reached one of its thresholds."),
    CRACK_INITIATED("A crack has reached its initiation length."),
    FAILURE_FORECAST("The crack forecast says that failure is near."),
    OVER_TEMPERATURE("The specimen is above its temperature limit."),
    AMPLITUDE_OVERSHOOT("An ultrasonic pulse overshot its amplitude."),
    MACHINE_QUIET("A running test's readings have stopped."),
    LOAD_LOST("A running test's rig goes on sending, but has long been without its load."),
    READINGS_GAP("Batches of a source did not come in time."),
    SEQUENCE_REUSED("A source sent other readings under a batch number that it had used."),
    TOO_MANY_SOURCES("A batch came from one more source than a test takes."),
    BATCH_SET_ASIDE("A batch does not fit the test's definition, and was not counted."),
    UNIT_MISMATCH("Loads came in a unit that the test's definition cannot convert."),
    INSPECTION_DUE("A specimen has reached the cycle of its next inspection."),
    REJECTED_SPECIMEN("A test started on a specimen that an inspection rejects."),
    VERDICT_OUTDATED(
            "The corrected acceptance rules reject a weld that a signed inspection did not."),
    FLAW_OUTGREW_FORECAST("An inspection found a flaw larger than its forecast."),
    FLAW_UNACCEPTABLE("The assessment of a flaw finds it unacceptable."),
    INSPECTION_SYNC_FAILED("A specimen's inspections cannot be passed on to its tests."),
    MQTT_DISCONNECTED("The lab is not connected to the MQTT broker, so no reading comes that way."),
    MQTT_SESSION_LOST("The MQTT broker has forgotten the lab, and with it any queued readings."),
    ANALYSIS_STUCK("Readings wait in the log and are not being analysed."),
    RECORD_SET_ASIDE("A record in the log cannot be decoded or analysed."),
    ANALYSIS_FAILED("A test's result cannot be made from its state."),
    TEST_SET_ASIDE("A test is not being analysed, because its state or its start is lost."),
    REANALYSIS_IMPOSSIBLE(
            "A correction cannot be applied, because the log has lost the test's start."),
    RECORDS_DELETED("Kafka deleted records before they were analysed."),
    DISK_LOW("The lab's disk is running low."),
    DISK_FULL("The lab's disk is full, and new data is refused.");

    private final String meaning;

    AlertType(String meaning) {
        this.meaning = meaning;
    }

    /** Returns the type with this id, if Beachmark raises it. */
    public static Optional<AlertType> find(String id) {
        return Stream.of(values()).filter(type -> type.id().equals(id)).findFirst();
    }

    /** Returns its name in events and in the API, such as {@code specimen-failed}. */
    public String id() {
        return Messages.jsonName(name());
    }

    /** Returns a sentence that says when it is raised. */
    public String meaning() {
        return meaning;
    }

    /** Starts an alert of this type. */
    public AlertRaised.Builder newAlert() {
        return AlertRaised.newBuilder().setType(id());
    }
}
